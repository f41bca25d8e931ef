# NASA DASHlink Sample Flight Data, as MAT or CSV. Weight is not recorded: fleet.csv must give a zero-fuel mass.
# Temperatures are labelled DEG, and some tanks LSB.
vague-units: [DEG, LSB]
channels:
  pressure-altitude: {names: [ALT], unit: ft}
  mach: {names: [MACH]}
  true-airspeed: {names: [TAS], unit: kt}
  calibrated-airspeed: {names: [CAS], unit: kt}
  ground-speed: {names: [GS], unit: kt}
  total-temperature: {names: [TAT], unit: degC}
  static-temperature: {names: [SAT], unit: degC}
  fuel-quantity: {sum: [FQTY_1, FQTY_2, FQTY_3, FQTY_4], unit: lb}
  longitudinal-acceleration: {names: [LONG], unit: g}
  normal-acceleration: {names: [VRTG], unit: g}
  pitch: {names: [PTCH], unit: deg}
  roll: {names: [ROLL], unit: deg}
  vane-left: {names: [AOA1], unit: deg}
  vane-right: {names: [AOA2], unit: deg}
  heading: {names: [TH], unit: deg}
  track: {names: [TRK], unit: deg}
  latitude: {names: [LATP], unit: deg}
  longitude: {names: [LONP], unit: deg}
  wind-speed: {names: [WS], unit: kt}
  wind-direction: {names: [WD], unit: deg}
  fuel-flow-1: {names: [FF_1], unit: lb/h}
  fuel-flow-2: {names: [FF_2], unit: lb/h}
  fuel-flow-3: {names: [FF_3], unit: lb/h}
  fuel-flow-4: {names: [FF_4], unit: lb/h}
  n1-1: {names: [N1_1], unit: "%"}
  n1-2: {names: [N1_2], unit: "%"}
  n1-3: {names: [N1_3], unit: "%"}
  n1-4: {names: [N1_4], unit: "%"}
  exhaust-temperature-1: {names: [EGT_1], unit: degC}
  exhaust-temperature-2: {names: [EGT_2], unit: degC}
  exhaust-temperature-3: {names: [EGT_3], unit: degC}
  exhaust-temperature-4: {names: [EGT_4], unit: degC}
  stabiliser: {names: [PTRM], unit: deg}
  aileron: {names: [AIL_1], unit: deg}
  rudder: {names: [RUDD], unit: deg}
  anti-ice: {names: [EAI, WAI_1, WAI_2]}
  # In counts: about 116 when retracted, and over 2,000 at the first setting.
  flaps: {names: [FLAP], above: 500}
  # About 120 when closed, and 60 when fully open.
  speed-brake: {names: [ABRK], below: 110}
  # Zero while the gear is down and locked.
  gear: {names: [LGDN], below: 0.5}

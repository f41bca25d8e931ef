# The QAR codes of the CG-EEM paper, in HDF5 or CSV. A unit in the file counts before the unit here.
# For another recorder, copy this file under a new name and change the names and units.
channels:
  pressure-altitude: {names: [ALT_STD], unit: ft}
  mach: {names: [MACH]}
  true-airspeed: {names: [TAS], unit: kt}
  calibrated-airspeed: {names: [CAS], unit: kt}
  ground-speed: {names: [GS], unit: kt}
  total-temperature: {names: [TAT], unit: degC}
  static-temperature: {names: [SAT], unit: degC}
  gross-mass: {names: [GW], unit: lb}
  fuel-quantity: {names: [FQTY, FUEL_QTY, FOB], unit: lb}
  longitudinal-acceleration: {names: [LONG], unit: g}
  normal-acceleration: {names: [VRTG], unit: g}
  pitch: {names: [PITCH], unit: deg}
  pitch-rate: {names: [PITCH_RATE], unit: deg/s}
  roll: {names: [ROLL], unit: deg}
  flight-path-angle: {names: [FLT_PATH], unit: deg}
  vane-left: {names: [AOAL], unit: deg}
  vane-right: {names: [AOAR], unit: deg}
  heading: {names: [HEADING], unit: deg}
  track: {names: [TRACK], unit: deg}
  latitude: {names: [LATP], unit: deg}
  longitude: {names: [LONP], unit: deg}
  wind-speed: {names: [WIN_SPD], unit: kt}
  wind-direction: {names: [WIN_DIR], unit: deg}
  fuel-flow-1: {names: [FF1], unit: lb/h}
  fuel-flow-2: {names: [FF2], unit: lb/h}
  fuel-flow-3: {names: [FF3], unit: lb/h}
  fuel-flow-4: {names: [FF4], unit: lb/h}
  fuel-flow-total: {names: [FF_TOTAL], unit: lb/h}
  n1-1: {names: [N1_1], unit: "%"}
  n1-2: {names: [N1_2], unit: "%"}
  n1-3: {names: [N1_3], unit: "%"}
  n1-4: {names: [N1_4], unit: "%"}
  epr-1: {names: [EPR1]}
  epr-2: {names: [EPR2]}
  epr-3: {names: [EPR3]}
  epr-4: {names: [EPR4]}
  torque-1: {names: [TQ1], unit: "%"}
  torque-2: {names: [TQ2], unit: "%"}
  torque-3: {names: [TQ3], unit: "%"}
  torque-4: {names: [TQ4], unit: "%"}
  propeller-speed-1: {names: [NP1], unit: "%"}
  propeller-speed-2: {names: [NP2], unit: "%"}
  propeller-speed-3: {names: [NP3], unit: "%"}
  propeller-speed-4: {names: [NP4], unit: "%"}
  exhaust-temperature-1: {names: [EGT1], unit: degC}
  exhaust-temperature-2: {names: [EGT2], unit: degC}
  exhaust-temperature-3: {names: [EGT3], unit: degC}
  exhaust-temperature-4: {names: [EGT4], unit: degC}
  stabiliser: {names: [STAB], unit: deg}
  aileron: {names: [AILERON], unit: deg}
  rudder: {names: [RUDDER], unit: deg}
  anti-ice: {names: [ANTI_ICE, EAI, WAI]}
  flaps: {names: [FLAPS], above: 0.5}
  speed-brake: {names: [SPEED_BRAKE], above: 0.5}
  gear: {names: [GEAR_DOWN]}
  # Only for cruise reports.
  path-acceleration: {names: [PATH_ACCEL], unit: g}
  vertical-speed: {names: [IVV], unit: ft/min}

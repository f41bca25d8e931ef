# The parameter names of POLARIS flight-data-monitoring files, versions 2 and 3. The units are POLARIS's standard ones.
channels:
  pressure-altitude: {names: [Altitude STD, Altitude STD Smoothed], unit: ft}
  mach: {names: [Mach]}
  true-airspeed: {names: [Airspeed True], unit: kt}
  calibrated-airspeed: {names: [Airspeed], unit: kt}
  ground-speed: {names: [Groundspeed], unit: kt}
  total-temperature: {names: [TAT], unit: degC}
  static-temperature: {names: [SAT], unit: degC}
  gross-mass: {names: [Gross Weight, Gross Weight Smoothed], unit: kg}
  fuel-quantity: {names: [Fuel Qty], unit: kg}
  longitudinal-acceleration: {names: [Acceleration Longitudinal], unit: g}
  normal-acceleration: {names: [Acceleration Normal], unit: g}
  pitch: {names: [Pitch], unit: deg}
  pitch-rate: {names: [Pitch Rate], unit: deg/s}
  roll: {names: [Roll], unit: deg}
  vane-left: {names: [AOA (L), AOA], unit: deg}
  vane-right: {names: [AOA (R)], unit: deg}
  # Heading and Track are magnetic, and count only where the true ones are absent.
  heading: {names: [Heading True, Heading], unit: deg}
  track: {names: [Track True, Track], unit: deg}
  latitude: {names: [Latitude, Latitude Smoothed], unit: deg}
  longitude: {names: [Longitude, Longitude Smoothed], unit: deg}
  wind-speed: {names: [Wind Speed], unit: kt}
  wind-direction: {names: [Wind Direction True, Wind Direction], unit: deg}
  fuel-flow-1: {names: [Eng (1) Fuel Flow], unit: kg/h}
  fuel-flow-2: {names: [Eng (2) Fuel Flow], unit: kg/h}
  fuel-flow-3: {names: [Eng (3) Fuel Flow], unit: kg/h}
  fuel-flow-4: {names: [Eng (4) Fuel Flow], unit: kg/h}
  fuel-flow-total: {names: [Eng (*) Fuel Flow], unit: kg/h}
  n1-1: {names: [Eng (1) N1], unit: "%"}
  n1-2: {names: [Eng (2) N1], unit: "%"}
  n1-3: {names: [Eng (3) N1], unit: "%"}
  n1-4: {names: [Eng (4) N1], unit: "%"}
  epr-1: {names: [Eng (1) EPR]}
  epr-2: {names: [Eng (2) EPR]}
  epr-3: {names: [Eng (3) EPR]}
  epr-4: {names: [Eng (4) EPR]}
  exhaust-temperature-1: {names: [Eng (1) Gas Temp], unit: degC}
  exhaust-temperature-2: {names: [Eng (2) Gas Temp], unit: degC}
  exhaust-temperature-3: {names: [Eng (3) Gas Temp], unit: degC}
  exhaust-temperature-4: {names: [Eng (4) Gas Temp], unit: degC}
  stabiliser: {names: [Stabilizer], unit: deg}
  aileron: {names: [Aileron, Aileron (L)], unit: deg}
  rudder: {names: [Rudder], unit: deg}
  anti-ice:
    names: [Eng (1) Anti Ice, Eng (2) Anti Ice, Eng (3) Anti Ice, Eng (4) Anti Ice, Eng Anti Ice, Wing Anti Ice]
  flaps: {names: [Flap, Flap Angle, Flap (L), Flap (R), Flap Angle (L), Flap Angle (R)], above: 0.9}
  speed-brake: {names: [Speedbrake], above: 3}
  gear: {names: [Gear Down, Gear (L) Down, Gear (N) Down, Gear (R) Down]}

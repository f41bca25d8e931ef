# The A320 family's cruise reports 01 and 02. Airbus does not publish these layouts. They were worked out from public
# messages (airframesio/acars-decoder-typescript, MIT), and a field that is marked "inferred" is a guess from its values.
# A message's lines end in "/". CE.2 is the second field of the line CE, whose name is joined to its first field.

# What begins any message. The group that matches is the report's number.
heading: '(?s)(?:.*[^A-Z0-9]|.*DFB)?A(\d\d)|A3\d\d(\d\d),\d+,\d+|REP0(\d\d),.*'
reports: ["01", "02"]
tail: CC.1
date: CC.2
time: CC.3
leg: [CC.4, CC.5, CC.6]
serials: [EC.1, EE.1]
# A report is left out if one of these reads otherwise: the flight phase, and the trigger of a steady frame.
steady:
  C1.1: "06"
  C1.3: "[45]000"
# Messages do not state their units. The pair that gives a mass within the type's limits is used.
units:
  - {mass-kg: 10, fuel-flow-kg-h: 1}
  - {mass-kg: 45.359237, fuel-flow-kg-h: 4.5359237}
# Of several fields the mean is taken. They may differ by "within", as they are written.
signals:
  total-temperature: {fields: [CE.1, CN.1], unit: degC, scale: 0.1, within: 50}
  pressure-altitude: {fields: [CE.2, CN.2], unit: ft, within: 300}
  calibrated-airspeed: {fields: [CE.3, CN.3], unit: kt, within: 8}
  mach: {fields: [CE.4, CN.4], scale: 0.001, within: 15}
  gross-mass: {fields: [CE.5, CN.5], within: 10}
  n1-1: {fields: [N1.1], unit: "%", scale: 0.1}
  n1-2: {fields: [N2.1], unit: "%", scale: 0.1}
  exhaust-temperature-1: {fields: [N1.4], unit: degC, scale: 0.1}
  exhaust-temperature-2: {fields: [N2.4], unit: degC, scale: 0.1}
  fuel-flow-1: {fields: [N1.5]}
  fuel-flow-2: {fields: [N2.5]}
  path-acceleration: {fields: [X1.5, X2.5], unit: g, scale: 0.0001, within: 15}
  vertical-speed: {fields: [X1.6, X2.6], unit: ft/min, within: 50}
  rudder: {fields: [X3.1], unit: deg, scale: 0.1}      # inferred
  aileron: {fields: [X3.3], unit: deg, scale: 0.1}     # inferred
  stabiliser: {fields: [X3.5], unit: deg, scale: 0.1}  # inferred
  roll: {fields: [X3.6], unit: deg, scale: 0.1}        # inferred
  heading: {fields: [X6.1], unit: deg, scale: 0.1}
  longitude: {fields: [X6.2], unit: deg, scale: 0.1}
  latitude: {fields: [X6.3], unit: deg, scale: 0.1}
  wind-speed: {fields: [X6.4], unit: kt}
  wind-direction: {fields: [X6.5], unit: deg}
# Where a field matches, these signals replace those above.
variants:
  iae:
    field: CE.7
    matches: "I.*"
    signals:
      epr-1: {fields: [N1.1], scale: 0.001}
      epr-2: {fields: [N2.1], scale: 0.001}
      exhaust-temperature-1: {fields: [N1.3], unit: degC, scale: 0.1}
      exhaust-temperature-2: {fields: [N2.3], unit: degC, scale: 0.1}
      n1-1: {fields: [N1.4], unit: "%", scale: 0.1}
      n1-2: {fields: [N2.4], unit: "%", scale: 0.1}
      fuel-flow-1: {fields: [N1.6]}
      fuel-flow-2: {fields: [N2.6]}

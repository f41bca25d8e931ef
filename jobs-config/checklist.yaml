# What to do about each kind of finding. Edit freely: a list here replaces the built-in list of the same name.
# Most single defects are smaller than the scatter of a few flights, so these lists give an order to look in and never
# name the part. The first line of a list is the finding's first action.
# They are advisory, and replace no approved maintenance data.
findings:
  airframe-step:
    inspections:
      - {check: "Check the rigging of slats, spoilers, flaps, ailerons and rudder, and the trim needed in cruise", ata: ["27"]}
      - {check: "Review the technical log for work, damage or a new antenna near the onset date", ata: ["23", "51"]}
      - {check: "Look for missing or damaged seals on the wing and control surfaces", ata: ["27", "57"]}
      - {check: "Look for missing panels, and for doors and gear doors that do not sit flush", ata: ["52", "32"]}
      - {check: "Look for dents, patches and peeling paint, leading edges first", ata: ["51", "53", "57"]}
      - {check: "If nothing is found, check the weight records and the air data, whose errors look like drag", ata: ["08", "34"]}
  airframe-drift:
    inspections:
      - {check: "Check for dirt and fluid streaks, and wash the aircraft if it is due", ata: ["12"]}
      - {check: "Check paint, dents and patches, leading edges first", ata: ["51", "53", "57"]}
      - {check: "Look for worn seals on the wing, control surfaces and doors", ata: ["27", "57", "52"]}
      - {check: "Check the rigging of the flight controls", ata: ["27"]}
      - {check: "If nothing is found, check the weight records and the air data, whose errors look like drag", ata: ["08", "34"]}
  engine-step:
    inspections:
      - {check: "Review the engine's exhaust temperature and core speed for a shift near the onset date", ata: ["72", "77"]}
      - {check: "Check for bleed-air leaks and valves that stay open", ata: ["36", "75"]}
      - {check: "Compare metered fuel with uplifts, to rule out the flow meter", ata: ["73"]}
      - {check: "Inspect the fan and borescope the gas path for damage", ata: ["72"]}
  engine-drift:
    inspections:
      - {check: "Review the exhaust temperature margin, and wash the engine if it is due", ata: ["72"]}
      - {check: "Check for bleed-air leaks", ata: ["36", "75"]}
      - {check: "Compare metered fuel with uplifts, to rule out the flow meter", ata: ["73"]}
      - {check: "Borescope the compressor and turbine for wear", ata: ["72"]}
  undetermined:
    inspections:
      - {check: "Review the engines' exhaust temperature and core speed", ata: ["72", "77"]}
      - {check: "Check flight-control rigging and seals", ata: ["27", "57"]}
      - {check: "Look for missing panels and doors that do not sit flush", ata: ["52", "32"]}
      - {check: "Check paint, dents, patches and dirt", ata: ["51", "53", "12"]}
      - {check: "Check weight records, air data, flow meters and bleed leaks", ata: ["08", "34", "73", "36"]}
  accelerometer:
    inspections:
      - {check: "Check the recorder's accelerometer for a loose mounting or a recent replacement, and calibrate it", ata: ["31"]}
      - {check: "Check the pitch attitude reference, against which the offset is measured", ata: ["34"]}
  vanes:
    inspections:
      - {check: "Inspect both vanes for damage and free movement, and check their alignment", ata: ["34"]}
      - {check: "Check the vanes' heating", ata: ["30"]}
  fuel-meter:
    inspections:
      - {check: "Compare each engine's metered fuel with uplifts, and test the flow meters", ata: ["73"]}
      - {check: "Check the fuel quantity gauges, and look for a fuel leak if more weight is lost than is metered", ata: ["28"]}
      - {check: "Check the source of the recorded weight", ata: ["08", "31"]}
  airframe-from-first-flight:
    inspections:
      - {check: "Compare the configuration with the sisters': antennas, wing tips, external repairs and missing parts", ata: ["23", "51", "57"]}
      - {check: "Check the rigging of slats, spoilers, flaps, ailerons and rudder, and the trim needed in cruise", ata: ["27"]}
      - {check: "Check seals, doors, panels and paint", ata: ["27", "52", "53", "57"]}
      - {check: "If nothing is found, check the last weighing report and the air data", ata: ["08", "34"]}
  aileron-trim:
    inspections:
      - {check: "Check the rigging of the spoilers, ailerons and flaps, and look for a floating spoiler: the aileron trim has moved", ata: ["27"]}
  rudder-trim:
    inspections:
      - {check: "Check the rudder's rigging, and look for drag on one side: the rudder trim has moved", ata: ["27", "55"]}
  stabiliser-trim:
    inspections:
      - {check: "Check the rigging of the elevators, and that slats and flaps stow fully: the stabiliser's trim has moved", ata: ["27", "55"]}
  engine-balance:
    inspections:
      - {check: "Review the technical log for a pack or a bleed that is out of use", ata: ["21", "36"]}
      - {check: "Check that the bleed valves share the load, and that the cross-bleed valve closes", ata: ["36"]}
  weight:
    inspections:
      - {check: "Compare the empty weight in the load sheets with the last weighing report and later modifications", ata: ["08"]}
      - {check: "Look for equipment, spares, catering or water that is carried and not listed", ata: ["25", "38"]}
      - {check: "Check the fuel quantity gauges, and the source of the recorded weight", ata: ["28", "31"]}
  airspeed:
    inspections:
      - {check: "Compare the air data computers' speeds, and test the pitot-static system for leaks", ata: ["34"]}
      - {check: "Check the pitot probes and static ports for blockage and damage, and their heating", ata: ["34", "30"]}
  temperature:
    inspections:
      - {check: "Compare the total air temperature probes with each other and with the engines' inlet temperatures", ata: ["34", "73"]}
      - {check: "Check the probe for blockage and damage, and its heater", ata: ["34", "30"]}
  pitch:
    inspections:
      - {check: "Compare the inertial references' pitch on the ground, and check the mounting of any that was replaced", ata: ["34"]}
      - {check: "Check which reference the recorder takes", ata: ["31"]}
  torque-meter:
    inspections:
      - {check: "Compare the engines' torque at the same fuel flow, and test the torque sensor and its calibration", ata: ["77"]}
      - {check: "Check the propeller's speed indication, which gives the power together with the torque", ata: ["61", "77"]}
  # This follows the list for a turboprop's airframe.
  propeller:
    inspections:
      - {check: "The airframe's part includes the propellers: check the blades for erosion, nicks and loose de-icing boots", ata: ["61", "30"]}
      - {check: "Check that the wing's and the tail's de-icing boots lie flat, and rule out flights with ice, which looks like drag", ata: ["30"]}

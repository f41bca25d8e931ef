# What to do about each kind of finding. Edit freely: a list here replaces the built-in list of the same name.
# Most single defects are smaller than the scatter of a few flights, so these lists give an order to look in and never
# name the part. They are advisory, and replace no approved maintenance data.
findings:
  airframe-step:
    action: Inspect flight-control rigging, seals, doors and panels
    inspections:
      - {check: "Review the technical log for work, damage or a new antenna near the onset date", ata: ["23", "51"]}
      - {check: "Check the rigging of slats, spoilers, flaps, ailerons and rudder, and the trim needed in cruise", ata: ["27"]}
      - {check: "Look for missing or damaged seals on the wing and control surfaces", ata: ["27", "57"]}
      - {check: "Look for missing panels, and for doors and gear doors that do not sit flush", ata: ["52", "32"]}
      - {check: "Look for dents, patches and peeling paint, leading edges first", ata: ["51", "53", "57"]}
      - {check: "If nothing is found, check the weight records and the air data, whose errors look like drag", ata: ["08", "34"]}
  airframe-drift:
    action: Inspect the skin for dirt, worn paint and worn seals
    inspections:
      - {check: "Check for dirt and fluid streaks, and wash the aircraft if it is due", ata: ["12"]}
      - {check: "Check paint, dents and patches, leading edges first", ata: ["51", "53", "57"]}
      - {check: "Look for worn seals on the wing, control surfaces and doors", ata: ["27", "57", "52"]}
      - {check: "Check the rigging of the flight controls", ata: ["27"]}
      - {check: "If nothing is found, check the weight records and the air data, whose errors look like drag", ata: ["08", "34"]}
  engine-step:
    action: Review the engine's trend data, and check for bleed leaks and gas-path damage
    inspections:
      - {check: "Review exhaust temperature and core speed for a shift near the onset date", ata: ["72", "77"]}
      - {check: "Check for bleed-air leaks and valves that stay open", ata: ["36", "75"]}
      - {check: "Compare metered fuel with uplifts, to rule out the flow meter", ata: ["73"]}
      - {check: "Inspect the fan and borescope the gas path for damage", ata: ["72"]}
  engine-drift:
    action: Review the engine's trend data, and plan an engine wash
    inspections:
      - {check: "Review the exhaust temperature margin, and wash the engine if it is due", ata: ["72"]}
      - {check: "Check for bleed-air leaks", ata: ["36", "75"]}
      - {check: "Compare metered fuel with uplifts, to rule out the flow meter", ata: ["73"]}
      - {check: "Borescope the compressor and turbine for wear", ata: ["72"]}
  undetermined:
    action: Review the engines' trend data, then inspect the airframe
    inspections:
      - {check: "Review exhaust temperature and core speed; without N1 or EPR the engines cannot be told from the airframe", ata: ["72", "77"]}
      - {check: "Check flight-control rigging and seals", ata: ["27", "57"]}
      - {check: "Look for missing panels and doors that do not sit flush", ata: ["52", "32"]}
      - {check: "Check paint, dents, patches and dirt", ata: ["51", "53", "12"]}
      - {check: "Check weight records, air data, flow meters and bleed leaks", ata: ["08", "34", "73", "36"]}
  accelerometer:
    action: Check the accelerometer's mounting and calibration
    inspections:
      - {check: "Check the recorder's accelerometer for a loose mounting or a recent replacement, and calibrate it", ata: ["31"]}
      - {check: "Check the pitch attitude reference, against which the offset is measured", ata: ["34"]}
  vanes:
    action: Inspect the angle-of-attack vanes
    inspections:
      - {check: "Inspect both vanes for damage and free movement, and check their alignment", ata: ["34"]}
      - {check: "Check the vanes' heating", ata: ["30"]}
  fuel-meter:
    action: Check the fuel flow meters against uplifts and tank gauges
    inspections:
      - {check: "Compare each engine's metered fuel with uplifts, and test the flow meters", ata: ["73"]}
      - {check: "Check the fuel quantity gauges, and look for a fuel leak if more weight is lost than is metered", ata: ["28"]}
      - {check: "Check the source of the recorded weight", ata: ["08", "31"]}

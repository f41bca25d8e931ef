# From the open tools FAST-OAD-RTA, FAST and BlueSky. The empty mass, the Mach number and the thrust line are typical values.
engines: 2
winglets: false
max-takeoff-mass-kg: 22800
empty-mass-kg: 13300
wing-area-m2: 61
span-m: 27.05
cos-sweep: 1
design-mach: 0.42
thrust-angle-deg: 0
turboprop:
  propeller-diameter-m: 3.93
  rated-power-kw: 2051
  cd0: 0.0271
  cdl: 0.029
  psfc-kg-kwh: 0.302

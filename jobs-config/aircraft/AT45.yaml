# From the open tools FAST-OAD-RTA, FAST and BlueSky. The empty mass, the Mach number and the thrust line are typical values.
engines: 2
winglets: false
max-takeoff-mass-kg: 18600
empty-mass-kg: 11250
wing-area-m2: 54.5
span-m: 24.57
cos-sweep: 1
design-mach: 0.46
thrust-angle-deg: 0
turboprop:
  propeller-diameter-m: 3.93
  rated-power-kw: 1790
  cd0: 0.0271
  cdl: 0.029
  psfc-kg-kwh: 0.302

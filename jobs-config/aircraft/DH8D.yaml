# From the open tools FAST-OAD-RTA, FAST and BlueSky. The empty mass, the Mach number and the thrust line are typical values.
engines: 2
winglets: false
max-takeoff-mass-kg: 27987
empty-mass-kg: 17150
wing-area-m2: 63.08
span-m: 28.42
cos-sweep: 1
design-mach: 0.53
thrust-angle-deg: 0
turboprop:
  propeller-diameter-m: 4.11
  rated-power-kw: 3781
  cd0: 0.0258
  cdl: 0.029
  psfc-kg-kwh: 0.287

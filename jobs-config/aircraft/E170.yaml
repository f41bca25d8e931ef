# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: true
max-takeoff-mass-kg: 37200
empty-mass-kg: 20500
wing-area-m2: 72.72
span-m: 25.3
cos-sweep: 0.9239
delta2: 0.0310
psi0: 8.1030
wing-constant: 0.7442
j1: 0.0735
j2: 0.8693
xo: 1.0052
design-mach: 0.7334
design-thrust-coefficient: 0.03543
eta1: 0.2840
eta2: 0.5333
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

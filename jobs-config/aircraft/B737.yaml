# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 70080
empty-mass-kg: 37648
wing-area-m2: 124.6
span-m: 34.3
cos-sweep: 0.9063
delta2: 0.0240
psi0: 7.6106
wing-constant: 0.7576
j1: 0.0748
j2: 0.8707
xo: 0.9971
design-mach: 0.7575
design-thrust-coefficient: 0.03149
eta1: 0.3230
eta2: 0.5308
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: true
max-takeoff-mass-kg: 47790
empty-mass-kg: 27900
wing-area-m2: 86
span-m: 27.71
cos-sweep: 0.9239
delta2: 0.0196
psi0: 7.8984
wing-constant: 0.7697
j1: 0.0744
j2: 0.8702
xo: 0.9997
design-mach: 0.7575
design-thrust-coefficient: 0.03385
eta1: 0.3102
eta2: 0.5342
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

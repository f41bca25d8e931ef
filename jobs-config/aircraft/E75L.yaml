# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: true
max-takeoff-mass-kg: 40370
empty-mass-kg: 21800
wing-area-m2: 83
span-m: 25
cos-sweep: 0.9239
delta2: 0.0288
psi0: 7.9710
wing-constant: 0.7414
j1: 0.0751
j2: 0.8708
xo: 1.0015
design-mach: 0.7330
design-thrust-coefficient: 0.03452
eta1: 0.2840
eta2: 0.5333
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

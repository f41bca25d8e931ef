# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 54884
empty-mass-kg: 30833
wing-area-m2: 92.75
span-m: 28.4
cos-sweep: 0.9063
delta2: 0.0287
psi0: 8.7223
wing-constant: 0.6848
j1: 0.0730
j2: 0.8673
xo: 1.0358
design-mach: 0.7000
design-thrust-coefficient: 0.03760
eta1: 0.3506
eta2: 0.5452
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 60555
empty-mass-kg: 31312
wing-area-m2: 103.7
span-m: 28.9
cos-sweep: 0.9063
delta2: 0.0339
psi0: 8.3345
wing-constant: 0.7212
j1: 0.0741
j2: 0.8697
xo: 1.0093
design-mach: 0.7286
design-thrust-coefficient: 0.03459
eta1: 0.3019
eta2: 0.5340
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

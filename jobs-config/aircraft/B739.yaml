# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 85139
empty-mass-kg: 44677
wing-area-m2: 124.6
span-m: 34.32
cos-sweep: 0.9063
delta2: 0.0240
psi0: 7.9283
wing-constant: 0.7488
j1: 0.0755
j2: 0.8708
xo: 1.0133
design-mach: 0.7575
design-thrust-coefficient: 0.03295
eta1: 0.3268
eta2: 0.5334
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

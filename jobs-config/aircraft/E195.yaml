# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: true
max-takeoff-mass-kg: 48790
empty-mass-kg: 28700
wing-area-m2: 92.53
span-m: 27.73
cos-sweep: 0.9239
delta2: 0.0234
psi0: 8.1282
wing-constant: 0.7659
j1: 0.0744
j2: 0.8701
xo: 1.0033
design-mach: 0.7575
design-thrust-coefficient: 0.03491
eta1: 0.3103
eta2: 0.5342
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

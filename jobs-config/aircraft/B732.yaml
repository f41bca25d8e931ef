# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 52390
empty-mass-kg: 28243
wing-area-m2: 99
span-m: 28.35
cos-sweep: 0.9063
delta2: 0.0352
psi0: 8.4061
wing-constant: 0.6777
j1: 0.0725
j2: 0.8666
xo: 1.0401
design-mach: 0.7000
design-thrust-coefficient: 0.03588
eta1: 0.2693
eta2: 0.6266
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 65544
empty-mass-kg: 36378
wing-area-m2: 124.6
span-m: 34.3
cos-sweep: 0.9063
delta2: 0.0240
psi0: 7.4247
wing-constant: 0.7592
j1: 0.0751
j2: 0.8711
xo: 0.9942
design-mach: 0.7575
design-thrust-coefficient: 0.03096
eta1: 0.3351
eta2: 0.5274
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

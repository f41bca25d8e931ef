# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 4
winglets: false
max-takeoff-mass-kg: 396894
empty-mass-kg: 179174
wing-area-m2: 547
span-m: 64.44
cos-sweep: 0.7934
delta2: 0.0203
psi0: 6.6883
wing-constant: 0.6983
j1: 0.0742
j2: 0.8689
xo: 1.0291
design-mach: 0.8100
design-thrust-coefficient: 0.02451
eta1: 0.3558
eta2: 0.5373
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

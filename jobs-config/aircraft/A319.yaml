# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 73500
empty-mass-kg: 39776
wing-area-m2: 122.4
span-m: 34.1
cos-sweep: 0.9063
delta2: 0.0268
psi0: 7.7009
wing-constant: 0.7548
j1: 0.0748
j2: 0.8708
xo: 0.9950
design-mach: 0.7527
design-thrust-coefficient: 0.03155
eta1: 0.3280
eta2: 0.5216
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

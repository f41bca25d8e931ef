# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 73500
empty-mass-kg: 41295
wing-area-m2: 122.4
span-m: 34.1
cos-sweep: 0.9063
delta2: 0.0268
psi0: 8.3953
wing-constant: 0.7496
j1: 0.0732
j2: 0.8689
xo: 1.0066
design-mach: 0.7527
design-thrust-coefficient: 0.03465
eta1: 0.3580
eta2: 0.5218
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

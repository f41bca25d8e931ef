# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 68000
empty-mass-kg: 38740
wing-area-m2: 122.4
span-m: 34.1
cos-sweep: 0.9063
delta2: 0.0268
psi0: 7.4714
wing-constant: 0.7540
j1: 0.0750
j2: 0.8710
xo: 0.9954
design-mach: 0.7527
design-thrust-coefficient: 0.03094
eta1: 0.3404
eta2: 0.5325
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

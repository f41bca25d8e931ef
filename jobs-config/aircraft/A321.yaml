# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 89000
empty-mass-kg: 46908
wing-area-m2: 122.4
span-m: 34.15
cos-sweep: 0.9063
delta2: 0.0268
psi0: 8.6312
wing-constant: 0.7402
j1: 0.0741
j2: 0.8690
xo: 1.0237
design-mach: 0.7527
design-thrust-coefficient: 0.03586
eta1: 0.3428
eta2: 0.5283
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

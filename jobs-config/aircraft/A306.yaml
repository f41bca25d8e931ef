# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 170500
empty-mass-kg: 88565
wing-area-m2: 260
span-m: 44.84
cos-sweep: 0.8829
delta2: 0.0316
psi0: 7.8038
wing-constant: 0.7215
j1: 0.0762
j2: 0.8714
xo: 1.0149
design-mach: 0.7527
design-thrust-coefficient: 0.03066
eta1: 0.3642
eta2: 0.5378
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

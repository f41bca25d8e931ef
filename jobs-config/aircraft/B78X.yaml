# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 254011
empty-mass-kg: 135500
wing-area-m2: 377
span-m: 60.12
cos-sweep: 0.8462
delta2: 0.0184
psi0: 6.6070
wing-constant: 0.7823
j1: 0.0767
j2: 0.8729
xo: 0.9709
design-mach: 0.8154
design-thrust-coefficient: 0.02432
eta1: 0.4004
eta2: 0.4484
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

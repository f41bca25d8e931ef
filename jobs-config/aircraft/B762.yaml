# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 179169
empty-mass-kg: 82285
wing-area-m2: 283.3
span-m: 47.57
cos-sweep: 0.8526
delta2: 0.0224
psi0: 6.9627
wing-constant: 0.7186
j1: 0.0761
j2: 0.8714
xo: 1.0129
design-mach: 0.7720
design-thrust-coefficient: 0.02716
eta1: 0.3677
eta2: 0.5376
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

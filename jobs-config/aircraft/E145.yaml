# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 22000
empty-mass-kg: 12114
wing-area-m2: 51.18
span-m: 20.04
cos-sweep: 0.9239
delta2: 0.0252
psi0: 8.3798
wing-constant: 0.7064
j1: 0.0733
j2: 0.8685
xo: 1.0175
design-mach: 0.7045
design-thrust-coefficient: 0.03825
eta1: 0.2921
eta2: 0.5426
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

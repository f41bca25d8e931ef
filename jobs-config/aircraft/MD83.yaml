# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 72575
empty-mass-kg: 36145
wing-area-m2: 112.3
span-m: 32.85
cos-sweep: 0.9239
delta2: 0.0208
psi0: 8.8561
wing-constant: 0.7086
j1: 0.0731
j2: 0.8669
xo: 1.0463
design-mach: 0.7200
design-thrust-coefficient: 0.03791
eta1: 0.2905
eta2: 0.6113
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

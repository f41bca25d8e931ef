# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 4
winglets: false
max-takeoff-mass-kg: 44225
empty-mass-kg: 25640
wing-area-m2: 77.3
span-m: 26.34
cos-sweep: 0.9659
delta2: 0.0353
psi0: 9.7693
wing-constant: 0.6819
j1: 0.0740
j2: 0.8690
xo: 1.0232
design-mach: 0.6500
design-thrust-coefficient: 0.04274
eta1: 0.2743
eta2: 0.5340
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

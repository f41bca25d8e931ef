# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 61236
empty-mass-kg: 32616
wing-area-m2: 102
span-m: 28.9
cos-sweep: 0.9063
delta2: 0.0339
psi0: 9.2003
wing-constant: 0.7152
j1: 0.0722
j2: 0.8670
xo: 1.0239
design-mach: 0.7286
design-thrust-coefficient: 0.03844
eta1: 0.3228
eta2: 0.5340
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

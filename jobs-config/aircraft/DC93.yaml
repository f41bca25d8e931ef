# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 48988
empty-mass-kg: 25789
wing-area-m2: 93
span-m: 28.44
cos-sweep: 0.9135
delta2: 0.0277
psi0: 7.9520
wing-constant: 0.7185
j1: 0.0736
j2: 0.8683
xo: 1.0295
design-mach: 0.7334
design-thrust-coefficient: 0.03431
eta1: 0.2565
eta2: 0.6266
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

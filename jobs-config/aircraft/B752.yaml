# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 113400
empty-mass-kg: 59740
wing-area-m2: 189
span-m: 38.06
cos-sweep: 0.9063
delta2: 0.0195
psi0: 7.1025
wing-constant: 0.7703
j1: 0.0781
j2: 0.8736
xo: 0.9857
design-mach: 0.7720
design-thrust-coefficient: 0.02796
eta1: 0.3472
eta2: 0.5421
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

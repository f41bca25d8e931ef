# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 56400
empty-mass-kg: 33000
wing-area-m2: 110
span-m: 33.72
cos-sweep: 0.9239
delta2: 0.0158
psi0: 6.9921
wing-constant: 0.8056
j1: 0.0776
j2: 0.8738
xo: 0.9490
design-mach: 0.7580
design-thrust-coefficient: 0.02918
eta1: 0.3679
eta2: 0.3861
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

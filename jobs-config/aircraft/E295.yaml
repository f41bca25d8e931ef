# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 61500
empty-mass-kg: 35750
wing-area-m2: 110
span-m: 35.12
cos-sweep: 0.9239
delta2: 0.0146
psi0: 7.5182
wing-constant: 0.8046
j1: 0.0757
j2: 0.8727
xo: 0.9557
design-mach: 0.7580
design-thrust-coefficient: 0.03123
eta1: 0.3603
eta2: 0.3916
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

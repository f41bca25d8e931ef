# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: true
max-takeoff-mass-kg: 79000
empty-mass-kg: 43644
wing-area-m2: 122.4
span-m: 35.1
cos-sweep: 0.9063
delta2: 0.0209
psi0: 7.5192
wing-constant: 0.7862
j1: 0.0756
j2: 0.8726
xo: 0.9561
design-mach: 0.7527
design-thrust-coefficient: 0.03023
eta1: 0.3632
eta2: 0.3853
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

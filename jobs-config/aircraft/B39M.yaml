# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: true
max-takeoff-mass-kg: 88314
empty-mass-kg: 44736
wing-area-m2: 121.875
span-m: 33.26
cos-sweep: 0.9063
delta2: 0.0256
psi0: 8.0584
wing-constant: 0.7687
j1: 0.0763
j2: 0.8720
xo: 0.9942
design-mach: 0.7633
design-thrust-coefficient: 0.03309
eta1: 0.3902
eta2: 0.4584
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

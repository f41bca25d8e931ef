# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: true
max-takeoff-mass-kg: 89765
empty-mass-kg: 46120
wing-area-m2: 121.875
span-m: 33.26
cos-sweep: 0.9063
delta2: 0.0256
psi0: 8.1790
wing-constant: 0.7680
j1: 0.0760
j2: 0.8718
xo: 0.9958
design-mach: 0.7633
design-thrust-coefficient: 0.03356
eta1: 0.3902
eta2: 0.4584
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

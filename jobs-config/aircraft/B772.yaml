# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 286900
empty-mass-kg: 135693
wing-area-m2: 427.8
span-m: 60.93
cos-sweep: 0.8517
delta2: 0.0207
psi0: 6.4618
wing-constant: 0.7674
j1: 0.0784
j2: 0.8738
xo: 0.9876
design-mach: 0.8106
design-thrust-coefficient: 0.02418
eta1: 0.3670
eta2: 0.4903
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

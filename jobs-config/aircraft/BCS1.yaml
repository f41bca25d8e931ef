# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: true
max-takeoff-mass-kg: 60781
empty-mass-kg: 35702
wing-area-m2: 115
span-m: 32.5
cos-sweep: 0.8988
delta2: 0.0233
psi0: 7.3413
wing-constant: 0.7764
j1: 0.0758
j2: 0.8726
xo: 0.9606
design-mach: 0.7536
design-thrust-coefficient: 0.03039
eta1: 0.3648
eta2: 0.3932
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

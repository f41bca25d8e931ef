# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 351530
empty-mass-kg: 167829
wing-area-m2: 427.8
span-m: 64.8
cos-sweep: 0.8517
delta2: 0.0183
psi0: 7.1591
wing-constant: 0.7665
j1: 0.0764
j2: 0.8720
xo: 0.9979
design-mach: 0.8106
design-thrust-coefficient: 0.02645
eta1: 0.3887
eta2: 0.4889
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

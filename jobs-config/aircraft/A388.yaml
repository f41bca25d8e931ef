# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 4
winglets: false
max-takeoff-mass-kg: 569000
empty-mass-kg: 270148
wing-area-m2: 845
span-m: 79.8
cos-sweep: 0.8660
delta2: 0.0160
psi0: 6.1320
wing-constant: 0.7944
j1: 0.0818
j2: 0.8760
xo: 0.9666
design-mach: 0.8203
design-thrust-coefficient: 0.02162
eta1: 0.3987
eta2: 0.4702
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

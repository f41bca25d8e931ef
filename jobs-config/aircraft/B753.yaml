# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 122470
empty-mass-kg: 64455
wing-area-m2: 189
span-m: 38.06
cos-sweep: 0.9063
delta2: 0.0195
psi0: 7.5937
wing-constant: 0.7596
j1: 0.0777
j2: 0.8730
xo: 1.0053
design-mach: 0.7720
design-thrust-coefficient: 0.03063
eta1: 0.3551
eta2: 0.5421
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 68039
empty-mass-kg: 33416
wing-area-m2: 102.5
span-m: 28.9
cos-sweep: 0.9063
delta2: 0.0339
psi0: 8.8982
wing-constant: 0.7101
j1: 0.0738
j2: 0.8684
xo: 1.0324
design-mach: 0.7286
design-thrust-coefficient: 0.03772
eta1: 0.3185
eta2: 0.5340
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

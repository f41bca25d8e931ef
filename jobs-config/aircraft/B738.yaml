# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 79016
empty-mass-kg: 41413
wing-area-m2: 124.6
span-m: 34.3
cos-sweep: 0.9063
delta2: 0.0240
psi0: 8.1815
wing-constant: 0.7537
j1: 0.0738
j2: 0.8695
xo: 1.0052
design-mach: 0.7575
design-thrust-coefficient: 0.03346
eta1: 0.3327
eta2: 0.5334
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

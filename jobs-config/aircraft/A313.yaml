# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 150000
empty-mass-kg: 78590
wing-area-m2: 219
span-m: 43.89
cos-sweep: 0.8829
delta2: 0.0330
psi0: 8.2126
wing-constant: 0.7376
j1: 0.0746
j2: 0.8695
xo: 1.0246
design-mach: 0.7720
design-thrust-coefficient: 0.03285
eta1: 0.3753
eta2: 0.5369
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

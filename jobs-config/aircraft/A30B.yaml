# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 165000
empty-mass-kg: 88505
wing-area-m2: 260
span-m: 44.83
cos-sweep: 0.8829
delta2: 0.0317
psi0: 8.7742
wing-constant: 0.7118
j1: 0.0739
j2: 0.8684
xo: 1.0361
design-mach: 0.7527
design-thrust-coefficient: 0.03500
eta1: 0.3218
eta2: 0.5454
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

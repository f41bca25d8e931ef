# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 4
winglets: false
max-takeoff-mass-kg: 372000
empty-mass-kg: 170370
wing-area-m2: 437.3
span-m: 63.45
cos-sweep: 0.8563
delta2: 0.0158
psi0: 6.7308
wing-constant: 0.7620
j1: 0.0782
j2: 0.8736
xo: 0.9849
design-mach: 0.7961
design-thrust-coefficient: 0.02451
eta1: 0.3620
eta2: 0.4794
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 275000
empty-mass-kg: 142800
wing-area-m2: 445
span-m: 64.75
cos-sweep: 0.8480
delta2: 0.0169
psi0: 6.1403
wing-constant: 0.7914
j1: 0.0782
j2: 0.8739
xo: 0.9624
design-mach: 0.8203
design-thrust-coefficient: 0.02250
eta1: 0.4047
eta2: 0.4450
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

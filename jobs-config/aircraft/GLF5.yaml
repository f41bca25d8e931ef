# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 41277
empty-mass-kg: 21909
wing-area-m2: 105.56
span-m: 28.5
cos-sweep: 0.9063
delta2: 0.0154
psi0: 6.7023
wing-constant: 0.7653
j1: 0.0772
j2: 0.8728
xo: 0.9947
design-mach: 0.7720
design-thrust-coefficient: 0.02934
eta1: 0.3670
eta2: 0.5579
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: true
max-takeoff-mass-kg: 316000
empty-mass-kg: 155000
wing-area-m2: 465
span-m: 64.75
cos-sweep: 0.8480
delta2: 0.0169
psi0: 6.1831
wing-constant: 0.7889
j1: 0.0778
j2: 0.8736
xo: 0.9669
design-mach: 0.8203
design-thrust-coefficient: 0.02235
eta1: 0.3998
eta2: 0.4671
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 4
winglets: false
max-takeoff-mass-kg: 377800
empty-mass-kg: 176533
wing-area-m2: 511
span-m: 59.64
cos-sweep: 0.7826
delta2: 0.0238
psi0: 6.8818
wing-constant: 0.6825
j1: 0.0732
j2: 0.8673
xo: 1.0416
design-mach: 0.8100
design-thrust-coefficient: 0.02534
eta1: 0.3371
eta2: 0.5418
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

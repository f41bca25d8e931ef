# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 4
winglets: false
max-takeoff-mass-kg: 371900
empty-mass-kg: 173032
wing-area-m2: 511
span-m: 59.64
cos-sweep: 0.7934
delta2: 0.0238
psi0: 7.0191
wing-constant: 0.6916
j1: 0.0737
j2: 0.8680
xo: 1.0385
design-mach: 0.8100
design-thrust-coefficient: 0.02593
eta1: 0.3385
eta2: 0.5414
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

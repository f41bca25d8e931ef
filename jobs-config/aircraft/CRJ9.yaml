# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: true
max-takeoff-mass-kg: 38329
empty-mass-kg: 21845
wing-area-m2: 69
span-m: 22.62
cos-sweep: 0.8988
delta2: 0.0283
psi0: 7.9410
wing-constant: 0.7370
j1: 0.0740
j2: 0.8694
xo: 1.0114
design-mach: 0.7527
design-thrust-coefficient: 0.03434
eta1: 0.3041
eta2: 0.5333
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: true
max-takeoff-mass-kg: 93500
empty-mass-kg: 48482
wing-area-m2: 122.4
span-m: 35.27
cos-sweep: 0.9063
delta2: 0.0251
psi0: 8.0810
wing-constant: 0.7769
j1: 0.0771
j2: 0.8730
xo: 0.9736
design-mach: 0.7527
design-thrust-coefficient: 0.03277
eta1: 0.3796
eta2: 0.3853
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

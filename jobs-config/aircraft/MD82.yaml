# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 67812
empty-mass-kg: 35369
wing-area-m2: 112.3
span-m: 32.85
cos-sweep: 0.9239
delta2: 0.0208
psi0: 8.9559
wing-constant: 0.7147
j1: 0.0719
j2: 0.8661
xo: 1.0346
design-mach: 0.7200
design-thrust-coefficient: 0.03761
eta1: 0.2994
eta2: 0.6108
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

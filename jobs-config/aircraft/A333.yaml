# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 233000
empty-mass-kg: 119965
wing-area-m2: 361.6
span-m: 60.3
cos-sweep: 0.8686
delta2: 0.0175
psi0: 6.8995
wing-constant: 0.7610
j1: 0.0755
j2: 0.8716
xo: 0.9900
design-mach: 0.7865
design-thrust-coefficient: 0.02583
eta1: 0.3910
eta2: 0.5341
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

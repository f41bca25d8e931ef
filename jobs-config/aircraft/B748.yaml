# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 4
winglets: false
max-takeoff-mass-kg: 442253
empty-mass-kg: 197131
wing-area-m2: 594
span-m: 68.4
cos-sweep: 0.7934
delta2: 0.0181
psi0: 6.2488
wing-constant: 0.7325
j1: 0.0767
j2: 0.8723
xo: 0.9979
design-mach: 0.8299
design-thrust-coefficient: 0.02244
eta1: 0.3953
eta2: 0.4677
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 299370
empty-mass-kg: 159300
wing-area-m2: 427.8
span-m: 60.93
cos-sweep: 0.8517
delta2: 0.0207
psi0: 7.0694
wing-constant: 0.7595
j1: 0.0767
j2: 0.8722
xo: 1.0027
design-mach: 0.8106
design-thrust-coefficient: 0.02656
eta1: 0.3940
eta2: 0.5072
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

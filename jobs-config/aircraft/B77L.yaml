# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 347450
empty-mass-kg: 145150
wing-area-m2: 427.8
span-m: 64.8
cos-sweep: 0.8517
delta2: 0.0183
psi0: 6.5037
wing-constant: 0.7721
j1: 0.0780
j2: 0.8735
xo: 0.9855
design-mach: 0.8106
design-thrust-coefficient: 0.02389
eta1: 0.3864
eta2: 0.4860
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 242000
empty-mass-kg: 133667
wing-area-m2: 374
span-m: 64
cos-sweep: 0.8660
delta2: 0.0155
psi0: 6.4633
wing-constant: 0.7792
j1: 0.0769
j2: 0.8732
xo: 0.9625
design-mach: 0.7860
design-thrust-coefficient: 0.02389
eta1: 0.3998
eta2: 0.4452
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 4
winglets: false
max-takeoff-mass-kg: 257000
empty-mass-kg: 125242
wing-area-m2: 361.6
span-m: 60.3
cos-sweep: 0.8686
delta2: 0.0175
psi0: 7.3840
wing-constant: 0.7574
j1: 0.0760
j2: 0.8716
xo: 1.0003
design-mach: 0.7865
design-thrust-coefficient: 0.02808
eta1: 0.3726
eta2: 0.4976
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

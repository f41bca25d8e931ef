# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: true
max-takeoff-mass-kg: 70896
empty-mass-kg: 39360
wing-area-m2: 115
span-m: 32.5
cos-sweep: 0.8988
delta2: 0.0233
psi0: 7.7243
wing-constant: 0.7751
j1: 0.0752
j2: 0.8721
xo: 0.9639
design-mach: 0.7536
design-thrust-coefficient: 0.03158
eta1: 0.3654
eta2: 0.3932
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

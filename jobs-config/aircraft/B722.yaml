# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
# That set has two engines for this type.
engines: 3
winglets: false
max-takeoff-mass-kg: 83820
empty-mass-kg: 45062
wing-area-m2: 157.9
span-m: 32.92
cos-sweep: 0.8480
delta2: 0.0261
psi0: 7.9020
wing-constant: 0.6867
j1: 0.0721
j2: 0.8650
xo: 1.0578
design-mach: 0.7700
design-thrust-coefficient: 0.03285
eta1: 0.2860
eta2: 0.6266
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

# Poll-Schumann parameters, from the March 2025 set published with pycontrails (Apache-2.0).
engines: 2
winglets: false
max-takeoff-mass-kg: 204116
empty-mass-kg: 103510
wing-area-m2: 283.3
span-m: 51.92
cos-sweep: 0.8526
delta2: 0.0188
psi0: 7.2022
wing-constant: 0.7227
j1: 0.0747
j2: 0.8700
xo: 1.0160
design-mach: 0.7720
design-thrust-coefficient: 0.02784
eta1: 0.3614
eta2: 0.5340
# Thrust line above the body axis. A typical value, not one of that set.
thrust-angle-deg: 2.0

package dev.dragwatch.aero;

import dev.dragwatch.input.Require;

/** A type's size and its parameters in Poll and Schumann's model, as in a file of jobs-config/aircraft/. */
public record AircraftType(
        int engines,
        boolean winglets,
        double maxTakeoffMassKg,
        double emptyMassKg,
        double wingAreaM2,
        double spanM,
        double cosSweep,
        double delta2,
        double psi0,
        double wingConstant,
        double j1,
        double j2,
        double xo,
        double designMach,
        double designThrustCoefficient,
        double eta1,
        double eta2,
        double thrustAngleDeg) {
    public static final int MAX_ENGINES = 4;

    public AircraftType {
        Require.between("engines", engines, 1, MAX_ENGINES);
        Require.between("max-takeoff-mass-kg", maxTakeoffMassKg, 1000, 700_000);
        Require.between("empty-mass-kg", emptyMassKg, 500, maxTakeoffMassKg);
        Require.between("wing-area-m2", wingAreaM2, 5, 1000);
        Require.between("span-m", spanM, 5, 100);
        Require.between("cos-sweep", cosSweep, 0.5, 1);
        Require.between("delta2", delta2, 0, 0.2);
        Require.between("psi0", psi0, 1, 30);
        Require.between("wing-constant", wingConstant, 0.4, 1.2);
        Require.between("j1", j1, 0, 1);
        Require.between("j2", j2, 0.5, 1.5);
        Require.between("xo", xo, 0.5, 1.5);
        Require.between("design-mach", designMach, 0.3, 0.95);
        Require.between("design-thrust-coefficient", designThrustCoefficient, 0.005, 0.2);
        Require.between("eta1", eta1, 0.05, 1);
        Require.between("eta2", eta2, 0, 1.5);
        Require.between("thrust-angle-deg", thrustAngleDeg, -10, 10);
    }

    public double aspectRatio() {
        return spanM * spanM / wingAreaM2;
    }

    public double thrustAngle() {
        return thrustAngleDeg * Units.DEGREE;
    }
}

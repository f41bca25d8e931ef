package dev.dragwatch.aero;

import dev.dragwatch.input.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file of jobs-config/aircraft/: a type's size, and either its parameters in Poll and Schumann's model or those of a turboprop. */
public record AircraftType(
        int engines,
        boolean winglets,
        double maxTakeoffMassKg,
        double emptyMassKg,
        double wingAreaM2,
        double spanM,
        double cosSweep,
        @Nullable Double delta2,
        @Nullable Double psi0,
        @Nullable Double wingConstant,
        @Nullable Double j1,
        @Nullable Double j2,
        @Nullable Double xo,
        double designMach,
        @Nullable Double designThrustCoefficient,
        @Nullable Double eta1,
        @Nullable Double eta2,
        double thrustAngleDeg,
        @Nullable Turboprop turboprop) {
    public static final int MAX_ENGINES = 4;

    /**
     * The book of a type with propellers.
     *
     * @param ratedPowerKw of one engine, at 100 % of torque and of propeller speed
     * @param cdl the factor of C_L squared in the polar
     * @param psfcKgKwh fuel for each unit of work at the shaft, in cruise
     */
    public record Turboprop(double propellerDiameterM, double ratedPowerKw, double cd0, double cdl, double psfcKgKwh) {
        public Turboprop {
            Require.between("propeller-diameter-m", propellerDiameterM, 1, 7);
            Require.between("rated-power-kw", ratedPowerKw, 200, 12_000);
            Require.between("cd0", cd0, 0.01, 0.1);
            Require.between("cdl", cdl, 0.01, 0.1);
            Require.between("psfc-kg-kwh", psfcKgKwh, 0.15, 0.6);
        }

        public double discArea() {
            return Math.PI * propellerDiameterM * propellerDiameterM / 4;
        }
    }

    public AircraftType {
        Require.between("engines", engines, 1, MAX_ENGINES);
        Require.between("max-takeoff-mass-kg", maxTakeoffMassKg, 1000, 700_000);
        Require.between("empty-mass-kg", emptyMassKg, 500, maxTakeoffMassKg);
        Require.between("wing-area-m2", wingAreaM2, 5, 1000);
        Require.between("span-m", spanM, 5, 100);
        Require.between("cos-sweep", cosSweep, 0.5, 1);
        Require.between("design-mach", designMach, 0.3, 0.95);
        Require.between("thrust-angle-deg", thrustAngleDeg, -10, 10);
        if (turboprop == null) {
            turbofanKey("delta2", delta2, 0, 0.2);
            turbofanKey("psi0", psi0, 1, 30);
            turbofanKey("wing-constant", wingConstant, 0.4, 1.2);
            turbofanKey("j1", j1, 0, 1);
            turbofanKey("j2", j2, 0.5, 1.5);
            turbofanKey("xo", xo, 0.5, 1.5);
            turbofanKey("design-thrust-coefficient", designThrustCoefficient, 0.005, 0.2);
            turbofanKey("eta1", eta1, 0.05, 1);
            turbofanKey("eta2", eta2, 0, 1.5);
        }
    }

    public double aspectRatio() {
        return spanM * spanM / wingAreaM2;
    }

    public double thrustAngle() {
        return thrustAngleDeg * Units.DEGREE;
    }

    public boolean hasPropellers() {
        return turboprop != null;
    }

    private static void turbofanKey(String key, @Nullable Double value, double low, double high) {
        Require.that(value != null, "'" + key + "' is missing. Add it");
        Require.between(key, Objects.requireNonNull(value), low, high);
    }
}

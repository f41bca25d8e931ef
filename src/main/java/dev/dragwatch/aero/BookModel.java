package dev.dragwatch.aero;

/**
 * The cruise model of Poll and Schumann (The Aeronautical Journal, 2021 to 2024): a new aircraft's drag and fuel flow.
 * It is stated for Mach 0.4 and above, and for thrust above 0.3 of the design value.
 */
public record BookModel(AircraftType type) {
    private static final double FUEL_HEATING_VALUE = 43.13e6;

    // The efficiency parabola reaches zero at 2.5 times the design thrust. Holding it at the ends of its range keeps
    // a type that sits far from the book finite.
    private static final double LOWEST_THRUST_RATIO = 0.3;
    private static final double HIGHEST_THRUST_RATIO = 1.8;

    // A usual cruise: its share of the greatest take-off mass, its lift coefficient, and its Mach number over the
    // design's.
    private static final double USUAL_LOAD = 0.85;
    public static final double USUAL_LIFT = 0.5;
    private static final double USUAL_MACH_OVER = 0.02;
    private static final double USUAL_TEMPERATURE = 220;

    public double usualMass() {
        return USUAL_LOAD * type.maxTakeoffMassKg();
    }

    /** That of a usual cruise. */
    public Air usualAir() {
        double mach = type.designMach() + USUAL_MACH_OVER;
        return new Air(
                usualMass() * Units.G / (USUAL_LIFT * type.wingAreaM2() * Atmosphere.dynamicPressure(1, mach)),
                USUAL_TEMPERATURE,
                mach);
    }

    public double liftCoefficient(Air air, double mass) {
        return mass * Units.G / (air.dynamicPressure() * type.wingAreaM2());
    }

    public double zeroLiftDrag(Air air) {
        double reynolds = Math.sqrt(type.wingAreaM2())
                * air.mach()
                * air.pressure()
                / Atmosphere.viscosity(air.temperature())
                * Math.sqrt(1.4 / (Atmosphere.GAS_CONSTANT * air.temperature()));
        return type.psi0() * 0.0269 / Math.pow(reynolds, 0.14);
    }

    /** The factor of C_L squared in the polar. */
    public double inducedDragFactor(Air air) {
        double k1 = 0.8 * (1 - 0.53 * type.cosSweep()) * zeroLiftDrag(air);
        double piAspectRatio = Math.PI * type.aspectRatio();
        double oswald = (type.winglets() ? 1.075 : 1) / (1.03 + type.delta2() + piAspectRatio * k1);
        return 1 / (piAspectRatio * oswald);
    }

    public double waveDrag(double mach, double cl) {
        double c = type.cosSweep();
        double x = mach * c / (type.wingConstant() - 0.10 * cl / (c * c));
        return c * c * c * type.j1() * Math.pow(Math.max(x - type.j2(), 0), 2)
                + 70 * Math.pow(Math.max(x - type.xo(), 0), 4);
    }

    public double dragCoefficient(Air air, double cl) {
        return zeroLiftDrag(air) + inducedDragFactor(air) * cl * cl + waveDrag(air.mach(), cl);
    }

    /** Drag in level flight. */
    public double drag(Air air, double mass) {
        return air.dynamicPressure() * type.wingAreaM2() * dragCoefficient(air, liftCoefficient(air, mass));
    }

    /** Fuel flow per unit of thrust, in kg/(N s), when all engines together give {@code thrust}. */
    public double tsfc(Air air, double thrust) {
        double mach = air.mach();
        double design = type.designMach();
        double bestCoefficient = type.designThrustCoefficient()
                * (1 + 0.55 * mach)
                / (1 + 0.55 * design)
                * (design / mach)
                * (design / mach);
        double ratio = thrust / (air.dynamicPressure() * type.wingAreaM2()) / bestCoefficient;
        double offDesign = Math.max(LOWEST_THRUST_RATIO, Math.min(HIGHEST_THRUST_RATIO, ratio)) - 1;
        return bestTsfc(air) / (1 - 0.43 * offDesign * offDesign);
    }

    private double bestTsfc(Air air) {
        return air.trueAirspeed() / (type.eta1() * Math.pow(air.mach(), type.eta2()) * FUEL_HEATING_VALUE);
    }

    /** With a further thrust, as a share of the weight. The engines are taken at their best, since the book's loss away from that is stated for cruise. */
    public double climbFuelFlow(Air air, double mass, double gradient) {
        return (drag(air, mass) + gradient * mass * Units.G) * bestTsfc(air);
    }

    /** Fuel flow of all engines in level, unaccelerated flight. */
    public double fuelFlow(Air air, double mass) {
        double drag = drag(air, mass);
        return drag * tsfc(air, drag);
    }

    /** Lift per radian of a swept wing, by the USAF DATCOM formula; the book itself has no lift curve. */
    public double liftSlope(double mach) {
        double aspectRatio = type.aspectRatio();
        double tanSquared = 1 / (type.cosSweep() * type.cosSweep()) - 1;
        return 2
                * Math.PI
                * aspectRatio
                / (2 + Math.sqrt(4 + aspectRatio * aspectRatio * (1 - mach * mach + tanSquared)));
    }
}

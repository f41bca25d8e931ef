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
        double efficiency = type.eta1() * Math.pow(mach, type.eta2()) * (1 - 0.43 * offDesign * offDesign);
        return air.trueAirspeed() / (efficiency * FUEL_HEATING_VALUE);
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

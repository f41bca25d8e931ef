package dev.dragwatch.aero;

import static java.util.Objects.requireNonNull;

/**
 * The cruise model of Poll and Schumann (The Aeronautical Journal, 2021 to 2024). It is stated for Mach 0.4 and above, and for
 * thrust above 0.3 of the design value.
 */
record TurbofanBook(AircraftType type) implements BookModel {
    private static final double FUEL_HEATING_VALUE = 43.13e6;
    // The efficiency parabola reaches zero at 2.5 times the design thrust. Holding it at the ends of its range keeps
    // a type that sits far from the book finite.
    private static final double LOWEST_THRUST_RATIO = 0.3;
    private static final double HIGHEST_THRUST_RATIO = 1.8;

    @Override
    public UsualCruise usual() {
        return UsualCruise.of(type, 220, 4500, 0.4);
    }

    @Override
    public double zeroLiftDrag(Air air) {
        double reynolds = Math.sqrt(type.wingAreaM2())
                * air.mach()
                * air.pressure()
                / Atmosphere.viscosity(air.temperature())
                * Math.sqrt(1.4 / (Atmosphere.GAS_CONSTANT * air.temperature()));
        return requireNonNull(type.psi0()) * 0.0269 / Math.pow(reynolds, 0.14);
    }

    @Override
    public double inducedDragFactor(Air air) {
        double k1 = 0.8 * (1 - 0.53 * type.cosSweep()) * zeroLiftDrag(air);
        double piAspectRatio = Math.PI * type.aspectRatio();
        double oswald = (type.winglets() ? 1.075 : 1) / (1.03 + requireNonNull(type.delta2()) + piAspectRatio * k1);
        return 1 / (piAspectRatio * oswald);
    }

    @Override
    public double waveDrag(double mach, double cl) {
        double c = type.cosSweep();
        double x = mach * c / (requireNonNull(type.wingConstant()) - 0.10 * cl / (c * c));
        return c * c * c * requireNonNull(type.j1()) * Math.pow(Math.max(x - requireNonNull(type.j2()), 0), 2)
                + 70 * Math.pow(Math.max(x - requireNonNull(type.xo()), 0), 4);
    }

    @Override
    public double tsfc(Air air, double thrust) {
        double mach = air.mach();
        double design = type.designMach();
        double bestCoefficient = requireNonNull(type.designThrustCoefficient())
                * (1 + 0.55 * mach)
                / (1 + 0.55 * design)
                * (design / mach)
                * (design / mach);
        double ratio = thrust / (air.dynamicPressure() * type.wingAreaM2()) / bestCoefficient;
        double offDesign = Math.max(LOWEST_THRUST_RATIO, Math.min(HIGHEST_THRUST_RATIO, ratio)) - 1;
        return climbTsfc(air, thrust) / (1 - 0.43 * offDesign * offDesign);
    }

    /** The engines are taken at their best, since the book's loss away from that is stated for cruise. */
    @Override
    public double climbTsfc(Air air, double thrust) {
        return air.trueAirspeed()
                / (requireNonNull(type.eta1())
                        * Math.pow(air.mach(), requireNonNull(type.eta2()))
                        * FUEL_HEATING_VALUE);
    }

    /** Consumption goes with the Mach number to the power 1 − eta2. */
    @Override
    public double tsfcIntercept() {
        return requireNonNull(type.eta2());
    }
}

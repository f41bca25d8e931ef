package dev.dragwatch.aero;

/** A new aircraft's drag and fuel flow. Its abstract methods are all that differs between turbofans and propellers. */
public sealed interface BookModel permits TurbofanBook, TurbopropBook {
    /** The lift coefficient of a usual cruise. */
    double USUAL_LIFT = 0.5;

    /**
     * How a type usually cruises.
     *
     * @param lowestAltitude level flight under this is seldom cruise
     * @param lowestMach that the book is stated for
     */
    record UsualCruise(double mass, Air air, double lowestAltitude, double lowestMach) {
        /** At 0.85 of the greatest take-off mass, 0.02 over the design's Mach number, and the height of the usual lift. */
        static UsualCruise of(AircraftType type, double temperature, double lowestAltitude, double lowestMach) {
            double mass = 0.85 * type.maxTakeoffMassKg();
            double mach = type.designMach() + 0.02;
            double pressure = mass * Units.G / (USUAL_LIFT * type.wingAreaM2() * Atmosphere.dynamicPressure(1, mach));
            return new UsualCruise(mass, new Air(pressure, temperature, mach), lowestAltitude, lowestMach);
        }
    }

    static BookModel of(AircraftType type) {
        AircraftType.Turboprop turboprop = type.turboprop();
        return turboprop == null ? new TurbofanBook(type) : new TurbopropBook(type, turboprop);
    }

    AircraftType type();

    UsualCruise usual();

    double zeroLiftDrag(Air air);

    /** The factor of C_L squared in the polar. */
    double inducedDragFactor(Air air);

    double waveDrag(double mach, double cl);

    /** Fuel flow per unit of thrust in cruise, in kg/(N s), when all engines together give {@code thrust}. */
    double tsfc(Air air, double thrust);

    /** The same in a climb. */
    double climbTsfc(Air air, double thrust);

    /** The share of {@link #tsfc} that its tangent in the Mach number has at rest. */
    double tsfcIntercept();

    default double liftCoefficient(Air air, double mass) {
        return mass * Units.G / (air.dynamicPressure() * type().wingAreaM2());
    }

    default double dragCoefficient(Air air, double cl) {
        return zeroLiftDrag(air) + inducedDragFactor(air) * cl * cl + waveDrag(air.mach(), cl);
    }

    /** Drag in level flight. */
    default double drag(Air air, double mass) {
        return air.dynamicPressure() * type().wingAreaM2() * dragCoefficient(air, liftCoefficient(air, mass));
    }

    /** With a further thrust, as a share of the weight. */
    default double climbFuelFlow(Air air, double mass, double gradient) {
        double thrust = drag(air, mass) + gradient * mass * Units.G;
        return thrust * climbTsfc(air, thrust);
    }

    /** Fuel flow of all engines in level, unaccelerated flight. */
    default double fuelFlow(Air air, double mass) {
        double drag = drag(air, mass);
        return drag * tsfc(air, drag);
    }

    /** Measured fuel flow over the book's, less one, where the book also pays for the thrust that went into climb and speed. NaN if that leaves no thrust. */
    default double fuelDeviation(Air air, double mass, double excessThrust, double fuelFlow) {
        double thrust = drag(air, mass) + excessThrust;
        return thrust > 0 ? fuelFlow / (thrust * tsfc(air, thrust)) - 1 : Double.NaN;
    }

    /** Lift per radian of a swept wing, by the USAF DATCOM formula; the books have no lift curve. */
    default double liftSlope(double mach) {
        double aspectRatio = type().aspectRatio();
        double tanSquared = 1 / (type().cosSweep() * type().cosSweep()) - 1;
        return 2
                * Math.PI
                * aspectRatio
                / (2 + Math.sqrt(4 + aspectRatio * aspectRatio * (1 - mach * mach + tanSquared)));
    }
}

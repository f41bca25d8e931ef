package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import java.util.Objects;

/**
 * The drag, lift and engines of a simulated type. They are sized by the book at one design point and have other forms
 * everywhere else, because a simulator that shares the estimator's model proves little.
 */
final class TruePhysics {
    private static final double DESIGN_LIFT = 0.5;
    private static final double LIFT_AT_LEAST_DRAG = 0.1;
    private static final double DESIGN_FAN_SPEED = 0.88;
    private static final double ZERO_LIFT_ALPHA = -1.9 * Units.DEGREE;

    /** Real engines' fuel flow scales with this power of inlet temperature, not with the textbook's root. */
    private static final double THETA_EXPONENT = 0.6;

    private static final double BLADE_EFFICIENCY = 0.87;
    /** A turboprop's, which is held throughout. */
    static final double PROPELLER_SPEED = 0.82;

    private final AircraftType type;
    private final Air design;
    private final double leastDrag;
    private final double inducedFactor;
    private final double designThrust;
    private final double designFuelFlow;

    public TruePhysics(AircraftType type) {
        this.type = type;
        BookModel book = BookModel.of(type);
        double mach = cruiseMach();
        double mass = book.usual().mass();
        design = new Air(
                mass * Units.G / (DESIGN_LIFT * type.wingAreaM2() * 0.7 * mach * mach),
                book.usual().air().temperature(),
                mach);
        inducedFactor = 1.25 * book.inducedDragFactor(design);
        leastDrag = 1.02 * book.dragCoefficient(design, DESIGN_LIFT)
                - inducedFactor * Math.pow(DESIGN_LIFT - LIFT_AT_LEAST_DRAG, 2)
                - waveDrag(mach, DESIGN_LIFT);
        designThrust = book.drag(design, mass) / type.engines();
        designFuelFlow = 1.015 * book.fuelFlow(design, mass) / type.engines();
    }

    /** The Mach number that airlines usually fly the type at. */
    public double cruiseMach() {
        return type.designMach() + 0.025;
    }

    /** An offset polar, with turbulent skin friction and Lock's fourth-power drag rise. */
    public double dragCoefficient(Air air, double cl) {
        double friction = Math.pow(unitReynolds(design) / unitReynolds(air), 0.11);
        double excessLift = cl - LIFT_AT_LEAST_DRAG;
        return leastDrag * friction + inducedFactor * excessLift * excessLift + waveDrag(air.mach(), cl);
    }

    public double angleOfAttack(double mach, double cl) {
        return ZERO_LIFT_ALPHA + cl * Math.sqrt(1 - 0.7 * mach * mach) / 4.7;
    }

    /** The fan speed, as a fraction, at which one engine gives {@code thrust}. Wear does not change it. */
    public double fanSpeed(Air air, double thrust) {
        double load = load(air, thrust);
        return DESIGN_FAN_SPEED
                * (0.25 + 0.75 * Math.sqrt(load) - 0.02 * (load - 1) * (load - 1))
                * Math.sqrt(air.theta());
    }

    public double pressureRatio(Air air, double thrust) {
        return 0.85 + 0.45 * load(air, thrust);
    }

    /** The exhaust gas temperature of one new engine that gives {@code thrust}. */
    double exhaustTemperature(Air air, double thrust) {
        return (540 + 400 * load(air, thrust)) * Math.pow(air.theta(), 0.93);
    }

    /** The stabiliser's angle at the usual centre of gravity. */
    double stabiliser(double mach, double cl) {
        return (1 - 4 * (cl - DESIGN_LIFT) - 5 * (mach - design.mach())) * Units.DEGREE;
    }

    /** Fuel flow of one new engine that gives {@code thrust}. */
    public double fuelFlow(Air air, double thrust) {
        double load = load(air, thrust);
        return designFuelFlow
                * (0.14 + 0.72 * load + 0.14 * load * load)
                * air.delta()
                / design.delta()
                * Math.pow(air.theta() / design.theta(), THETA_EXPONENT)
                * (1 + (type.hasPropellers() ? 0 : 0.15 * (air.mach() - design.mach())));
    }

    /** How much of an engine's own idle setting shows in its flow at this thrust. */
    double idling(Air air, double thrust) {
        return Math.exp(-load(air, thrust) / 0.25);
    }

    /** Of one engine of a turboprop, over its rating. By momentum theory, which also holds at rest. */
    double power(Air air, double thrust) {
        AircraftType.Turboprop figures = Objects.requireNonNull(type.turboprop());
        double density = air.pressure() / (Atmosphere.GAS_CONSTANT * air.temperature());
        double speed = air.trueAirspeed();
        double throughDisc =
                speed / 2 + Math.sqrt(speed * speed / 4 + Math.max(thrust, 0) / (2 * density * figures.discArea()));
        return Math.max(thrust, 0) * throughDisc / BLADE_EFFICIENCY / (1000 * figures.ratedPowerKw());
    }

    /** Corrected shaft power or gross thrust over its design value; ram drag grows with Mach. */
    private double load(Air air, double thrust) {
        if (type.hasPropellers()) {
            return air.correctedFuelFlow(power(air, thrust)) / design.correctedFuelFlow(power(design, designThrust));
        }
        double corrected = Math.max(thrust, 0) / designThrust * design.delta() / air.delta();
        return corrected * (1 + 0.9 * air.mach()) / (1 + 0.9 * design.mach());
    }

    private double waveDrag(double mach, double cl) {
        double critical = cruiseMach() - 0.075 - 0.14 * (cl - DESIGN_LIFT);
        return type.hasPropellers() ? 0 : 20 * Math.pow(Math.max(mach - critical, 0), 4);
    }

    private static double unitReynolds(Air air) {
        return air.pressure() * air.mach() / (Math.sqrt(air.temperature()) * Atmosphere.viscosity(air.temperature()));
    }
}

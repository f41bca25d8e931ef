package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.Gravity;
import dev.dragwatch.aero.Units;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The true forces on an aircraft that flies a {@link Trajectory}, and what its engines do to give them. */
public final class SimulatedFlight {
    private static final double ROLLING_FRICTION = 0.008;

    final Trajectory path;
    final double takeoffFuel;
    final AircraftState state;
    final double[] gamma;
    final double[] alpha;
    final double[] mass;
    final double[] ax;
    final double[] az;
    /** The fan's speed, or a turboprop's torque, as a fraction. */
    final double[] gauge;

    final double[][] fuelFlow;
    final double[] exhaustTemperature;
    final double[] stabiliser;

    /** Whether its last engine is shut down for the taxi in. */
    final boolean taxisOnFewer;

    // From take-off to landing: its fuel, and what a new aircraft of the listed mass would burn on its path.
    double tripFuel;
    double cleanTripFuel;

    private final double[] cl;
    private final double[] cd;
    private final double[] thrust;
    final AircraftType type;
    private final TruePhysics physics;

    /** {@code extraDrag} is a further factor on drag by second, for a fault that appears in flight. */
    public SimulatedFlight(
            AircraftType type,
            FlightPlan plan,
            AircraftState state,
            IntToDoubleFunction extraDrag,
            SplittableRandom random) {
        this.type = type;
        takeoffFuel = takeoffFuel(type, plan.seconds());
        this.state = state;
        physics = new TruePhysics(type);
        path = new Trajectory(plan, Pace.of(type), random);
        taxisOnFewer = plan.whole() && type.engines() > 1 && random.nextDouble() < 0.4;
        int n = plan.seconds();
        gamma = new double[n];
        alpha = new double[n];
        mass = new double[n];
        ax = new double[n];
        az = new double[n];
        gauge = new double[n];
        exhaustTemperature = new double[n];
        stabiliser = new double[n];
        fuelFlow = new double[type.engines()][n];
        cl = new double[n];
        cd = new double[n];
        thrust = new double[n];
        for (int t = 0; t < n; t++) {
            double climb =
                    rate(path.altitude, t) * path.temperature[t] / Atmosphere.standardTemperature(path.altitude[t]);
            gamma[t] = path.isOnTheGround(t) ? 0 : Math.asin(climb / path.airspeed(t)) + state.pressureSlope();
        }
        for (int t = 0; t < n; t++) {
            mass[t] = t == 0 ? plan.takeoffMass() : mass[t - 1] - totalFuelFlow(t - 1);
            balance(t, state.drag() * extraDrag.applyAsDouble(t));
        }
    }

    /** The same for every flight of a length: the trip and a reserve. */
    static double takeoffFuel(AircraftType type, int seconds) {
        return (0.06 + 0.03 * seconds / Units.HOUR) * type.maxTakeoffMassKg();
    }

    public double[] liftCoefficient() {
        return cl;
    }

    public double[] dragCoefficient() {
        return cd;
    }

    /** Fuel flow per unit of thrust, by second. */
    public double[] tsfc() {
        return IntStream.range(0, thrust.length)
                .mapToDouble(t -> totalFuelFlow(t) / thrust[t])
                .toArray();
    }

    boolean isShutDown(int engine, int second) {
        return taxisOnFewer && engine == fuelFlow.length - 1 && path.isTaxiing(second) && second > path.seconds / 2;
    }

    private double totalFuelFlow(int t) {
        double sum = 0;
        for (double[] engine : fuelFlow) {
            sum += engine[t];
        }
        return sum;
    }

    private void balance(int t, double dragFactor) {
        Air air = path.air(t);
        double gravity = Gravity.apparent(path.latitude[t], path.altitude[t], path.groundSpeed(t), path.east[t]);
        // North and east turn under an aircraft that flies straight.
        double turning = path.east[t] * Math.tan(path.latitude[t]) / Gravity.EARTH_RADIUS;
        double along = (rate(path.north, t) + turning * path.east[t]) * Math.cos(path.heading[t])
                + (rate(path.east, t) - turning * path.north[t]) * Math.sin(path.heading[t])
                + gravity * Math.sin(gamma[t]);
        double across = (gravity * Math.cos(gamma[t]) + air.trueAirspeed() * rate(gamma, t)) / Math.cos(path.roll[t]);
        double scale = air.dynamicPressure() * type.wingAreaM2();
        GateToGate whole = path.whole;
        double flaps = whole == null ? 0 : whole.flaps(t);
        double extraDrag = 0.03 * flaps + (whole != null && whole.isGearDown(t) ? 0.015 : 0);
        boolean rolling = path.isOnTheGround(t);
        double force = mass[t] * (along + (rolling ? ROLLING_FRICTION * gravity : 0));
        // Below idle, the brakes take the rest.
        double idle = 0.002 * mass[t] * Units.G;
        double thrustLift = 0;
        for (int pass = 0; pass < 2; pass++) {
            cl[t] = rolling ? 0 : (mass[t] * across - thrustLift) / scale;
            alpha[t] = rolling
                    ? 0
                    : physics.angleOfAttack(
                            air.mach(), (cl[t] - flaps) * state.trim().wingLift());
            cd[t] = dragFactor * physics.dragCoefficient(air, cl[t]) + extraDrag;
            thrust[t] = Math.max(scale * cd[t] + force, idle) / Math.cos(alpha[t] + type.thrustAngle());
            thrustLift = thrust[t] * Math.sin(alpha[t] + type.thrustAngle());
        }
        ax[t] = along * Math.cos(alpha[t]) + across * Math.sin(alpha[t]);
        az[t] = across * Math.cos(alpha[t]) - along * Math.sin(alpha[t]);
        gauge[t] = type.hasPropellers()
                ? physics.power(air, thrust[t] / type.engines()) / TruePhysics.PROPELLER_SPEED
                : Math.min(1.08, physics.fanSpeed(air, thrust[t] / type.engines()));
        exhaustTemperature[t] = physics.exhaustTemperature(air, thrust[t] / type.engines());
        stabiliser[t] = physics.stabiliser(air.mach(), cl[t]) + state.trim().stabiliser();
        double newEngine = physics.fuelFlow(air, thrust[t] / type.engines());
        double idling = physics.idling(air, thrust[t] / type.engines());
        for (int engine = 0; engine < fuelFlow.length; engine++) {
            AircraftState.Engine own = state.engines().get(engine);
            fuelFlow[engine][t] = isShutDown(engine, t) ? 0 : newEngine * own.flow() * (1 + idling * own.idle());
        }
        if (whole != null && !path.isTaxiing(t)) {
            double listed = 1 + state.errors().mass();
            double clean =
                    Math.max(scale * (physics.dragCoefficient(air, listed * cl[t]) + extraDrag) + listed * force, idle);
            tripFuel += totalFuelFlow(t);
            cleanTripFuel += type.engines()
                    * physics.fuelFlow(air, clean / Math.cos(alpha[t] + type.thrustAngle()) / type.engines());
        }
    }

    static double rate(double[] values, int t) {
        int before = Math.max(t - 1, 0);
        int after = Math.min(t + 1, values.length - 1);
        return (values[after] - values[before]) / (after - before);
    }
}

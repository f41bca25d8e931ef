package dev.dragwatch.performance.model;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.estimation.measurement.SensorSummary;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.phases.ClimbSummary;
import dev.dragwatch.phases.Measurement;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A flight's cruise and climb as the model sees them. What it lacks is NaN.
 *
 * @param conditions the lift coefficient, Mach number, pressure and temperature, the climb's, the source, and then each engine's gauge. Each is
 *     measured from a usual cruise, in units of about its spread in an airline's flights
 * @param gauge what the engines' channels are measured against; with none, they are left out
 */
public record Observation(double[] conditions, PowerGauge gauge, double[] values) {

    static final int LIFT = 0;
    static final int MACH = 1;
    static final int PRESSURE = 2;
    static final int TEMPERATURE = 3;

    // The climb's, of which the deviation is from the standard temperature.
    static final int CLIMB_THRUST = 4;
    static final int CLIMB_MACH = 5;
    static final int CLIMB_HEIGHT = 6;
    static final int CLIMB_DEVIATION = 7;
    static final int CLIMB_LIFT = 8;
    static final int CLIMB_SPREAD = 9;
    /** One for a cruise report, and zero for a recording. */
    static final int REPORTED = 10;

    private static final double CLIMB_THRUST_RATIO = 1.1;
    private static final double CLIMB_MACH_RATIO = 0.8;
    private static final double CLIMB_PRESSURE_RATIO = 2;
    private static final double LOG_THRUST_UNIT = 0.1;
    private static final double CLIMB_MACH_UNIT = 0.05;
    private static final double SPREAD_UNIT = 2000;

    private static final double LIFT_UNIT = 0.06;
    private static final double MACH_UNIT = 0.02;
    private static final double LOG_PRESSURE_UNIT = 0.15;
    private static final double KELVIN_UNIT = 10;
    private static final double LOG_GAUGE_UNIT = 0.05;

    /**
     * What is added to the recorded mass, as a share of it, and to the Mach number and the total temperature.
     *
     * @param staticPort whether the Mach number is wrong because the static pressure is, and not the total pressure
     */
    record Misreading(double mass, double mach, boolean staticPort, double temperature) {
        static final Misreading NONE = new Misreading(0, 0, false, 0);

        Air of(Air recorded) {
            Air air = recorded.misread(mach, temperature);
            return staticPort ? air.withTotalPressureOf(recorded) : air;
        }
    }

    /**
     * What other flights say of this one's air data. Each is NaN where there are none.
     *
     * @param airspeedError from the wind triangle with the tail's flight before
     * @param sistersIsaDeviation the mean of the other tails' flights that day
     */
    public record AirChecks(double airspeedError, double sistersIsaDeviation) {}

    public static Observation of(Measurements flight, AircraftType type, PowerGauge gauge, AirChecks checks) {
        return of(flight, type, gauge, checks, Misreading.NONE);
    }

    /** The same flight, had its instruments read otherwise. */
    static Observation of(
            Measurements flight, AircraftType type, PowerGauge gauge, AirChecks checks, Misreading error) {
        Observation seen = new Observation(
                new double[power(type.engines()) + 1], gauge, new double[Channel.count(type.engines())]);
        Arrays.fill(seen.conditions, Double.NaN);
        Arrays.fill(seen.values, Double.NaN);
        CruiseSummary cruise = flight.cruise();
        if (cruise != null) {
            seen.add(cruise, type, checks, error);
        }
        ClimbSummary climb = flight.climb();
        if (climb != null) {
            seen.add(
                    error.equals(Misreading.NONE)
                            ? climb
                            : climb.readAs(error.of(climb.air()), climb.mass() * (1 + error.mass()), type),
                    type);
        }
        return seen;
    }

    /** Its thrust, pressure and Mach number are held against multiples of a usual cruise's. */
    private void add(ClimbSummary climb, AircraftType type) {
        BookModel book = BookModel.of(type);
        Air usual = book.usual().air();
        Air air = climb.air();
        double logPressure = Math.log(air.pressure() / usual.pressure());
        conditions[CLIMB_THRUST] =
                (Math.log(climb.thrust(type) / book.drag(usual, book.usual().mass()) / CLIMB_THRUST_RATIO)
                                - logPressure)
                        / LOG_THRUST_UNIT;
        conditions[CLIMB_MACH] = (air.mach() - CLIMB_MACH_RATIO * usual.mach()) / CLIMB_MACH_UNIT;
        conditions[CLIMB_HEIGHT] = (Math.log(CLIMB_PRESSURE_RATIO) - logPressure) / LOG_PRESSURE_UNIT;
        conditions[CLIMB_DEVIATION] =
                (air.temperature() - Atmosphere.standardTemperature(climb.pressureAltitude())) / KELVIN_UNIT;
        conditions[CLIMB_LIFT] = (book.liftCoefficient(air, climb.mass()) - BookModel.USUAL_LIFT) / LIFT_UNIT;
        conditions[CLIMB_SPREAD] = Math.pow(climb.altitudeSpread() / SPREAD_UNIT, 2) - 1;
        values[Channel.CLIMB.index()] = Math.log1p(climb.fuelDeviation());
    }

    private void add(CruiseSummary cruise, AircraftType type, AirChecks checks, Misreading error) {
        BookModel book = BookModel.of(type);
        Air usual = book.usual().air();
        Air recorded = cruise.air();
        Air air = error.of(recorded);
        double cl = cruise.cl() * (1 + error.mass()) * recorded.dynamicPressure() / air.dynamicPressure();
        conditions[LIFT] = (cl - BookModel.USUAL_LIFT) / LIFT_UNIT;
        conditions[MACH] = (air.mach() - usual.mach()) / MACH_UNIT;
        conditions[PRESSURE] = Math.log(air.pressure() / usual.pressure()) / LOG_PRESSURE_UNIT;
        double isaDeviation = cruise.isaDeviation() + air.temperature() - recorded.temperature();
        conditions[TEMPERATURE] = isaDeviation / KELVIN_UNIT;

        conditions[REPORTED] = cruise.origin() == Measurement.Origin.RECORDING ? 0 : 1;
        Witnesses witnesses = cruise.witnesses();
        SensorSummary sensors = cruise.sensors();

        values[Channel.FUEL.index()] = Math.log1p(cruise.fuelDeviation()) + bookChange(cruise, book, air, error);
        values[Channel.PITCH.index()] = witnesses.angleOfAttack() - cl / book.liftSlope(air.mach());
        values[Channel.STABILISER.index()] = witnesses.stabiliser();
        values[Channel.VANES.index()] = sensors.vaneOffset();
        values[Channel.VANE_SPLIT.index()] = sensors.vaneSplit();
        values[Channel.LONGITUDINAL.index()] = sensors.longitudinalOffset();
        values[Channel.NORMAL.index()] = sensors.normalOffset();
        values[Channel.FUEL_MISMATCH.index()] = Math.log1p(sensors.fuelMismatch());
        values[Channel.AILERON.index()] = witnesses.aileron();
        values[Channel.RUDDER.index()] = witnesses.rudder();
        values[Channel.AIRSPEED.index()] = checks.airspeedError() + air.trueAirspeed() - recorded.trueAirspeed();
        values[Channel.AIR_TEMPERATURE.index()] = isaDeviation - checks.sistersIsaDeviation();
        double theta = error.equals(Misreading.NONE) ? 0 : Math.log(recorded.theta() / air.theta());
        double delta = error.mach() == 0 ? 0 : Math.log(recorded.delta() / air.delta());
        for (int position = 1; position <= type.engines() && gauge != PowerGauge.NONE; position++) {
            EngineSummary engine = cruise.engines().get(position - 1);
            double power = Math.log(gauge.reading(engine)) + gauge.gain(theta, delta);
            conditions[power(position)] = power / LOG_GAUGE_UNIT;
            values[Channel.FLOW.index(position)] =
                    Math.log(engine.correctedFuelFlow()) + delta + theta / 2 - PowerGauge.FLOW_EXPONENT * power;
            values[Channel.EXHAUST.index(position)] = Math.log(engine.correctedEgt()) + theta - power;
        }
    }

    /** A result of release 1.0.0 was reckoned at standard gravity.  */
    private static double bookChange(CruiseSummary cruise, BookModel book, Air air, Misreading error) {
        double gravity = cruise.witnesses().gravity();
        boolean standard = Double.isNaN(gravity);
        if (!standard && error.equals(Misreading.NONE)) {
            return 0;
        }

        return Math.log(book.fuelFlow(cruise.air(), cruise.mass() * (standard ? 1 : gravity / Units.G))
                / book.fuelFlow(air, cruise.mass() * (1 + error.mass()) * cruise.apparentGravity() / Units.G));
    }

    /** Those that it was made with. */
    AirChecks checks() {
        return new AirChecks(
                values[Channel.AIRSPEED.index()],
                KELVIN_UNIT * conditions[TEMPERATURE] - values[Channel.AIR_TEMPERATURE.index()]);
    }

    static int power(int engine) {
        return REPORTED + engine;
    }

    /** In kelvins, as it would be read in a usual cruise. */
    public double exhaustTemperature(int engine) {
        return gauge.usualTheta
                * Math.exp(values[Channel.EXHAUST.index(engine)] + LOG_GAUGE_UNIT * conditions[power(engine)]);
    }

    public boolean isUsable() {
        return Double.isNaN(conditions[LIFT])
                ? Double.isFinite(values[Channel.CLIMB.index()])
                : Double.isFinite(Arrays.stream(conditions, 0, CLIMB_THRUST).sum()
                        + values[Channel.FUEL.index()]
                        + (gauge == PowerGauge.NONE
                                ? 0
                                : Arrays.stream(conditions, power(1), conditions.length)
                                        .sum()));
    }

    /** The channels that it has. */
    public int[] channels() {
        return IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .toArray();
    }
}

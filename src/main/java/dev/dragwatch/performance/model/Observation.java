package dev.dragwatch.performance.model;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.estimation.EngineSummary;
import dev.dragwatch.estimation.SensorSummary;
import dev.dragwatch.estimation.Witnesses;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An accepted flight as the model sees it.
 *
 * @param conditions the lift coefficient, Mach number, pressure and temperature, and then each engine's N1 or EPR. Each is
 *     measured from a usual cruise, in units of about its spread in an airline's flights
 * @param gauge what the engines' channels are measured against; with none, they are left out
 */
public record Observation(double[] conditions, PowerGauge gauge, double[] values) {

    static final int LIFT = 0;
    static final int MACH = 1;
    static final int PRESSURE = 2;
    static final int TEMPERATURE = 3;

    private static final double USUAL_LIFT = 0.5;
    private static final double USUAL_LOAD = 0.85;
    private static final double USUAL_THETA = 0.86;
    private static final double LIFT_UNIT = 0.06;
    private static final double MACH_UNIT = 0.02;
    private static final double LOG_PRESSURE_UNIT = 0.15;
    private static final double KELVIN_UNIT = 10;
    private static final double LOG_GAUGE_UNIT = 0.05;

    /** Corrected flow goes roughly with this power of either gauge, and exhaust temperature with the first. The curves learn the rest. */
    private static final double FLOW_EXPONENT = 2.8;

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

    public static Observation of(CruiseSummary cruise, AircraftType type, PowerGauge gauge, AirChecks checks) {
        return of(cruise, type, gauge, checks, Misreading.NONE);
    }

    /** The same flight, had its instruments read otherwise. */
    static Observation of(
            CruiseSummary cruise, AircraftType type, PowerGauge gauge, AirChecks checks, Misreading error) {
        BookModel book = new BookModel(type);
        Air recorded = cruise.air();
        Air air = error.of(recorded);
        double cl = cruise.cl() * (1 + error.mass()) * recorded.dynamicPressure() / air.dynamicPressure();
        double usualMach = type.designMach() + MACH_UNIT;
        double usualPressure = USUAL_LOAD
                * type.maxTakeoffMassKg()
                * Units.G
                / (USUAL_LIFT * type.wingAreaM2() * Atmosphere.dynamicPressure(1, usualMach));
        double[] conditions = new double[power(type.engines()) + 1];
        conditions[LIFT] = (cl - USUAL_LIFT) / LIFT_UNIT;
        conditions[MACH] = (air.mach() - usualMach) / MACH_UNIT;
        conditions[PRESSURE] = Math.log(air.pressure() / usualPressure) / LOG_PRESSURE_UNIT;
        double isaDeviation = cruise.isaDeviation() + air.temperature() - recorded.temperature();
        conditions[TEMPERATURE] = isaDeviation / KELVIN_UNIT;

        Witnesses witnesses = cruise.witnesses();
        SensorSummary sensors = cruise.sensors();
        double[] values = new double[Channel.count(type.engines())];
        Arrays.fill(values, Double.NaN);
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
            double power = Math.log(gauge.reading(engine)) + (gauge == PowerGauge.N1 ? theta / 2 : 0);
            conditions[power(position)] = power / LOG_GAUGE_UNIT;
            values[Channel.FLOW.index(position)] =
                    Math.log(engine.correctedFuelFlow()) + delta + theta / 2 - FLOW_EXPONENT * power;
            values[Channel.EXHAUST.index(position)] = Math.log(engine.correctedEgt()) + theta - power;
        }
        return new Observation(conditions, gauge, values);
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
    AirChecks checks(CruiseSummary cruise) {
        return new AirChecks(
                values[Channel.AIRSPEED.index()], cruise.isaDeviation() - values[Channel.AIR_TEMPERATURE.index()]);
    }

    static int power(int engine) {
        return TEMPERATURE + engine;
    }

    /** In kelvins, as it would be read in a usual cruise. */
    public double exhaustTemperature(int engine) {
        return USUAL_THETA
                * Math.exp(values[Channel.EXHAUST.index(engine)] + LOG_GAUGE_UNIT * conditions[power(engine)]);
    }

    public boolean isUsable() {
        return Double.isFinite(Arrays.stream(conditions).sum() + values[Channel.FUEL.index()]);
    }

    /** The channels that it has. */
    public int[] channels() {
        return IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .toArray();
    }
}

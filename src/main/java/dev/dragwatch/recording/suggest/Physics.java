package dev.dragwatch.recording.suggest;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.mapping.Dimension;
import dev.dragwatch.recording.mapping.SignalRule;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds a guess against those made before it. A misfit is in tolerances, so one or less passes; NaN is a guess that nothing tests. */
final class Physics {
    private static final double USUAL_MACH = 0.72;
    private static final double ISA_TOLERANCE_K = 25;
    private static final double AIRSPEED_TOLERANCE = 0.04;

    /** Under half the way from kilograms to pounds. */
    private static final double MASS_UNIT_TOLERANCE = Math.log(1.45);

    /** Meters and gauges agree within this, and a sum that lacks a tank in use does not. */
    private static final double CLOSE_BURN = 0.15;

    private final @Nullable AircraftType type;
    private final Map<Signal, IntToDoubleFunction> known = new EnumMap<>(Signal.class);
    /** Whether each second is a cruise report, which has nothing to do with the next. */
    private final boolean reports;

    private int[] aloft;
    private int[] high;

    /** What a guess was held against, and how it did. One that is not {@code close} tells its unit, and no more. */
    record Check(double misfit, String against, boolean close) {
        Check(double misfit, String against) {
            this(misfit, against, true);
        }

        static final Check NONE = new Check(Double.NaN, "");
    }

    Physics(int seconds, @Nullable AircraftType type, boolean reports) {
        this.reports = reports;
        this.type = type;
        aloft = IntStream.range(0, seconds).toArray();
        high = aloft;
    }

    /** Later checks keep to the upper half of the flight's heights, and cruise is the level flight there. */
    void lookAloft(IntToDoubleFunction altitude) {
        double[] sorted = Arrays.stream(aloft)
                .mapToDouble(altitude)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (sorted.length > 0 && !reports) {
            double top = sorted[sorted.length * 9 / 10];
            double middle = (top + sorted[sorted.length / 20]) / 2;
            aloft = Arrays.stream(aloft)
                    .filter(i -> altitude.applyAsDouble(i) >= middle)
                    .toArray();
            int[] level = Arrays.stream(aloft)
                    .filter(i -> Math.abs(altitude.applyAsDouble(i + 60) - altitude.applyAsDouble(i))
                            <= 0.003 * Math.abs(top))
                    .toArray();
            high = level.length < 60 ? aloft : level;
        }
    }

    void accept(Signal signal, IntToDoubleFunction values) {
        known.put(signal, values);
    }

    double inCruise(IntToDoubleFunction values) {
        return SignalMath.median(high, values);
    }

    /** Whether most of the cruise is at altitudes that pass a test. */
    boolean cruisesAt(IntToDoubleFunction altitude, DoublePredicate level) {
        return inCruise(i -> Double.isNaN(altitude.applyAsDouble(i))
                        ? Double.NaN
                        : level.test(altitude.applyAsDouble(i)) ? 1 : 0)
                > 0.5;
    }

    /** Whether an aircraft in flight could have these values at all. */
    boolean isPossible(Signal signal, IntToDoubleFunction values) {
        double usual = inCruise(values);
        SignalRule rule = SignalRule.of(signal);
        return usual >= rule.low()
                && usual <= rule.high()
                && switch (signal) {
                    case MACH -> usual > 0.15;
                    case TRUE_AIRSPEED, CALIBRATED_AIRSPEED, GROUND_SPEED -> usual > 50 && usual < 370;
                    case LONGITUDINAL_ACCELERATION -> Math.abs(usual) < 0.25 * Units.G;
                    case PITCH, ROLL, FLIGHT_PATH_ANGLE -> Math.abs(usual) < 15 * Units.DEGREE;
                    default -> rule.quantity() != Dimension.PERCENTAGE || usual > 0.3;
                };
    }

    Check check(Signal signal, IntToDoubleFunction values) {
        return switch (signal) {
            case TOTAL_TEMPERATURE, STATIC_TEMPERATURE -> temperature(signal, values);
            case TRUE_AIRSPEED ->
                ratio(
                        values,
                        i -> mach(i) * Atmosphere.speedOfSound(air(i)),
                        AIRSPEED_TOLERANCE,
                        "Mach and the temperature");
            case CALIBRATED_AIRSPEED ->
                ratio(
                        i -> Atmosphere.machFromCalibratedAirspeed(
                                values.applyAsDouble(i),
                                Atmosphere.pressure(at(Signal.PRESSURE_ALTITUDE).applyAsDouble(i))),
                        this::mach,
                        AIRSPEED_TOLERANCE,
                        "Mach at that height");
            case GROUND_SPEED -> ratio(values, i -> mach(i) * Atmosphere.speedOfSound(air(i)), 0.4, "the airspeed");
            case GROSS_MASS ->
                type == null ? Check.NONE : ratio(values, i -> usualMass(), MASS_UNIT_TOLERANCE, "the type's weights");
            case FUEL_QUANTITY -> burn(values, this::flow);
            case FUEL_FLOW_1, FUEL_FLOW_TOTAL ->
                firstFlow(
                        signal == Signal.FUEL_FLOW_TOTAL || type == null
                                ? values
                                : i -> values.applyAsDouble(i) * engines(),
                        signal);
            case FUEL_FLOW_2, FUEL_FLOW_3, FUEL_FLOW_4 ->
                ratio(values, at(Signal.FUEL_FLOW_1), 0.3, "the first engine's");
            case NORMAL_ACCELERATION ->
                Math.abs(inCruise(values)) < 0.02 * Units.G
                        ? Check.NONE
                        : ratio(i -> Math.abs(values.applyAsDouble(i)), i -> Units.G, 0.2, "gravity");
            default -> Check.NONE;
        };
    }

    /** Of all the flows that have been accepted, against the loss of weight, or else of fuel. */
    double burnMisfit() {
        double misfit = burn(at(Signal.GROSS_MASS), this::flow).misfit();
        return Double.isNaN(misfit) ? burn(at(Signal.FUEL_QUANTITY), this::flow).misfit() : misfit;
    }

    private Check temperature(Signal signal, IntToDoubleFunction values) {
        IntToDoubleFunction altitude = at(Signal.PRESSURE_ALTITUDE);
        return new Check(
                SignalMath.median(
                                aloft,
                                i -> Math.abs(values.applyAsDouble(i) / heating(signal, i)
                                        - Atmosphere.standardTemperature(altitude.applyAsDouble(i))))
                        / ISA_TOLERANCE_K,
                "the standard atmosphere, with " + (signal == Signal.TOTAL_TEMPERATURE ? "total" : "static")
                        + " temperature against altitude");
    }

    private Check firstFlow(IntToDoubleFunction total, Signal signal) {
        Check burnt =
                type == null && signal != Signal.FUEL_FLOW_TOTAL ? Check.NONE : burn(at(Signal.GROSS_MASS), total);
        if (type == null || !Double.isNaN(burnt.misfit())) {
            return burnt;
        }
        BookModel book = BookModel.of(type);
        return ratio(
                total,
                i -> Double.isNaN(air(i) + mach(i))
                        ? Double.NaN
                        : book.fuelFlow(
                                Air.at(at(Signal.PRESSURE_ALTITUDE).applyAsDouble(i), air(i), mach(i)), usualMass()),
                MASS_UNIT_TOLERANCE,
                "the type's book fuel flow");
    }

    /** Over each five minutes, so that neither a dropout nor a stop for fuel counts. */
    private Check burn(IntToDoubleFunction mass, IntToDoubleFunction flow) {
        if (reports) {
            return Check.NONE;
        }
        int span = 300;
        double ratio = SignalMath.median(
                aloft,
                i -> IntStream.range(0, 10)
                                .mapToDouble(k -> flow.applyAsDouble(i + k * span / 10))
                                .sum()
                        * span
                        / 10
                        / (mass.applyAsDouble(i) - mass.applyAsDouble(i + span)));
        return new Check(
                ratio <= 0 ? Double.POSITIVE_INFINITY : Math.abs(Math.log(ratio)) / MASS_UNIT_TOLERANCE,
                "fuel burnt and weight lost",
                Math.abs(Math.log(ratio)) < CLOSE_BURN);
    }

    private Check ratio(IntToDoubleFunction values, IntToDoubleFunction expected, double tolerance, String against) {
        return new Check(
                Math.abs(Math.log(inCruise(i -> values.applyAsDouble(i) / expected.applyAsDouble(i)))) / tolerance,
                against);
    }

    private double flow(int second) {
        return known.containsKey(Signal.FUEL_FLOW_1)
                ? Signal.FUEL_FLOWS.stream()
                        .filter(known::containsKey)
                        .mapToDouble(engine -> at(engine).applyAsDouble(second))
                        .sum()
                : at(Signal.FUEL_FLOW_TOTAL).applyAsDouble(second);
    }

    private double usualMass() {
        AircraftType book = Objects.requireNonNull(type);
        return Math.sqrt(1.15 * book.emptyMassKg() * book.maxTakeoffMassKg());
    }

    private int engines() {
        return Objects.requireNonNull(type).engines();
    }

    private double mach(int second) {
        double mach = at(Signal.MACH).applyAsDouble(second);
        double airspeed = at(Signal.TRUE_AIRSPEED).applyAsDouble(second);
        return !Double.isNaN(mach) ? mach : airspeed / Atmosphere.speedOfSound(air(second));
    }

    private double air(int second) {
        double air = at(Signal.STATIC_TEMPERATURE).applyAsDouble(second);
        return Double.isNaN(air)
                ? at(Signal.TOTAL_TEMPERATURE).applyAsDouble(second) / heating(Signal.TOTAL_TEMPERATURE, second)
                : air;
    }

    private double heating(Signal signal, int second) {
        double mach = at(Signal.MACH).applyAsDouble(second);
        return signal == Signal.STATIC_TEMPERATURE
                ? 1
                : Atmosphere.totalTemperatureRatio(Double.isNaN(mach) ? USUAL_MACH : mach);
    }

    private IntToDoubleFunction at(Signal signal) {
        return known.getOrDefault(signal, second -> Double.NaN);
    }
}

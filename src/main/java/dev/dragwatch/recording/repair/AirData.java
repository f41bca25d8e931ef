package dev.dragwatch.recording.repair;

import static dev.dragwatch.recording.Signal.CALIBRATED_AIRSPEED;
import static dev.dragwatch.recording.Signal.GROUND_SPEED;
import static dev.dragwatch.recording.Signal.MACH;
import static dev.dragwatch.recording.Signal.PRESSURE_ALTITUDE;
import static dev.dragwatch.recording.Signal.STATIC_TEMPERATURE;
import static dev.dragwatch.recording.Signal.TOTAL_TEMPERATURE;
import static dev.dragwatch.recording.Signal.TRUE_AIRSPEED;

import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Completes Mach, true airspeed and static temperature from what was recorded, and checks that they agree. */
final class AirData {
    static final double SPECIFIC_HEAT = 3.5 * Atmosphere.GAS_CONSTANT;

    /** A source gives way to the next when it covers less than this share of what that one does. */
    private static final double COMPARABLE_COVERAGE = 0.9;

    /** Air-data errors are a percent or two; the nearest wrong unit, mph for knots, is 15. */
    private static final double SPEED_TOLERANCE = 0.06;

    /** An air data computer derives true airspeed from Mach and temperature, so these agree closely. This is 7 K. */
    private static final double DERIVED_TOLERANCE = 0.015;

    private static final double TEMPERATURE_TOLERANCE = 8;
    private static final double FURTHEST_FROM_STANDARD = 35;
    private static final double ABOVE_SURFACE_WEATHER = 2500;
    /** The hottest airfields are 38 K above standard. */
    private static final double HOTTEST_NEAR_SURFACE = 42;
    /** 400 kt, above every airliner's limit. */
    private static final double FASTEST_CALIBRATED = 206;

    private static final double FASTEST_MACH = 0.95;
    private static final double CRUISING_MACH = 0.5;
    private static final double STRONGEST_WIND_SHARE = 0.6;

    private final Signals signals;
    private final Airborne airborne;
    private final List<String> problems;

    private AirData(Signals signals, Airborne airborne, List<String> problems) {
        this.signals = signals;
        this.airborne = airborne;
        this.problems = problems;
    }

    /** Adds each contradiction to {@code problems}, as a sentence. */
    static void complete(Signals signals, Airborne airborne, List<String> problems) {
        new AirData(signals, airborne, problems).complete();
    }

    private void complete() {
        // Total temperature is what the probe measures; static is computed on board, often coarsely or seldom.
        Signal temperature = best(TOTAL_TEMPERATURE, STATIC_TEMPERATURE);
        // Mach from calibrated airspeed needs no temperature, but a knot of it is coarser than a knot of true airspeed.
        Signal speed = signals.has(PRESSURE_ALTITUDE)
                ? best(MACH, TRUE_AIRSPEED, CALIBRATED_AIRSPEED)
                : best(MACH, TRUE_AIRSPEED);
        if (temperature == null || speed == null) {
            return;
        }
        double[] mach = mach(speed, temperature);
        double[] recorded = signals.get(temperature);
        double[] air = temperature == STATIC_TEMPERATURE
                ? recorded
                : SignalMath.of(mach.length, i -> recorded[i] / Atmosphere.totalTemperatureRatio(mach[i]));
        check(speed, temperature, mach, air);
        signals.put(MACH, mach);
        signals.put(STATIC_TEMPERATURE, air);
        if (best(TRUE_AIRSPEED, speed) != TRUE_AIRSPEED) {
            signals.put(TRUE_AIRSPEED, SignalMath.of(mach.length, i -> mach[i] * Atmosphere.speedOfSound(air[i])));
        }
        if (signals.has(GROUND_SPEED)) {
            double[] ground = signals.get(GROUND_SPEED);
            double[] airspeed = signals.get(TRUE_AIRSPEED);
            double ratio = median(i -> ground[i] / airspeed[i]);
            DoublePredicate impossible =
                    share -> share > 1 + STRONGEST_WIND_SHARE || share < 1 / (1.2 + STRONGEST_WIND_SHARE);
            // A wrong unit lasts throughout, and spoofing does not.
            if (problems.isEmpty()
                    && impossible.test(ratio)
                    && airborne.where(i -> ground[i] > 0 && !impossible.test(ground[i] / airspeed[i])).length
                            < airborne.seconds().length / 20) {
                signals.drop(
                        GROUND_SPEED, Messages.format("is %.2f times the true airspeed, so its unit is wrong", ratio));
            }
        }
    }

    private @Nullable Signal best(Signal... inOrderOfPreference) {
        Signal best = null;
        for (Signal signal : inOrderOfPreference) {
            if (signals.has(signal)
                    && (best == null
                            || airborne.coverage(signals.get(best))
                                    < COMPARABLE_COVERAGE * airborne.coverage(signals.get(signal)))) {
                best = signal;
            }
        }
        return best;
    }

    private double[] mach(Signal speed, Signal temperature) {
        double[] values = signals.get(speed);
        if (speed == MACH) {
            return values;
        }
        if (speed == CALIBRATED_AIRSPEED) {
            return SignalMath.of(values.length, this::machFromCalibrated);
        }
        double[] recorded = signals.get(temperature);
        double heating = temperature == TOTAL_TEMPERATURE ? 0.5 / SPECIFIC_HEAT : 0;
        return SignalMath.of(
                values.length, i -> values[i] / Atmosphere.speedOfSound(recorded[i] - heating * values[i] * values[i]));
    }

    private double machFromCalibrated(int second) {
        return Atmosphere.machFromCalibratedAirspeed(
                signals.get(CALIBRATED_AIRSPEED)[second], Atmosphere.pressure(signals.get(PRESSURE_ALTITUDE)[second]));
    }

    private void check(Signal speed, Signal temperature, double[] mach, double[] air) {
        if (speed != TRUE_AIRSPEED && signals.has(TRUE_AIRSPEED)) {
            double[] airspeed = signals.get(TRUE_AIRSPEED);
            double ratio = median(i -> airspeed[i] / (mach[i] * Atmosphere.speedOfSound(air[i])));
            compare(TRUE_AIRSPEED, speed, ratio);
            double highUp = median(i ->
                    mach[i] > CRUISING_MACH ? airspeed[i] / (mach[i] * Atmosphere.speedOfSound(air[i])) : Double.NaN);
            if (problems.isEmpty() && speed == MACH && Math.abs(highUp - 1) > DERIVED_TOLERANCE) {
                problems.add(Messages.format(
                        "The airspeed %s and the Mach number %s imply air that is %+.0f %% from the temperature %s. That may"
                                + " be in Fahrenheit, static taken for total or the reverse, or at another rate than it states. %s",
                        signals.name(TRUE_AIRSPEED),
                        signals.name(MACH),
                        100 * (highUp * highUp - 1),
                        signals.name(temperature),
                        Messages.FIX_UNIT));
            }
        }
        if (speed != CALIBRATED_AIRSPEED && signals.has(CALIBRATED_AIRSPEED) && signals.has(PRESSURE_ALTITUDE)) {
            compare(CALIBRATED_AIRSPEED, speed, median(i -> machFromCalibrated(i) / mach[i]));
        }
        double usualMach = median(i -> mach[i]);
        if (usualMach > FASTEST_MACH) {
            problems.add(Messages.format(
                    "The airspeed %s gives Mach %.2f, faster than an airliner flies. It may be in km/h, or true airspeed"
                            + " taken for calibrated. %s",
                    signals.name(speed), usualMach, Messages.FIX_UNIT));
        }
        if (temperature == TOTAL_TEMPERATURE && signals.has(STATIC_TEMPERATURE)) {
            double[] recorded = signals.get(STATIC_TEMPERATURE);
            double difference = median(i -> recorded[i] - air[i]);
            if (Math.abs(difference) > TEMPERATURE_TOLERANCE && problems.isEmpty()) {
                problems.add(Messages.format(
                        "The static temperature %s is %+.0f K from what the total temperature %s gives at this Mach. One"
                                + " may be in Fahrenheit, or the two may be swapped. %s",
                        signals.name(STATIC_TEMPERATURE), difference, signals.name(temperature), Messages.FIX_UNIT));
            }
        }
        if (signals.has(PRESSURE_ALTITUDE) && problems.isEmpty()) {
            double[] altitude = signals.get(PRESSURE_ALTITUDE);
            double deviation = median(i -> altitude[i] > ABOVE_SURFACE_WEATHER
                    ? air[i] - Atmosphere.standardTemperature(altitude[i])
                    : Double.NaN);
            // Fahrenheit and Celsius meet at -40, near a cruise's total temperature, and part towards the ground.
            double low = median(i -> altitude[i] > ABOVE_SURFACE_WEATHER
                    ? Double.NaN
                    : air[i] - Atmosphere.standardTemperature(altitude[i]));
            deviation = low > HOTTEST_NEAR_SURFACE ? low : deviation;
            if (Math.abs(deviation) > FURTHEST_FROM_STANDARD) {
                problems.add(Messages.format(
                        "The temperature from %s is %+.0f K from standard at the altitude %s. The altitude may be in metres"
                                + " but labelled feet, or the temperature in Fahrenheit or dead. %s",
                        signals.name(temperature), deviation, signals.name(PRESSURE_ALTITUDE), Messages.FIX_UNIT));
            } else if (median(i -> Double.isNaN(mach[i] + altitude[i])
                            ? Double.NaN
                            : mach[i]
                                            > Atmosphere.machFromCalibratedAirspeed(
                                                    FASTEST_CALIBRATED, Atmosphere.pressure(altitude[i]))
                                    ? 1
                                    : 0)
                    == 1) {
                problems.add("The airspeed is over 400 kt calibrated at the altitude " + signals.name(PRESSURE_ALTITUDE)
                        + ", which may be in metres but labelled feet. " + Messages.FIX_UNIT);
            }
        }
    }

    private void compare(Signal airspeed, Signal reference, double ratio) {
        if (Math.abs(ratio - 1) > SPEED_TOLERANCE) {
            problems.add(Messages.format(
                    "The airspeed %s is %.2f times what the Mach number from %s implies. Likely causes: km/h, mph or m/s"
                            + " labelled as knots or the reverse, calibrated and true airspeed swapped, or a wrong unit of"
                            + " %s. %s",
                    signals.name(airspeed),
                    ratio,
                    signals.name(reference),
                    airspeed == TRUE_AIRSPEED ? "temperature, or static and total temperature swapped" : "altitude",
                    Messages.FIX_UNIT));
        }
    }

    private double median(IntToDoubleFunction value) {
        return SignalMath.median(airborne.seconds(), value);
    }
}

package dev.dragwatch.recording.repair;

import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import dev.dragwatch.recording.mapping.Dimension;
import dev.dragwatch.recording.mapping.SignalRule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;

/**
 * Takes out what dead and frozen sensors recorded in flight. A quantised channel may rightly be constant through a
 * whole cruise, so a constant is blamed only when another channel, or its own noise, shows that it should have moved.
 */
final class DeadSensors {
    private static final int SHORTEST_FREEZE_S = 150;
    private static final double CLIMB_THAT_MOVES_ALL = 3000;

    /** A change of 1,000 ft a minute, which is over a degree of path. */
    private static final double CLIMB_RATE_THAT_MOVES_ANGLES = 5;

    private static final int CLIMB_RATE_S = 30;
    private static final double SPEED_CHANGE_THAT_MOVES_ALTITUDE = 110;
    private static final double FLOW_SHARE_THAT_MOVES_ALL_ENGINES = 0.08;
    private static final double AIR_CHANGE = 10;
    private static final int AIR_CHANGE_S = 300;
    private static final double LEAST_COVERAGE = 0.05;
    private static final int NOTEWORTHY_S = 60;
    private static final int NOISE_WINDOW_S = 60;
    private static final double FAN_CHANGE_THAT_MOVES_FLOW = 0.04;
    private static final double SMOOTH_AIR = 0.08 * Units.G;
    private static final Set<Signal> GUSTY = EnumSet.of(Signal.WIND_SPEED, Signal.WIND_DIRECTION, Signal.ROLL);
    private static final Set<Signal> NEVER_STILL =
            EnumSet.of(Signal.LONGITUDINAL_ACCELERATION, Signal.NORMAL_ACCELERATION);
    private static final Set<Signal> NEVER_ALL_ZERO =
            EnumSet.of(Signal.PITCH, Signal.VANE_LEFT, Signal.VANE_RIGHT, Signal.PRESSURE_ALTITUDE);

    private final Signals signals;
    private final Airborne airborne;

    private DeadSensors(Signals signals, Airborne airborne) {
        this.signals = signals;
        this.airborne = airborne;
    }

    static void remove(Signals signals, Airborne airborne) {
        DeadSensors sensors = new DeadSensors(signals, airborne);
        for (Signal signal : signals.present()) {
            if (signal != Signal.NORMAL_ACCELERATION_VARIANCE && signal != Signal.ENGINE_OUT && airborne.hasFlown()) {
                sensors.examine(signal);
            }
        }
    }

    /** Notes how much flight a repair has cost a signal, and drops one that has next to none left. */
    static void account(Signals signals, Airborne airborne, Signal signal, double coverageBefore) {
        account(signals, airborne, signal, coverageBefore, airborne.coverage(signals.get(signal)));
    }

    private static void account(
            Signals signals, Airborne airborne, Signal signal, double coverageBefore, double coverage) {
        long lost = Math.round((coverageBefore - coverage) * airborne.seconds().length);
        if (Signal.SWITCHES.contains(signal) || Required.isSource(signal)) {
            signals.gap(signal, (int) Math.round((1 - coverage) * airborne.seconds().length));
        }
        if (coverage < LEAST_COVERAGE) {
            signals.drop(
                    signal,
                    (lost > 0 ? "is frozen or dead" : "has next to no valid samples") + " in flight. Check the sensor");
        } else if (lost >= NOTEWORTHY_S) {
            signals.note(signals.name(signal) + " is frozen or dead for " + lost + " s in flight, which are left out.");
        }
    }

    private void examine(Signal signal) {
        double[] values = signals.get(signal);
        SignalRule rule = SignalRule.of(signal);
        double before = airborne.coverage(values);
        BitSet dead = rule.isNeverZero() && signal != Signal.WIND_SPEED ? airborne.zeros(values) : new BitSet();
        dead.stream().forEach(second -> values[second] = Double.NaN);
        if (!Signal.SWITCHES.contains(signal)) {
            SignalMath.constantRuns(values, NOISE_WINDOW_S / 2, (from, to) -> {
                if ((to - from >= SHORTEST_FREEZE_S && shouldHaveMoved(signal, rule, from, to))
                        || lostItsNoise(signal, from, to)) {
                    Arrays.fill(values, from, to, Double.NaN);
                    dead.set(from, to);
                }
            });
        }
        account(signals, airborne, signal, before, dead.isEmpty() ? before : airborne.coverage(values));
    }

    /** A sensor that jitters by several steps each second does not then stand exactly still. */
    private boolean lostItsNoise(Signal signal, int from, int to) {
        return !GUSTY.contains(signal)
                && Arrays.binarySearch(airborne.seconds(), from + NOISE_WINDOW_S / 4) >= 0
                && ((jitters(signal, from - NOISE_WINDOW_S) && jitters(signal, from - 2 * NOISE_WINDOW_S))
                        || (jitters(signal, to) && jitters(signal, to + NOISE_WINDOW_S)));
    }

    /** In smooth air: turbulence shakes even a coarse channel, which then rightly comes to rest. */
    private boolean jitters(Signal signal, int from) {
        double[] values = signals.get(signal);
        if (from < 0
                || from + NOISE_WINDOW_S > values.length
                || span(Signal.NORMAL_ACCELERATION, from, from + NOISE_WINDOW_S) > SMOOTH_AIR) {
            return false;
        }
        int moves = 0;
        int reversals = 0;
        for (int i = from + 2; i < from + NOISE_WINDOW_S; i++) {
            moves += Math.abs(values[i] - values[i - 1]) > 0 ? 1 : 0;
            reversals += (values[i] - values[i - 1]) * (values[i - 1] - values[i - 2]) < 0 ? 1 : 0;
        }
        return moves > 0.85 * NOISE_WINDOW_S && reversals > 0.3 * NOISE_WINDOW_S;
    }

    private boolean shouldHaveMoved(Signal signal, SignalRule rule, int from, int to) {
        int[] seconds = airborne.seconds();
        boolean throughout = from <= seconds[0] + NOTEWORTHY_S && to >= seconds[seconds.length - 1] - NOTEWORTHY_S;
        double level = signals.get(signal)[from];
        if (throughout && (NEVER_STILL.contains(signal) || (level == 0 && NEVER_ALL_ZERO.contains(signal)))) {
            return true;
        }
        if (signal == Signal.PRESSURE_ALTITUDE) {
            return Math.max(span(Signal.TRUE_AIRSPEED, from, to), span(Signal.GROUND_SPEED, from, to) / 1.5)
                            > SPEED_CHANGE_THAT_MOVES_ALTITUDE
                    || airChanged(from, to);
        }
        if (rule.kind() != SignalRule.Kind.LIVELY) {
            return false;
        }

        return (span(Signal.PRESSURE_ALTITUDE, from, to) > CLIMB_THAT_MOVES_ALL
                        && (rule.quantity() != Dimension.ANGLE || pathChanged(from, to)))
                || (rule.isThrust() && thrustMoved(from, to));
    }

    /** In a steady climb or descent the angles rightly stand still. */
    private boolean pathChanged(int from, int to) {
        double[] rates = SignalMath.of(
                (to - from - 1) / CLIMB_RATE_S,
                i -> (at(Signal.PRESSURE_ALTITUDE, from + (i + 1) * CLIMB_RATE_S)
                                - at(Signal.PRESSURE_ALTITUDE, from + i * CLIMB_RATE_S))
                        / CLIMB_RATE_S);
        return SignalMath.span(rates, 0, rates.length) > CLIMB_RATE_THAT_MOVES_ANGLES;
    }

    /** Whether the static temperature changed as quickly as only a climb or a descent changes it. */
    private boolean airChanged(int from, int to) {
        for (int i = from; i + AIR_CHANGE_S < to; i += NOISE_WINDOW_S) {
            if (Math.abs(staticTemperature(i + AIR_CHANGE_S) - staticTemperature(i)) > AIR_CHANGE) {
                return true;
            }
        }
        return false;
    }

    /** NaN where it is unknown, and on the ground, where the sun heats the probe. */
    private double staticTemperature(int second) {
        if (Arrays.binarySearch(airborne.seconds(), second) < 0) {
            return Double.NaN;
        }
        if (signals.has(Signal.STATIC_TEMPERATURE)) {
            return at(Signal.STATIC_TEMPERATURE, second);
        }
        double total = at(Signal.TOTAL_TEMPERATURE, second);
        double speed = at(Signal.TRUE_AIRSPEED, second);
        return Double.isNaN(speed)
                ? total / Atmosphere.totalTemperatureRatio(at(Signal.MACH, second))
                : total - 0.5 * speed * speed / AirData.SPECIFIC_HEAT;
    }

    private double at(Signal signal, int second) {
        return signals.has(signal) ? signals.get(signal)[second] : Double.NaN;
    }

    private boolean thrustMoved(int from, int to) {
        // The ends are left out: a slow channel lags the others by up to its period.
        int margin = SHORTEST_FREEZE_S / 2;
        for (Signal flow : Signal.FUEL_FLOWS) {
            if (signals.has(flow)
                    && span(flow, from + margin, to - margin)
                            > FLOW_SHARE_THAT_MOVES_ALL_ENGINES * signals.get(flow)[(from + to) / 2]) {
                return true;
            }
        }
        return Signal.FAN_SPEEDS.stream()
                .anyMatch(fan -> span(fan, from + margin, to - margin) > FAN_CHANGE_THAT_MOVES_FLOW);
    }

    private double span(Signal signal, int from, int to) {
        return signals.has(signal) ? SignalMath.span(signals.get(signal), from, to) : 0;
    }
}

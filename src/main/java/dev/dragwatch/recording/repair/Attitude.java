package dev.dragwatch.recording.repair;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import dev.dragwatch.recording.mapping.Dimension;
import dev.dragwatch.recording.mapping.SignalRule;
import java.util.Arrays;
import java.util.List;

/** Checks the recorded angles against the way that the aircraft moved. */
final class Attitude {
    private static final double CLIMB_THAT_MOVES_PITCH = 1500;
    /** 20 degrees of pitch, in radians but taken for degrees, span 0.35. */
    private static final double LEAST_PITCH_SPAN = 0.5 * Units.DEGREE;
    /** Long enough that a heading in whole degrees shows under 2 degrees of bank. */
    private static final int HALF_TURN_S = 8;

    private static final double CLEAR_BANK = 4 * Units.DEGREE;

    /** In g: a bank of 11 degrees, and well above the swell of smooth air. */
    private static final double CLEAR_LOAD = 0.02;

    private Attitude() {}

    /** Adds each contradiction to {@code problems}, as a sentence. */
    static void complete(Signals signals, Airborne airborne, List<String> problems) {
        if (!airborne.hasFlown()) {
            return;
        }
        List<String> mislabelled = signals.mislabelled().stream()
                .filter(signal -> SignalRule.of(signal).quantity() == Dimension.ANGLE)
                .map(signals::name)
                .toList();
        // One such channel is dropped. Several mean that the angles which happen to be in range are wrong too.
        if (mislabelled.size() > 2) {
            problems.add("The angles " + String.join(", ", mislabelled)
                    + " have impossible values. They may be in degrees but labelled radians. " + Messages.FIX_UNIT);
        } else if (isPitchInRadians(signals)) {
            problems.add("The pitch " + signals.name(Signal.PITCH)
                    + " moves by less than half a degree between climb, level flight and descent."
                    + " Angles may be in radians but labelled degrees. " + Messages.FIX_UNIT);
        } else if (signals.has(Signal.HEADING) || signals.has(Signal.TRACK)) {
            completeRoll(signals);
        } else if (!signals.has(Signal.ROLL) && signals.has(Signal.NORMAL_ACCELERATION)) {
            rollFromLoad(signals, airborne);
        }
    }

    private static boolean isPitchInRadians(Signals signals) {
        if (!signals.has(Signal.PITCH) || !signals.has(Signal.PRESSURE_ALTITUDE)) {
            return false;
        }
        double[] pitch = signals.get(Signal.PITCH);
        double[] altitude = signals.get(Signal.PRESSURE_ALTITUDE);
        for (double value : pitch) {
            if (Math.abs(value) > LEAST_PITCH_SPAN) {
                return false;
            }
        }
        double[] whilePitchKnown = SignalMath.of(pitch.length, i -> Double.isNaN(pitch[i]) ? Double.NaN : altitude[i]);
        return SignalMath.span(whilePitchKnown, 0, pitch.length) > CLIMB_THAT_MOVES_PITCH;
    }

    /** Without roll or a compass, only its load shows a turn. The accelerometer's sign and zero do not matter. */
    private static void rollFromLoad(Signals signals, Airborne airborne) {
        double[] load = signals.get(Signal.NORMAL_ACCELERATION);
        double straight = SignalMath.median(airborne.seconds(), i -> load[i]);
        double[] roll = new double[load.length];
        for (int from = 0; from + HALF_TURN_S <= load.length; from += HALF_TURN_S) {
            double extra =
                    Math.abs(Arrays.stream(load, from, from + HALF_TURN_S).sum() / HALF_TURN_S - straight) / Units.G;
            Arrays.fill(roll, from, from + HALF_TURN_S, extra > CLEAR_LOAD ? Math.acos(1 / (1 + extra)) : 0);
        }
        signals.put(Signal.ROLL, roll);
        signals.note("Turns are found from the normal acceleration, which misses gentle ones.");
    }

    /** Near a magnetic pole the compass swings in straight flight, as a roll that is alive or a true track shows. */
    private static boolean isSwing(Signals signals, double[] roll, int at, double tangent) {
        int from = Math.max(0, at - HALF_TURN_S);
        if (SignalMath.span(roll, from, at) > 0 && SignalMath.span(roll, at, at + HALF_TURN_S) > 0) {
            return true;
        }
        if (!signals.has(Signal.TRACK) || !signals.has(Signal.HEADING)) {
            return false;
        }
        double[] track = signals.get(Signal.TRACK);
        return Math.abs(signals.get(Signal.TRUE_AIRSPEED)[at]
                        * SignalRule.of(Signal.TRACK).change(track[from], track[at + HALF_TURN_S]))
                < Math.abs(tangent) * 2 * HALF_TURN_S * Units.G / 3;
    }

    /** A turn that passes for straight flight reads as drag, so the rate of turn stands in for a missing or dead roll. */
    private static void completeRoll(Signals signals) {
        Signal compass = signals.has(Signal.HEADING) ? Signal.HEADING : Signal.TRACK;
        if (!signals.has(Signal.TRUE_AIRSPEED)) {
            return;
        }
        double[] heading = signals.get(compass);
        double[] speed = signals.get(Signal.TRUE_AIRSPEED);
        boolean recorded = signals.has(Signal.ROLL);
        double[] roll = recorded ? signals.get(Signal.ROLL) : SignalMath.blank(signals.seconds());
        double[] asRecorded = roll.clone();
        SignalRule rule = SignalRule.of(compass);
        for (int i = HALF_TURN_S; i + HALF_TURN_S < roll.length; i += HALF_TURN_S) {
            double tangent = speed[i]
                    * rule.change(heading[i - HALF_TURN_S], heading[i + HALF_TURN_S])
                    / (2 * HALF_TURN_S * Units.G);
            boolean missed = Math.abs(tangent) > CLEAR_BANK;
            for (int at = i - HALF_TURN_S; missed && at < i + HALF_TURN_S; at++) {
                missed = !(Math.abs(asRecorded[at]) > Math.abs(tangent) / 3);
            }
            boolean swing = Math.abs(tangent) > CLEAR_BANK / 2 && isSwing(signals, asRecorded, i, tangent);
            for (int at = i - HALF_TURN_S / 2; at < i + HALF_TURN_S / 2; at++) {
                roll[at] = !swing && (missed || Double.isNaN(roll[at])) ? Math.atan(tangent) : roll[at];
            }
        }
        if (!recorded) {
            signals.put(Signal.ROLL, roll);
            signals.note("Roll is taken from the rate of turn.");
        }
    }
}

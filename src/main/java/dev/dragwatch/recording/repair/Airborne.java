package dev.dragwatch.recording.repair;

import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * When the aircraft was flying.
 *
 * @param seconds those in the air, in order
 * @param known the seconds in which any sign of flight or of rest was recorded
 */
record Airborne(int[] seconds, boolean[] known) {
    private static final double FLYING_SPEED = 60;
    private static final double FLYING_MACH = 0.18;
    private static final double HIGHEST_AIRFIELD = 4600;
    static final int SHORTEST_FLIGHT_S = 60;

    private static final int LEVEL_WINDOW_S = 60;
    private static final double LEVEL_TOLERANCE = 30;

    /** Any one sign is enough, since any one sensor may be dead. */
    static Airborne of(Signals signals) {
        boolean[] flying = new boolean[signals.seconds()];
        boolean[] known = new boolean[signals.seconds()];
        mark(signals, Signal.TRUE_AIRSPEED, FLYING_SPEED, flying, known);
        mark(signals, Signal.CALIBRATED_AIRSPEED, FLYING_SPEED, flying, known);
        mark(signals, Signal.GROUND_SPEED, FLYING_SPEED, flying, known);
        mark(signals, Signal.MACH, FLYING_MACH, flying, known);
        mark(signals, Signal.PRESSURE_ALTITUDE, HIGHEST_AIRFIELD, flying, known);
        int[] seconds = new int[flying.length];
        int count = 0;
        int flown = 0;
        for (int i = 0; i < flying.length; i++) {
            // A moment of it, on the ground, is a glitch.
            flown = flying[i] ? flown + 1 : known[i] && flown < SHORTEST_FLIGHT_S ? 0 : flown;
            if (flying[i]) {
                seconds[count++] = i;
            }
        }
        return new Airborne(Arrays.copyOf(seconds, flown < SHORTEST_FLIGHT_S ? 0 : count), known);
    }

    boolean hasFlown() {
        return seconds.length > 0;
    }

    /** The seconds in the air that pass a test. */
    int[] where(IntPredicate test) {
        int[] passed = new int[seconds.length];
        int count = 0;
        for (int second : seconds) {
            if (test.test(second)) {
                passed[count++] = second;
            }
        }
        return Arrays.copyOf(passed, count);
    }

    /** The seconds in the air in which a signal reads zero. */
    BitSet zeros(double[] values) {
        BitSet zeros = new BitSet();
        for (int second : seconds) {
            if (values[second] == 0) {
                zeros.set(second);
            }
        }
        return zeros;
    }

    /** Without the seconds that fail a test. Under a minute of flight counts as none. */
    Airborne only(IntPredicate test) {
        int[] kept = where(test);
        return new Airborne(kept.length < SHORTEST_FLIGHT_S ? new int[0] : kept, known);
    }

    /** The seconds of level flight, high enough to be cruise. */
    int[] level(double[] altitude, double lowest) {
        return where(i -> i >= LEVEL_WINDOW_S
                && altitude[i] > lowest
                && Math.abs(altitude[i] - altitude[i - LEVEL_WINDOW_S]) < LEVEL_TOLERANCE);
    }

    /** The share of the time in the air for which there is a value. */
    double coverage(double[] values) {
        // Most signals have no gap, which their sum shows sooner than a test of each second.
        if (seconds.length > 0 && !Double.isNaN(SignalMath.sum(values, seconds[0], seconds[seconds.length - 1] + 1))) {
            return 1;
        }
        int count = 0;
        for (int second : seconds) {
            count += Double.isNaN(values[second]) ? 0 : 1;
        }
        return seconds.length == 0 ? 1 : (double) count / seconds.length;
    }

    private static void mark(Signals signals, Signal signal, double threshold, boolean[] flying, boolean[] known) {
        if (signals.has(signal)) {
            double[] values = signals.get(signal);
            for (int i = 0; i < values.length; i++) {
                if (values[i] > threshold) {
                    flying[i] = true;
                    known[i] = true;
                } else if (values[i] <= threshold) {
                    known[i] = true;
                }
            }
        }
    }
}

package dev.dragwatch.recording.repair;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Finds a ground speed that is falsified too gently to jump. Where the ramp begins or ends, ground speed turns away from
 * the accelerometer and from the airspeed at once. A change of wind does only the second, and a real accelerometer's
 * offset wanders more slowly.
 */
final class SpeedRamps {
    private static final int WINDOW_S = 240;
    private static final int STEP_S = 60;

    /** About a percent of drag. */
    private static final double LEAST_KINK = 0.0005 * Units.G;

    /** In each second. The NASA flights show up to 0.002 g in 40 minutes. */
    private static final double OFFSET_WANDER = 1e-6 * Units.G;

    /** Once a ramp is known, only minutes that agree with the accelerometer within this are kept. */
    private static final double AGREEMENT = 0.0003 * Units.G;

    /** In a crosswind, up to this share of a turn's acceleration changes the ground speed. */
    private static final double MOST_DRIFT = 0.25;

    private static final double WINGS_LEVEL = 3 * Units.DEGREE;

    /** A pitch that is held for this many seconds is one of the recorder's steps, and no mean of two. */
    private static final int HELD_S = 4;

    /**
     * Some minutes of straight and level flight.
     *
     * @param fromInertial how fast ground speed parts from what the accelerometer gives
     * @param fromAir how fast it parts from the airspeed
     * @param sideways the acceleration of a gentle turn
     * @param rounding the most that the recorder's steps of pitch can add to {@code fromInertial}
     */
    private record Window(int from, double fromInertial, double fromAir, double sideways, double rounding) {
        boolean kinksFrom(Window earlier) {
            double kink = fromInertial - earlier.fromInertial;
            double share = (fromAir - earlier.fromAir) / kink;
            double allowed = LEAST_KINK
                    + OFFSET_WANDER * (from - earlier.from)
                    + Math.max(rounding, earlier.rounding)
                    + MOST_DRIFT * Math.abs(sideways - earlier.sideways);
            return Math.abs(kink) > allowed && share > 0.5 && share < 2;
        }
    }

    private SpeedRamps() {}

    /** The seconds that cannot be trusted. */
    static BitSet in(Signals signals, int[] level) {
        BitSet doubted = new BitSet();
        List<Window> windows = windows(signals, level);
        int apart = WINDOW_S / STEP_S;
        if (IntStream.range(1, windows.size())
                .noneMatch(i -> windows.get(i).kinksFrom(windows.get(Math.max(0, i - apart))))) {
            return doubted;
        }
        // Against the airspeed, the accelerometer shows its offset whatever the ground speed does.
        double offset = new Median()
                .evaluate(windows.stream()
                        .mapToDouble(window -> window.fromInertial() - window.fromAir())
                        .toArray());
        doubted.set(Math.max(0, level[0] - 2 * STEP_S), level[level.length - 1] + 2 * STEP_S);
        for (int i = 0; i < windows.size(); i++) {
            if (windows.subList(Math.max(0, i - 2), Math.min(windows.size(), i + 3)).stream()
                    .allMatch(window -> Math.abs(window.fromInertial() - offset) < AGREEMENT)) {
                doubted.clear(windows.get(i).from(), windows.get(i).from() + WINDOW_S);
            }
        }
        return doubted;
    }

    /** In straight and level flight, where no signal is missing. */
    private static List<Window> windows(Signals signals, int[] level) {
        List<Window> windows = new ArrayList<>();
        if (!signals.has(Signal.LONGITUDINAL_ACCELERATION) || !signals.has(Signal.PITCH)) {
            return windows;
        }
        double[] ground = signals.get(Signal.GROUND_SPEED);
        double[] air = signals.get(Signal.TRUE_AIRSPEED);
        double[] force = signals.get(Signal.LONGITUDINAL_ACCELERATION);
        double[] pitch = signals.get(Signal.PITCH);
        double[] roll = signals.has(Signal.ROLL) ? signals.get(Signal.ROLL) : new double[pitch.length];
        double pitchStep = recordedStep(pitch, level);
        for (int at = 0; at + WINDOW_S <= level.length; at += STEP_S) {
            int from = level[at];
            double inertial = level[at + WINDOW_S - 1] == from + WINDOW_S - 1 ? 0 : Double.NaN;
            double fromInertial = 0;
            double fromAir = 0;
            double turned = 0;
            double sideways = 0;
            for (int i = from; i < from + WINDOW_S; i++) {
                // These weights give the least-squares slope.
                double weight = (i - from - (WINDOW_S - 1) / 2.0) * 12 / (WINDOW_S * (WINDOW_S * WINDOW_S - 1.0));
                inertial += Math.abs(roll[i]) > WINGS_LEVEL
                        ? Double.NaN
                        : force[i] - Units.G * pitch[i] * (1 - pitch[i] * pitch[i] / 6);
                fromInertial += weight * (ground[i] - inertial);
                fromAir += weight * (ground[i] - air[i]);
                turned += Double.isNaN(roll[i]) ? 0 : Units.G * roll[i];
                sideways += weight * turned;
            }
            if (!Double.isNaN(fromInertial + fromAir)) {
                // Movement over a step or more averages the rounding out.
                double spread = Math.sqrt(StatUtils.variance(pitch, from, WINDOW_S));
                windows.add(new Window(
                        from, fromInertial, fromAir, sideways, Units.G * Math.max(0, pitchStep - spread) / 2));
            }
        }
        return windows;
    }

    /** The least gap between two values that are held; zero for a channel that is fine enough never to stand still. */
    private static double recordedStep(double[] values, int[] level) {
        SortedSet<Double> held = new TreeSet<>();
        SignalMath.constantRuns(values, HELD_S, (from, to) -> {
            if (Arrays.binarySearch(level, from) >= 0) {
                held.add(values[from]);
            }
        });
        List<Double> sorted = List.copyOf(held);
        return IntStream.range(1, sorted.size())
                .mapToDouble(i -> sorted.get(i) - sorted.get(i - 1))
                .min()
                .orElse(0);
    }
}

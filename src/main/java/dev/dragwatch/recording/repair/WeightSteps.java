package dev.dragwatch.recording.repair;

import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Carries a weight that the crew has entered anew in flight back to the take-off, since the later entry is the correction. */
final class WeightSteps {
    // Of the weight. Gauges move with attitude, so outside level flight a step must be larger.
    private static final double LEAST_WHEN_LEVEL = 0.0035;
    private static final double LEAST_OTHERWISE = 0.015;

    /** A slow channel's step is spread over its period. */
    private static final int LONGEST_STEP_S = 130;

    private static final int SIDE_S = 300;

    /** Lower down, two flights may meet in a file that has no time on the ground. */
    private static final double LOWEST = 1500;

    private final double[] mass;
    private final double[] burnt;
    private final int[] unmetered;

    private WeightSteps(double[] mass, double[] burnt, int[] unmetered) {
        this.mass = mass;
        this.burnt = burnt;
        this.unmetered = unmetered;
    }

    /** @param unmetered how many seconds before each are on the ground or lack a fuel flow */
    static void mend(Signals signals, int[] level, double[] burnt, int[] unmetered) {
        if (!signals.has(Signal.PRESSURE_ALTITUDE)) {
            return;
        }
        double[] mass = signals.get(Signal.GROSS_MASS);
        double[] altitude = signals.get(Signal.PRESSURE_ALTITUDE);
        WeightSteps steps = new WeightSteps(mass, burnt, unmetered);
        for (int from = SignalMath.nearest(mass, 0, 1), to;
                from >= 0 && (to = steps.endOfMove(from)) > from;
                from = to) {
            if (Math.abs(steps.move(from, to)) <= mass[to] * LEAST_WHEN_LEVEL) {
                continue;
            }
            double least = mass[to] * (Arrays.binarySearch(level, from) >= 0 ? LEAST_WHEN_LEVEL : LEAST_OTHERWISE);
            double step = Math.abs(steps.move(from, to)) > least && altitude[from] > LOWEST
                    ? steps.lastingStep(from, to, least)
                    : 0;
            if (step != 0) {
                Arrays.fill(mass, from + 1, to, Double.NaN);
                for (int i = from; i >= 0 && (unmetered[i + 1] == unmetered[i] || altitude[i] > LOWEST); i--) {
                    mass[i] += step;
                }
                signals.note(Messages.format(
                        "The weight %s steps by %+.0f kg at %d s, which is taken for a correction and applied to the flight before it.",
                        signals.name(Signal.GROSS_MASS), step, to));
            }
        }
    }

    /** The next second with a weight, and on from there for as long as it keeps moving briskly the same way; or -1. */
    private int endOfMove(int from) {
        int to = SignalMath.nearest(mass, from + 1, 1);
        double brisk = LEAST_WHEN_LEVEL * mass[from] / LONGEST_STEP_S;
        while (to > 0
                && to + 1 < mass.length
                && Math.abs(move(from, from + 1)) > brisk
                && move(to, to + 1) * Math.signum(move(from, to)) > brisk) {
            to++;
        }
        return to;
    }

    /** What the fuel burnt does not account for. */
    private double move(int from, int to) {
        return mass[to] - mass[from] + burnt[to] - burnt[from];
    }

    /** Zero unless the minutes on either side bear it out. */
    private double lastingStep(int from, int to, double least) {
        boolean gap = Double.isNaN(mass[from + 1]);
        if (unmetered[to] != unmetered[from]
                || (!gap && to - from > LONGEST_STEP_S)
                // A weight that has stood still is only catching up.
                || SignalMath.span(mass, Math.max(0, from - LONGEST_STEP_S), from + 1) == 0) {
            return 0;
        }
        Percentile before = side(from, -1);
        Percentile after = side(to, 1);
        double step = after.evaluate(50) - before.evaluate(50);
        double scatter = Math.max(before.evaluate(75) - before.evaluate(25), after.evaluate(75) - after.evaluate(25));
        // Across a gap, the meters' own error counts too.
        return Math.abs(step) > Math.max(least + (burnt[to] - burnt[from]) / 8, 3 * scatter)
                        && step / move(from, to) > 0.5
                ? step
                : 0;
    }

    private Percentile side(int start, int direction) {
        Percentile side = new Percentile();
        side.setData(IntStream.iterate(
                        start, i -> i >= 0 && i < mass.length && unmetered[i] == unmetered[start], i -> i + direction)
                .limit(SIDE_S)
                .mapToDouble(i -> mass[i] + burnt[i])
                .filter(Double::isFinite)
                .toArray());
        return side;
    }
}

package dev.dragwatch.recording;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Small operations on values at 1 Hz, where NaN is a second without one. */
public final class SignalMath {
    private static final int MEDIAN_POINTS = 200;

    /** What to do with a run of equal values from {@code from} up to, but not including, {@code to}. */
    public interface RunVisitor {
        void visit(int from, int to);
    }

    private SignalMath() {}

    public static double[] blank(int seconds) {
        double[] values = new double[seconds];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    public static double[] of(int seconds, IntToDoubleFunction value) {
        double[] values = new double[seconds];
        for (int i = 0; i < seconds; i++) {
            values[i] = value.applyAsDouble(i);
        }
        return values;
    }

    public static double[] resized(double[] values, int seconds) {
        double[] resized = Arrays.copyOf(values, seconds);
        Arrays.fill(resized, Math.min(values.length, seconds), seconds, Double.NaN);
        return resized;
    }

    /** Adds {@code part} to {@code sum}. */
    public static void add(double[] sum, double[] part) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += part[i];
        }
    }

    /** In four parts, which the processor adds side by side. */
    public static double sum(double[] values, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            first += values[i];
            second += values[i + 1];
            third += values[i + 2];
            fourth += values[i + 3];
        }
        for (; i < to; i++) {
            first += values[i];
        }
        return first + second + third + fourth;
    }

    public static int count(double[] values) {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** Whether at least {@code least} of these seconds have a value. */
    public static boolean hasValuesAt(double[] values, int[] seconds, int least) {
        int count = 0;
        for (int i = 0; i < seconds.length && count < least; i++) {
            count += Double.isNaN(values[seconds[i]]) ? 0 : 1;
        }
        return count >= least;
    }

    /** The median of a few hundred of these seconds, evenly spread; NaN if none has a value. */
    public static double median(int[] seconds, IntToDoubleFunction value) {
        int step = seconds.length / MEDIAN_POINTS + 1;
        double[] values = new double[Math.min(seconds.length, MEDIAN_POINTS)];
        int count = 0;
        for (int i = 0; i < seconds.length; i += step) {
            values[count] = value.applyAsDouble(seconds[i]);
            count += Double.isNaN(values[count]) ? 0 : 1;
        }
        return new Median().evaluate(values, 0, count);
    }

    /** The largest value less the smallest, or zero. */
    public static double span(double[] values, int from, int to) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            low = values[i] < low ? values[i] : low;
            high = values[i] > high ? values[i] : high;
        }
        return high > low ? high - low : 0;
    }

    /** Visits each run of exactly equal values that lasts at least {@code shortest} seconds. Gaps do not end a run. */
    public static void constantRuns(double[] values, int shortest, RunVisitor visitor) {
        // A long run takes in two neighbouring probes, so most of a lively signal need not be looked at.
        int stride = Math.max(1, shortest / 2);
        int probe = 0;
        while (probe + stride < values.length) {
            int next = probe + stride;
            if (Math.abs(values[probe] - values[next]) > 0) {
                probe = next;
                continue;
            }
            int at = nearest(values, probe, 1);
            if (at < 0) {
                return;
            }
            int from = runEnd(values, at, -1);
            int to = runEnd(values, at, 1) + 1;
            if (to - from >= shortest) {
                visitor.visit(from, to);
            }
            probe = to;
        }
    }

    private static int runEnd(double[] values, int at, int step) {
        double value = values[at];
        int end = at;
        for (int i = at; i >= 0 && i < values.length; i += step) {
            if (values[i] == value) {
                end = i;
            } else if (!Double.isNaN(values[i])) {
                break;
            }
        }
        return end;
    }

    /** The nearest second with a value, from {@code at} in the direction {@code step}, or -1. */
    public static int nearest(double[] values, int at, int step) {
        for (int i = at; i >= 0 && i < values.length; i += step) {
            if (!Double.isNaN(values[i])) {
                return i;
            }
        }
        return -1;
    }

    /** Fills the seconds between two that have values. */
    public static void interpolate(double[] values, int from, int to) {
        double start = values[from];
        if (to - from == 2) {
            values[from + 1] = start + (values[to] - start) / 2;
            return;
        }
        double slope = (values[to] - start) / (to - from);
        for (int i = from + 1; i < to; i++) {
            values[i] = start + slope * (i - from);
        }
    }
}

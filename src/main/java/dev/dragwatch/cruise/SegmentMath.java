package dev.dragwatch.cruise;

import java.util.Arrays;

/** Arithmetic on 1 Hz series without holes. */
final class SegmentMath {
    private SegmentMath() {}

    /** The least-squares slope over {@code reach} seconds either side; near an end, that of the last full span. */
    static double[] slope(double[] values, int reach) {
        int n = values.length;
        double[] slope = new double[n];
        double norm = reach * (reach + 1.0) * (2 * reach + 1) / 3;
        for (int i = reach; i < n - reach; i++) {
            double sum = 0;
            for (int k = 1; k <= reach; k++) {
                sum += k * (values[i + k] - values[i - k]);
            }
            slope[i] = sum / norm;
        }
        Arrays.fill(slope, 0, reach, slope[reach]);
        Arrays.fill(slope, n - reach, n, slope[n - reach - 1]);
        return slope;
    }

    /**
     * The mean of {@code a - b} from {@code from} on, under a parabola. Applied to a derivative, those weights give the
     * least-squares slope, so the noise of the first and last samples does not decide it.
     */
    static double taperedDifference(double[] a, double[] b, int from) {
        double sum = 0;
        double weights = 0;
        for (int i = from; i < a.length; i++) {
            double weight = (i - from + 0.5) * (a.length - i - 0.5);
            sum += weight * (a[i] - b[i]);
            weights += weight;
        }
        return sum / weights;
    }

    static double mean(double[] values) {
        return new Segment(0, values.length).mean(values);
    }

    /** An angle's change, taken the short way round. */
    static double wrap(double angle) {
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }
}

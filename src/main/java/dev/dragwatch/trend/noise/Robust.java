package dev.dragwatch.trend.noise;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Statistics that a few wild values do not move. */
public final class Robust {
    /** The median size of a standard normal value. */
    public static final double MEDIAN_SIZE = 0.6745;

    private Robust() {}

    public static double median(double[] values) {
        return new Median().evaluate(values);
    }

    /** The standard deviation of values about zero, from their median size. */
    public static double scale(double[] values) {
        double[] sizes = new double[values.length];
        Arrays.setAll(sizes, i -> Math.abs(values[i]));
        return median(sizes) / MEDIAN_SIZE;
    }

    /** As {@link #scale}, but as precise as a root mean square: that of the values within four deviations. */
    public static double trimmedScale(double[] values) {
        double limit = 4 * scale(values);
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (Math.abs(value) <= limit) {
                sum += value * value;
                count++;
            }
        }
        return Math.sqrt(sum / count);
    }
}

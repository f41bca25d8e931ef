package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.SignalMath;
import org.jspecify.annotations.Nullable;

/** Averages samples, which arrive in order of time, over each second. */
final class SecondMeans {
    private double[] means;
    private double @Nullable [] variances;
    private int second = -1;
    private int count;
    private long total;

    // Sums are taken about the second's first sample, so that equal samples give exactly their value.
    private double first;
    private double sum;
    private double squares;

    SecondMeans(boolean withVariance) {
        means = SignalMath.blank(0);
        variances = withVariance ? means : null;
    }

    void add(double time, double value) {
        if ((int) time != second) {
            close();
            second = (int) time;
            first = value;
        }
        double difference = value - first;
        sum += difference;
        squares += difference * difference;
        count++;
    }

    /** A whole second at once, by the sums of its samples' differences from the first. */
    void put(int at, double firstValue, double differences, double squaredDifferences, int samples) {
        close();
        store(at, firstValue, differences, squaredDifferences, samples);
    }

    /** How many samples were averaged. */
    long total() {
        return total + count;
    }

    double[] means(int seconds) {
        close();
        return SignalMath.resized(means, seconds);
    }

    /** Null unless it was asked for and some seconds have several samples. */
    double @Nullable [] variances(int seconds) {
        close();
        return variances == null || SignalMath.count(variances) == 0 ? null : SignalMath.resized(variances, seconds);
    }

    private void close() {
        if (count > 0) {
            store(second, first, sum, squares, count);
            count = 0;
            sum = 0;
            squares = 0;
        }
    }

    private void store(int at, double firstValue, double differences, double squaredDifferences, int samples) {
        if (at >= means.length) {
            means = SignalMath.resized(means, Math.max(4096, 2 * at));
            variances = variances == null ? null : SignalMath.resized(variances, means.length);
        }
        double mean = samples == 1 ? 0 : differences / samples;
        means[at] = firstValue + mean;
        if (variances != null && samples > 1) {
            variances[at] = Math.max(0, squaredDifferences / samples - mean * mean);
        }
        total += samples;
    }
}

package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.SignalMath;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Averages samples, which arrive in order of time, over each second. */
final class SecondMeans {
    private double[] means = SignalMath.blank(0);

    // The same array as the means, until a second has samples that differ.
    private double[] lows = means;
    private double[] highs = means;

    private double @Nullable [] variances;
    private int second = -1;
    private int count;
    private long total;

    // Sums are taken about the second's first sample, so that equal samples give exactly their value.
    private double first;
    private double sum;
    private double squares;
    private double low;
    private double high;

    SecondMeans(boolean withVariance) {
        variances = withVariance ? means : null;
    }

    void add(double time, double value) {
        if ((int) time != second || count == 0) {
            close();
            second = (int) time;
            first = value;
            low = value;
            high = value;
        }
        double difference = value - first;
        sum += difference;
        squares += difference * difference;
        low = value < low ? value : low;
        high = value > high ? value : high;
        count++;
    }

    /** A whole second at once, by the sums of its samples' differences from the first, and the least and greatest of those. */
    void put(
            int at,
            double firstValue,
            double differences,
            double squaredDifferences,
            double least,
            double greatest,
            int samples) {
        close();
        second = at;
        first = firstValue;
        sum = differences;
        squares = squaredDifferences;
        low = firstValue + least;
        high = firstValue + greatest;
        count = samples;
    }

    /** How many samples were averaged. */
    long total() {
        return total + count;
    }

    double[] means(int seconds) {
        close();
        return SignalMath.resized(means, seconds);
    }

    /** The seconds with a sample that is no measurement, among those that still have a mean in {@code kept}. */
    BitSet fillValues(double[] kept, SignalRule rule, int period) {
        close();
        int seconds = Math.min(second + 1, kept.length);
        for (int i = 0; i < seconds; i++) {
            lows[i] = Double.isNaN(kept[i]) ? Double.NaN : lows[i];
            highs[i] = Double.isNaN(kept[i]) ? Double.NaN : highs[i];
        }
        return FillValues.in(Arrays.copyOf(lows, seconds), Arrays.copyOf(highs, seconds), rule, period);
    }

    /** Null unless it was asked for and some seconds have several samples. */
    double @Nullable [] variances(int seconds) {
        close();
        return variances == null || SignalMath.count(variances) == 0 ? null : SignalMath.resized(variances, seconds);
    }

    private void close() {
        if (count == 0) {
            return;
        }
        if (second >= means.length) {
            boolean shared = lows == means;
            means = SignalMath.resized(means, Math.max(4096, second + second / 2));
            lows = shared ? means : SignalMath.resized(lows, means.length);
            highs = shared ? means : SignalMath.resized(highs, means.length);
            variances = variances == null ? null : SignalMath.resized(variances, means.length);
        }
        if (high > low && lows == means) {
            lows = means.clone();
            highs = means.clone();
        }
        double mean = count == 1 ? 0 : sum / count;
        means[second] = first + mean;
        lows[second] = low;
        highs[second] = high;
        if (variances != null && count > 1) {
            variances[second] = Math.max(0, squares / count - mean * mean);
        }
        total += count;
        count = 0;
        sum = 0;
        squares = 0;
    }
}

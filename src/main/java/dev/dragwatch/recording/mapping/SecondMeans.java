package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.SignalMath;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Averages samples, which arrive in order of time, over each second. */
final class SecondMeans {
    private double[] means = SignalMath.blank(0);

    // The same array as the means, until a second may have samples that differ.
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

    /**
     * Whole seconds of {@code perSecond} samples each, {@code period} seconds apart and from {@code from} on, which a factor and a zero turn into SI.
     *
     * @param floor in SI, which no sample is under
     */
    record Run(double[] recorded, int from, int perSecond, int period, double factor, double zero, double floor) {
        long height(double value) {
            return Double.doubleToRawLongBits(Math.abs(value - floor));
        }

        double value(int sample) {
            return recorded[from + sample] * factor + zero;
        }
    }

    /** As {@link #add} for each sample of so many seconds. */
    void put(int at, int seconds, Run run) {
        close();
        // The last second stays open, as it would after add.
        int whole = seconds - 1;
        reserve(at + whole * run.period(), run.perSecond() > 1);
        if (run.perSecond() == 1) {
            putSingles(at, whole, run);
        } else {
            for (int i = 0; i < whole; i++) {
                putSecond(at + i, run, i * run.perSecond());
            }
        }
        total += (long) whole * run.perSecond();

        for (int i = 0; i < run.perSecond(); i++) {
            add(at + whole * run.period(), run.value(whole * run.perSecond() + i));
        }
    }

    private void putSingles(int at, int seconds, Run run) {
        double[] into = means;
        for (int i = 0; i < seconds; i++) {
            into[at + i * run.period()] = run.value(i);
        }
        if (lows != means) {
            System.arraycopy(means, at, lows, at, seconds * run.period());
            System.arraycopy(means, at, highs, at, seconds * run.period());
        }
    }

    /**
     * Heights above the floor are ordered as their bits are, so the extremes need no branch. With noise in the samples,
     * that is four times as fast as comparing them, or as Math.min and max.
     */
    private void putSecond(int at, Run run, int from) {
        double start = run.value(from);
        double differences = 0;
        double squared = 0;
        long least = run.height(start);
        long greatest = least;
        for (int i = 1; i < run.perSecond(); i++) {
            double value = run.value(from + i);
            differences += value - start;
            squared += (value - start) * (value - start);
            long height = run.height(value);
            least += negativePart(height - least);
            greatest -= negativePart(greatest - height);
        }
        store(at, start, differences, squared, run.perSecond());
        lows[at] = run.floor() + Double.longBitsToDouble(least);
        highs[at] = run.floor() + Double.longBitsToDouble(greatest);
    }

    private static long negativePart(long number) {
        return number & (number >> (Long.SIZE - 1));
    }

    /** Leaves seconds out of the search for fill values. */
    void forget(int from, int to) {
        Arrays.fill(lows, from, to, Double.NaN);
        Arrays.fill(highs, from, to, Double.NaN);
    }

    /** Whether some second has samples that differ. */
    boolean hasRanges() {
        return lows != means;
    }

    /** How many samples were averaged. */
    long total() {
        return total + count;
    }

    /** It may be the array that it works in, so no sample may follow. */
    double[] means(int seconds) {
        close();
        return means.length == seconds ? means : SignalMath.resized(means, seconds);
    }

    /** Those of the first so many seconds that have a sample which is no measurement. */
    BitSet fillValues(int seconds, SignalRule rule, int period) {
        close();
        return FillValues.in(lows, highs, Math.min(second + 1, seconds), rule, period);
    }

    /** Null unless it was asked for and some seconds have several samples. */
    double @Nullable [] variances(int seconds) {
        close();
        return variances == null || SignalMath.nearest(variances, 0, 1) < 0
                ? null
                : SignalMath.resized(variances, seconds);
    }

    private void close() {
        if (count == 0) {
            return;
        }
        reserve(second, high > low);
        store(second, first, sum, squares, count);
        lows[second] = low;
        highs[second] = high;
        total += count;

        count = 0;
        sum = 0;
        squares = 0;
    }

    private void store(int at, double start, double differences, double squared, int samples) {
        double mean = differences / samples;
        means[at] = start + mean;
        if (variances != null && samples > 1) {
            variances[at] = Math.max(0, squared / samples - mean * mean);
        }
    }

    /** Makes room for so many seconds. */
    void expect(int seconds) {
        if (seconds > means.length) {
            boolean shared = lows == means;
            means = SignalMath.resized(means, seconds);
            lows = shared ? means : SignalMath.resized(lows, seconds);
            highs = shared ? means : SignalMath.resized(highs, seconds);
            variances = variances == null ? null : SignalMath.resized(variances, seconds);
        }
    }

    private void reserve(int last, boolean samplesDiffer) {
        if (last >= means.length) {
            expect(Math.max(4096, last + last / 2));
        }
        if (samplesDiffer && lows == means) {
            lows = means.clone();
            highs = means.clone();
        }
    }
}

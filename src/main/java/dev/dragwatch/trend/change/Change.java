package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.ResidualSeries;

/**
 * A move from one level to another within the values {@code from} to just before {@code to}.
 *
 * @param start the first value that has any of it
 * @param end the first value that has all of it: {@code start}, for a step
 * @param score the likelihood-ratio statistic, signed and less a drift's penalty, if the errors were independent
 */
public record Change(int from, int to, int start, int end, double score) {
    /** A drift's corners are chosen by the same flights, which its regression does not know. */
    private static final double DRIFT_WIDENING = 1.25;

    public boolean isStep() {
        return start == end;
    }

    Level before(ResidualSeries series) {
        return series.regress(from, to, this::progress, 1, 0).widened(isStep() ? 1 : DRIFT_WIDENING);
    }

    /** After less before, in every channel. */
    Level rise(ResidualSeries series) {
        return series.regress(from, to, this::progress, 0, 1);
    }

    Measure size(ResidualSeries series) {
        return series.measure(rise(series));
    }

    /** How much of the change a value has, from 0 to 1. */
    double progress(int index) {
        return Math.max(0, Math.min(1, (index - start + 1.0) / (end - start + 1)));
    }
}

package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.ResidualSeries;
import java.util.Arrays;
import java.util.Optional;

/**
 * Cuts a series at its changes, to say where it stands now.
 *
 * @param threshold the score that a change of a few flights needs; one that has lasted needs less. With an
 *     infinite one, nothing is cut */
public record Segmentation(ResidualSeries series, ChangeSearch search, double threshold) {
    /** More flights than this add little precision, and make a level lag behind slow ageing. */
    static final int LEVEL_FLIGHTS = 100;

    private static final int LASTING_FLIGHTS = 20;
    private static final double LASTING_THRESHOLD = 3.6;

    /** The flights that a line is laid through while a drift may still be going on. */
    private static final int LINE_FLIGHTS = 60;

    private static final int FEWEST_BEFORE = 4;

    /**
     * The level at the latest flight.
     *
     * @param start the first flight after the last change, or where the search began
     */
    public record Present(Level level, int start) {}

    Segmentation(ResidualSeries series, double threshold) {
        this(series, new ChangeSearch(series), threshold);
    }

    /** Needs at least one flight from {@code from} on. */
    public Present present(int from) {

        int to = series.size();
        Change change = confirmed(from, to).orElse(null);
        if (change == null) {
            return new Present(series.mean(Math.max(from, to - LEVEL_FLIGHTS), to), from);
        }
        if (change.isStep()) {
            return present(change.start());
        }
        Present plateau = present(change.end());
        if (plateau.start() > change.end() || to - change.end() >= 2 * LASTING_FLIGHTS) {
            return plateau;
        }
        int first = Math.max(change.start(), to - LINE_FLIGHTS);
        // Whether the drift has ended cannot be told yet, so this lies between a line and the shape that was found.
        Level line = series.regress(first, to, i -> i - (to - 1.0), 1, 0);
        Level shape = series.regress(from, to, change::progress, 1, 1);
        return new Present(line.halfwayTo(shape), change.start());
    }

    /** Writes the level at each flight of a stretch, for a chart. */
    public void trace(int from, int to, double[] levels) {

        Change change = confirmed(from, to).orElse(null);
        if (change == null) {
            Arrays.fill(levels, from, to, series.roughMean(from, to));
            return;
        }
        trace(from, change.start(), levels);
        if (change.isStep() || to - change.end() >= LASTING_FLIGHTS) {
            trace(change.end(), to, levels);
        } else {
            Arrays.fill(
                    levels,
                    change.end(),
                    to,
                    levels[change.start() - 1] + change.size(series).value());
        }
        double before = levels[change.start() - 1];
        for (int i = change.start(); i < change.end(); i++) {
            levels[i] = before + change.progress(i) * (levels[change.end()] - before);
        }
    }

    private Optional<Change> confirmed(int from, int to) {
        return search.best(from, to, FEWEST_BEFORE, ChangeSearch.Direction.EITHER)
                .filter(change -> {
                    boolean lasting = Math.min(to - change.start(), change.end() - from) >= LASTING_FLIGHTS;
                    double needed =
                            lasting && Double.isFinite(threshold) ? Math.min(threshold, LASTING_THRESHOLD) : threshold;
                    return Math.abs(change.score()) > needed
                            && Math.abs(change.size(series).z()) > needed;
                });
    }
}

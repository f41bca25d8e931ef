package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.ResidualSeries;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Follows where one channel of one tail stands now. */
public final class LevelTracker implements Serializable {
    /** The present level is sought in the flights from this time on. */
    private long since = Long.MIN_VALUE;

    private @Nullable Level level;
    private long first;
    private long last;

    /** Null until a flight gives the channel. */
    @Nullable
    Level level() {
        return level;
    }

    /** Leaves earlier flights out of the level, as soon as there are enough later ones. */
    public void measureFrom(long time) {
        since = Math.max(since, time);
    }

    public void follow(Segmentation segmentation) {
        ResidualSeries series = segmentation.series();
        int from = series.indexAt(since);
        if (series.size() - from >= (from == 0 ? 1 : ChangeDetector.FEWEST)) {
            Segmentation.Present present = segmentation.present(from);
            level = present.level();
            first = series.time(Math.max(present.start(), series.size() - Segmentation.LEVEL_FLIGHTS));
            last = series.time(series.size() - 1);
        }
    }

    /** The share of the level's flights that lie between two times, reckoned by time. */
    double shareWithin(long from, long to) {
        return Math.max(0, Math.min(last, to) - Math.max(first, from) + 1.0) / (last - first + 1);
    }
}

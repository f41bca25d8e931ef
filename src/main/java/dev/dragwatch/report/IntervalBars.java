package dev.dragwatch.report;

import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's column that draws each row's estimate with its interval. */
public final class IntervalBars {
    private static final double MARGIN = 6;

    private IntervalBars() {}

    /** Holds every estimate, but not the wide intervals of young ones, which would squeeze the rest. */
    public static Axis axis(Stream<Estimate> estimates) {
        double low = -1;
        double high = 1;
        for (Estimate each : estimates.toList()) {
            low = Math.min(low, Math.max(each.lowPct(), each.pct() - 2));
            high = Math.max(high, Math.min(each.highPct(), each.pct() + 2));
        }
        return Axis.linear(low, high, 5);
    }

    public static Table.Heading heading(Axis axis, double share) {
        return new Table.Heading(new Marks.Scale(axis).padded(MARGIN, 0, null), share, false);
    }

    public static Block bar(Axis axis, @Nullable Estimate estimate, Ink ink) {
        return estimate == null
                ? Text.EMPTY
                : new Marks.Interval(axis, estimate.lowPct(), estimate.pct(), estimate.highPct(), ink)
                        .padded(MARGIN, 0, null);
    }

    /** A bar from one value to another. */
    public static Block stretch(Axis axis, double from, double to, Ink ink) {
        return new Marks.Extent(axis, Math.min(from, to), Math.max(from, to), ink).padded(MARGIN, 0, null);
    }
}

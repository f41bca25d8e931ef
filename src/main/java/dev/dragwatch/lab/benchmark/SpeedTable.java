package dev.dragwatch.lab.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;

/** Repeats timings, and sets their medians out as a Markdown table. */
final class SpeedTable {
    interface TimedRun {
        double seconds(int run) throws IOException, InterruptedException;
    }

    private final int runs;
    private final List<String> rows = new ArrayList<>(
            List.of("| Measured | Time | Against | Time | Ratio | Target |", "|---|---|---|---|---|---|"));

    SpeedTable(int runs) {
        this.runs = runs;
    }

    List<String> lines() {
        return rows;
    }

    void add(String line) {
        rows.add(line);
    }

    double median(TimedRun timed) throws IOException, InterruptedException {
        double[] seconds = new double[runs];
        for (int run = 0; run < seconds.length; run++) {
            seconds[run] = timed.seconds(run);
        }
        return StatUtils.percentile(seconds, 50);
    }

    /** Turn and turn about, so that a busy minute on the machine slows both. It gives the median of {@code timed}. */
    double inTurn(String measured, TimedRun timed, String against, TimedRun limit, String target)
            throws IOException, InterruptedException {
        double[] limits = new double[runs];
        double seconds = median(run -> {
            limits[run] = limit.seconds(run);
            return timed.seconds(run);
        });
        row(measured, seconds, against, median(run -> limits[run]), target);
        return seconds;
    }

    void row(String measured, double seconds, String target) {
        rows.add(String.format(Locale.ROOT, "| %s | %.1f s | | | | %s |", measured, seconds, target));
    }

    void row(String measured, double seconds, String against, double limit, String target) {
        rows.add(String.format(
                Locale.ROOT,
                "| %s | %.1f s | %s | %.1f s | %.2f | %s |",
                measured,
                seconds,
                against,
                limit,
                seconds / limit,
                target));
    }
}

package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.format.Source;
import java.util.stream.IntStream;

/** Joins the columns that hold one channel's successive samples within each row. */
final class RepeatedColumns {
    /** A row is at most one frame. */
    private static final double LONGEST_ROW_S = 4;

    private final Source.Sink sink;
    private final int columns;
    private double rowTime = Double.NaN;
    private double rowSeconds;
    private double sent;

    // Each column's sum of differences from the row's first value, and their count; and the sum of those first values.
    private final double[] differences;
    private final long[] counts;
    private double first = Double.NaN;
    private double firsts;
    private long rows;

    RepeatedColumns(Source.Sink sink, int columns) {
        this.sink = sink;
        this.columns = columns;
        differences = new double[columns];
        counts = new long[columns];
    }

    Source.Sink column(int index) {
        return new Source.Sink() {
            @Override
            public void accept(double seconds, double value) {
                double time = time(seconds, index);
                if (Double.isNaN(first)) {
                    first = value;
                    firsts += Math.abs(value);
                    rows++;
                } else {
                    // Capped, so that a sentinel among the samples does not pass for a disagreement.
                    differences[index] += Math.max(-0.5, Math.min(0.5, (value - first) / Math.max(1, firsts / rows)));
                    counts[index]++;
                }
                sink.accept(time, value);
            }

            @Override
            public boolean acceptWord(double seconds, String word) {
                return sink.acceptWord(time(seconds, index), word);
            }
        };
    }

    /** Whether they follow each other as one sensor's samples do: within a fiftieth of their usual size, over the file. */
    boolean agree() {
        return IntStream.range(0, columns).allMatch(i -> Math.abs(differences[i]) <= 0.02 * counts[i]);
    }

    private double time(double seconds, int index) {
        if (seconds != rowTime) {
            rowSeconds = seconds - rowTime <= LONGEST_ROW_S ? seconds - rowTime : rowSeconds;
            rowTime = seconds;
            first = Double.NaN;
        }
        sent = Math.max(sent, seconds + rowSeconds * index / columns);
        return sent;
    }
}

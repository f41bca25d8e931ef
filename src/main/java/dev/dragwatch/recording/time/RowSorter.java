package dev.dragwatch.recording.time;

import dev.dragwatch.recording.file.UnreadableException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the order in which a table's rows were recorded. A row that repeats an earlier one is left out. The rest are sorted by
 * time if that makes a better recording, which it does not where a clock was set back or starts again for each flight.
 */
public final class RowSorter {
    /** A longer step parts two pieces of a recording. */
    private static final double LONGEST_STEP_S = 130;
    /** Rows from two places in the file clash if they are nearer than this share of the usual step. */
    private static final double NEAREST = 0.75;

    private final double[] times;
    /** For each row, how often the time has gone back up to it. */
    private final int[] runs;

    /** Gives a hash of each row's values. It is asked only where the time goes back. */
    public interface Contents {
        int[] hashes() throws UnreadableException;
    }

    private RowSorter(double[] times) {
        this.times = times;
        runs = new int[times.length];
        double last = Double.NaN;
        for (int row = 0, run = 0; row < times.length; row++) {
            run += times[row] < last ? 1 : 0;
            runs[row] = run;
            last = Double.isNaN(times[row]) ? last : times[row];
        }
    }

    /** The rows to take, in order. Those without a time are not among them. */
    public static int[] of(double[] times, Contents contents, List<String> notes) throws UnreadableException {
        RowSorter table = new RowSorter(times);
        int[] timed = IntStream.range(0, times.length)
                .filter(row -> !Double.isNaN(times[row]))
                .toArray();
        if (timed.length == 0 || table.runs[times.length - 1] == 0) {
            return timed;
        }
        int[] byTime = table.byTime(timed);
        BitSet repeats = table.repeats(byTime, contents.hashes());
        if (!repeats.isEmpty()) {
            notes.add("Skipped rows that come again: " + repeats.cardinality() + ".");
        }
        int[] filed = Arrays.stream(timed).filter(row -> !repeats.get(row)).toArray();
        int[] sorted = Arrays.stream(byTime).filter(row -> !repeats.get(row)).toArray();
        long clashes = table.clashes(sorted);
        if (clashes > RowTimeline.TOLERATED_SHARE * sorted.length
                || clashes + table.faults(sorted) >= table.faults(filed)) {
            return filed;
        }
        notes.add("The rows are out of order, and were sorted by their times.");
        return sorted;
    }

    /** Rows of one time keep their order. */
    private int[] byTime(int[] rows) {
        double[] ranked =
                Arrays.stream(rows).mapToDouble(row -> times[row]).sorted().toArray();
        return Arrays.stream(rows)
                .mapToLong(row -> (long) Arrays.binarySearch(ranked, times[row]) << Integer.SIZE | row)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    private BitSet repeats(int[] byTime, int[] hashes) {
        BitSet repeats = new BitSet();
        Map<Integer, Integer> firstRuns = new HashMap<>();
        for (int i = 0; i < byTime.length; i++) {
            int row = byTime[i];
            firstRuns = i > 0 && times[row] != times[byTime[i - 1]] ? new HashMap<>() : firstRuns;
            repeats.set(row, firstRuns.computeIfAbsent(hashes[row], unused -> runs[row]) != runs[row]);
        }
        return repeats;
    }

    private long clashes(int[] sorted) {
        IntToDoubleFunction step = i -> times[sorted[i]] - times[sorted[i - 1]];
        double[] steps = IntStream.range(1, sorted.length)
                .mapToDouble(step)
                .filter(each -> each > 0)
                .sorted()
                .toArray();
        double nearest = steps.length == 0 ? 1 : NEAREST * steps[steps.length * 3 / 5];
        long clashes = 0;
        for (int from = 0, to = 1; to <= sorted.length; to++) {
            if (to == sorted.length || step.applyAsDouble(to) >= nearest) {
                int run = runs[sorted[from]];
                clashes += Arrays.stream(sorted, from, to).anyMatch(row -> runs[row] != run) ? to - from - 1 : 0;
                from = to;
            }
        }
        return clashes;
    }

    /** In this order: the rows that would be skipped, and the breaks between the rest. */
    private long faults(int[] rows) {
        double[] last = {0};
        long[] breaks = {0};
        RisingTimes<Integer> order = new RisingTimes<>((seconds, row) -> {
            breaks[0] += seconds - last[0] > LONGEST_STEP_S ? 1 : 0;
            last[0] = seconds;
        });
        SharedTimes<Integer> clock = new SharedTimes<>(order::add);
        try {
            for (int row : rows) {
                clock.add(times[row], row);
            }
            clock.finish();
            order.finish();
        } catch (UnreadableException hopeless) {
            return rows.length;
        }
        return breaks[0] + order.skipped();
    }
}

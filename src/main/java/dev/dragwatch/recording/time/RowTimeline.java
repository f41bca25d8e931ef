package dev.dragwatch.recording.time;

import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each of a table's rows its second in the recording, and refuses a table in which too many are faulty. */
public final class RowTimeline<R> {
    private static final int MAX_ROWS_PER_SECOND = 2000;

    /** A table of minutes taken for seconds is dense and short, or has 60 rows a second. No recording is like that. */
    private static final int SUSPECT_ROWS_PER_SECOND = 50;

    private static final int SUSPECT_SECONDS = 200;

    /** More rows than this share out of order, ragged or without a time are no accident. */
    static final double TOLERATED_SHARE = 0.25;

    /** A large table that is all faults is refused without being read to its end. */
    private static final int HOPELESS_ROWS = 200_000;

    private static final String CHECK_TIME =
            " If the time column is not in seconds, set 'time-unit' in the recorder map;"
                    + " if its times have lost their seconds, export the file again.";

    /** Takes rows in order. */
    public interface Receiver<R> {
        void take(double seconds, R row) throws UnreadableException;
    }

    private final Receiver<R> receiver;
    private final @Nullable Limits limits;
    private final RisingTimes<R> order = new RisingTimes<>(this::send);
    private final SharedTimes<R> clock = new SharedTimes<>(order::add);
    private double sentTime;
    private int rowsThisSecond;
    private int secondsWithRows;
    private long sent;
    private long untimed;
    private long ragged;

    /** @param limits null for a timeline that is read a window at a time, and may have any length */
    public RowTimeline(Receiver<R> receiver, @Nullable Limits limits) {
        this.receiver = receiver;
        this.limits = limits;
    }

    /** The rows that have a place, in order of time, and the second of each. */
    public record Placed(int[] rows, double[] seconds, RecordedClock clock) {}

    /** For a whole column of times, with NaN for a row that has none. */
    public static Placed of(double[] times, RowSorter.Contents contents, @Nullable Limits limits, List<String> notes)
            throws UnreadableException {
        IntStream.Builder rows = IntStream.builder();
        DoubleStream.Builder seconds = DoubleStream.builder();
        RowTimeline<Integer> timeline = new RowTimeline<>(
                (second, row) -> {
                    rows.add(row);
                    seconds.add(second);
                },
                limits);
        for (int row : RowSorter.of(times, contents, notes)) {
            timeline.add(times[row], row);
        }
        timeline.untimed = (long) times.length - SignalMath.count(times);
        timeline.finish(notes);
        return new Placed(rows.build().toArray(), seconds.build().toArray(), timeline.clock());
    }

    public RecordedClock clock() {
        return order.clock();
    }

    /** Takes the next row, whose time is NaN where it is unreadable. */
    public void add(double time, R row) throws UnreadableException {
        if (Double.isNaN(time)) {
            untimed++;
        } else {
            clock.add(time, row);
        }
        refuseIfHopeless();
    }

    public void skipRagged() throws UnreadableException {
        ragged++;
        refuseIfHopeless();
    }

    public void finish(List<String> notes) throws UnreadableException {
        clock.finish();
        order.finish();
        judgeFaults(notes);
        if (sent == 0) {
            throw new UnreadableException("The table has a header but no rows of samples. Export it again.");
        }
        double density = (double) sent / secondsWithRows;
        if (density > SUSPECT_ROWS_PER_SECOND && (secondsWithRows < SUSPECT_SECONDS || Math.abs(density - 60) < 2)) {
            throw new UnreadableException(
                    "The table's " + sent + " rows span only " + secondsWithRows + " s." + CHECK_TIME);
        }
    }

    private void refuseIfHopeless() throws UnreadableException {
        if (Math.max(order.skipped(), Math.max(untimed, ragged)) > HOPELESS_ROWS + sent) {
            judgeFaults(new ArrayList<>());
        }
    }

    private void judgeFaults(List<String> notes) throws UnreadableException {
        skipped(untimed, "have no readable time", "Write times as seconds, HH:MM:SS or an ISO timestamp.", notes);
        skipped(
                ragged,
                "have more or fewer cells than the header",
                "With decimal commas, part the columns by semicolons.",
                notes);
        skipped(
                order.skipped(),
                "are out of order or far apart in time",
                "Sort the rows, earliest first." + CHECK_TIME,
                notes);
    }

    private void skipped(long count, String fault, String remedy, List<String> notes) throws UnreadableException {
        if (count > TOLERATED_SHARE * (double) (count + sent)) {
            throw new UnreadableException(count + " rows " + fault + ". " + remedy);
        }
        if (count > 0) {
            notes.add("Skipped rows that " + fault + ": " + count + ".");
        }
    }

    private void send(double time, R row) throws UnreadableException {
        if (limits != null) {
            limits.checkDuration("the table (is its time column in seconds?)", time);
        }
        rowsThisSecond = (int) time == (int) sentTime ? rowsThisSecond + 1 : 1;
        if (rowsThisSecond > MAX_ROWS_PER_SECOND) {
            throw new UnreadableException("Over " + MAX_ROWS_PER_SECOND + " rows fall in one second." + CHECK_TIME);
        }
        secondsWithRows += rowsThisSecond == 1 ? 1 : 0;
        sentTime = time;
        sent++;
        receiver.take(time, row);
    }
}

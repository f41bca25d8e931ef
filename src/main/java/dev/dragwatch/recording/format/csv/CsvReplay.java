package dev.dragwatch.recording.format.csv;

import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.time.RowSorter;
import dev.dragwatch.recording.time.RowTimeline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Brings {@link RowSorter} to a table that is streamed. A table whose time never goes back is read once. Any other is surveyed, and
 * if that finds a better order, it is read again in that.
 */
final class CsvReplay {
    private static final long MOST_WAITING_CHARS = 64 << 20;
    private static final String BETWEEN_CELLS = "\0";

    private final Limits limits;
    private final List<String> notes = new ArrayList<>();
    private double last = Double.NaN;
    private boolean steppedBack;
    /** Each row's turn, or -1 for a repeat. Null until a better order is found. */
    private int @Nullable [] turns;

    private final Map<Integer, Waiting> waiting = new HashMap<>();
    private long waitingChars;
    private int row;
    private int turn;

    /** Goes through the file, and hands over each row that has a time. */
    interface Survey {
        void run(RowTimeline.Receiver<List<String>> rows) throws IOException, UnreadableException;
    }

    private record Waiting(double time, String cells) {}

    CsvReplay(Limits limits) {
        this.limits = limits;
    }

    /** Takes the file's next row, and passes on those whose turn has come. */
    void take(double time, List<String> cells, RowTimeline.Receiver<List<String>> timeline) throws UnreadableException {
        if (turns == null) {
            steppedBack |= time < last;
            last = time;
            timeline.take(time, cells);
            return;
        }
        int own = row < turns.length ? turns[row++] : -1;
        if (own == turn) {
            timeline.take(time, cells);
            for (Waiting next = waiting.remove(++turn); next != null; next = waiting.remove(++turn)) {
                waitingChars -= next.cells.length();
                timeline.take(next.time, List.of(next.cells.split(BETWEEN_CELLS, -1)));
            }
        } else if (own >= 0) {
            String joined = cells.stream()
                    .map(cell -> cell.replace(BETWEEN_CELLS, " "))
                    .collect(Collectors.joining(BETWEEN_CELLS));
            waiting.put(own, new Waiting(time, joined));
            waitingChars += joined.length();
            if (waitingChars > MOST_WAITING_CHARS) {
                throw new UnreadableException(
                        "The rows are out of order, and too many to sort in memory. Sort them, earliest first.");
            }
        }
    }

    /** Call it after a reading, whole or refused. True if the table is to be read again. */
    boolean findsABetterOrder(Survey survey) throws IOException, UnreadableException {
        if (!steppedBack || turns != null) {
            return false;
        }
        DoubleStream.Builder times = DoubleStream.builder();
        IntStream.Builder hashes = IntStream.builder();
        int[] rows = {0};
        survey.run((time, cells) -> {
            limits.checkSamples("The table, whose time goes back,", ++rows[0]);
            times.add(time);
            hashes.add(cells.hashCode());
        });
        int[] order = RowSorter.of(times.build().toArray(), () -> hashes.build().toArray(), notes);
        if (notes.isEmpty()) {
            return false;
        }
        turns = new int[rows[0]];
        Arrays.fill(turns, -1);
        for (int i = 0; i < order.length; i++) {
            turns[order[i]] = i;
        }
        return true;
    }

    /** What the better order mends. */
    List<String> notes() {
        return notes;
    }
}

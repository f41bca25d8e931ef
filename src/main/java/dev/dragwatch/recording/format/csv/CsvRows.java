package dev.dragwatch.recording.format.csv;

import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dragwatch.input.CsvLayout;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.time.RecordedClock;
import dev.dragwatch.recording.time.RowTimeline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends a table's cells to the sinks. */
final class CsvRows {
    private final Source.Tap[] taps;
    private final CsvLayout table;
    private final int width;
    private final int leastWidth;
    private final DecimalMark mark;
    private final RowTimeline<List<String>> timeline;
    private final Between between;
    private final long[] words;
    private @Nullable CsvRecord previous;
    private double previousTime = Double.NaN;

    /** Takes each row that has a time, and decides when the timeline gets it. */
    interface Between {
        void take(double time, List<String> cells, RowTimeline.Receiver<List<String>> timeline)
                throws UnreadableException;
    }

    CsvRows(List<Source.Tap> taps, CsvHeader header, DecimalMark mark, Limits limits, Between between) {
        this.between = between;
        // In the order of the columns, which is that of time where a channel has several.
        this.taps = taps.stream()
                .sorted(Comparator.comparingInt(Source.Tap::channel))
                .toArray(Source.Tap[]::new);
        table = header.table();
        this.mark = mark;
        timeline = new RowTimeline<>(this::send, limits);
        words = new long[taps.size()];
        width = header.rows().stream().mapToInt(List::size).max().orElseThrow();
        leastWidth = header.leastWidth();
    }

    static String cell(CsvRecord row, int column) {
        return column < row.getFieldCount() ? CsvLayout.bare(row.getField(column)) : "";
    }

    boolean hasNumber(CsvRecord row) {
        for (Source.Tap tap : taps) {
            if (!Double.isNaN(mark.parse(cell(row, tap.channel())))) {
                return true;
            }
        }
        return false;
    }

    /** @param time NaN where the row's is unreadable or {@code blank}. A blank one is that of the row above */
    void add(double time, boolean blank, CsvRecord row) throws UnreadableException {
        if (previous != null && row.getStartingLineNumber() > previous.getStartingLineNumber() + 1) {
            checkQuotes(previous);
        }
        previous = row;
        boolean timed = !Double.isNaN(time) || (blank && !Double.isNaN(previousTime));
        previousTime = Double.isNaN(time) ? previousTime : time;
        if (!timed && !hasNumber(row)) {
            return;
        }
        if (timed && isRagged(row)) {
            timeline.skipRagged();
            return;
        }
        String[] cells = new String[taps.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cell(row, taps[i].channel());
        }
        if (timed) {
            between.take(previousTime, Arrays.asList(cells), timeline::add);
        } else {
            timeline.add(Double.NaN, List.of());
        }
    }

    RecordedClock clock() {
        return timeline.clock();
    }

    void finish(List<String> notes) throws UnreadableException {
        if (previous != null) {
            checkQuotes(previous);
        }
        timeline.finish(notes);
        for (int i = 0; i < taps.length; i++) {
            if (words[i] > 0 && taps[i].channel() < table.header().size()) {
                notes.add("Skipped cells of " + table.header().get(taps[i].channel()) + " that are not numbers: "
                        + words[i] + ".");
            }
        }
    }

    /** A stray or lost separator has moved the cells, and nothing tells which. A row with nothing in it has lost none. */
    private boolean isRagged(CsvRecord row) {
        for (int column = width; column < row.getFieldCount(); column++) {
            if (!cell(row, column).isEmpty()) {
                return true;
            }
        }
        return row.getFieldCount() < leastWidth && row.getFields().stream().anyMatch(cell -> !cell.isBlank());
    }

    private void checkQuotes(CsvRecord row) throws UnreadableException {
        if (row.getFields().stream().anyMatch(table::swallowsRows)) {
            throw new UnreadableException("A double quote on line " + row.getStartingLineNumber()
                    + " is not closed, so the next rows run into that one. Close or remove it.");
        }
    }

    private void send(double time, List<String> cells) {
        for (int i = 0; i < taps.length; i++) {
            String cell = cells.get(i);
            if (!cell.isEmpty()) {
                double value = mark.parse(cell);
                if (!Double.isNaN(value)) {
                    taps[i].sink().accept(time, value);
                } else if (!taps[i].sink().acceptWord(time, cell) && !Source.isNoValue(cell)) {
                    words[i]++;
                }
            }
        }
    }
}

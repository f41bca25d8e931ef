package dev.dragwatch.recording.format;

import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dragwatch.input.CsvLayout;
import dev.dragwatch.input.DecimalMark;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Sends a table's timed rows to the sinks, in order of time. */
final class CsvRows {
    private static final int MAX_ROWS_PER_SECOND = 2000;

    /** More rows than this share out of order, ragged or without a time are no accident. */
    private static final double TOLERATED_SHARE = 0.25;

    private final Source.Tap[] taps;
    private final List<String> header;
    private final DecimalMark mark;
    private final Limits limits;
    private final long[] words;

    // Each row waits for the next, which shows whether a leap in time was a glitch.
    private @Nullable CsvRecord waiting;
    private double waitingTime;
    private double sentTime;
    private int rowsThisSecond;
    private long sent;
    private long backwards;
    private long ragged;
    private int narrowest = Integer.MAX_VALUE;

    CsvRows(List<Source.Tap> taps, List<String> header, DecimalMark mark, Limits limits) {
        this.taps = taps.toArray(Source.Tap[]::new);
        this.header = header;
        this.mark = mark;
        this.limits = limits;
        words = new long[taps.size()];
    }

    static String cell(CsvRecord row, int column) {
        return column < row.getFieldCount() ? CsvLayout.strip(row.getField(column)) : "";
    }

    boolean hasNumber(CsvRecord row) {
        return Arrays.stream(taps).anyMatch(tap -> !Double.isNaN(mark.parse(cell(row, tap.channel()))));
    }

    void add(double time, CsvRecord row) throws UnreadableException {
        for (int column = header.size(); column < row.getFieldCount(); column++) {
            // A stray separator has moved the cells, and nothing tells which.
            if (!cell(row, column).isEmpty()) {
                ragged++;
                return;
            }
        }
        if (time < sentTime) {
            backwards++;
            return;
        }
        if (waiting != null && time < waitingTime) {
            backwards++;
        } else if (waiting != null) {
            send(waiting);
        }
        waiting = row;
        waitingTime = time;
    }

    void finish(long untimed, List<String> notes) throws UnreadableException {
        // A last row that is shorter than all others was cut, perhaps within a number.
        if (waiting != null && (sent == 0 || waiting.getFieldCount() >= narrowest)) {
            send(waiting);
        }
        skipped(untimed, "have no readable time", "Write times as seconds, HH:MM:SS or an ISO timestamp.", notes);
        skipped(
                ragged,
                "have more cells than the header",
                "With decimal commas, part the columns by semicolons.",
                notes);
        skipped(backwards, "go back in time", "Sort the rows by time, with one flight to a file.", notes);
        if (sent == 0) {
            throw new UnreadableException("The table has a header but no rows of samples. Export it again.");
        }
        for (int i = 0; i < taps.length; i++) {
            if (words[i] > 0) {
                notes.add(words[i] + " cells of " + header.get(taps[i].channel())
                        + " are not numbers, and were skipped.");
            }
        }
    }

    private void skipped(long count, String fault, String remedy, List<String> notes) throws UnreadableException {
        if (count > TOLERATED_SHARE * (double) (count + sent)) {
            throw new UnreadableException(count + " rows " + fault + ". " + remedy);
        }
        if (count > 0) {
            notes.add(count + " rows " + fault + ", and were skipped.");
        }
    }

    private void send(CsvRecord row) throws UnreadableException {
        limits.checkDuration("the table", waitingTime);
        rowsThisSecond = (int) waitingTime == (int) sentTime ? rowsThisSecond + 1 : 1;
        if (rowsThisSecond > MAX_ROWS_PER_SECOND) {
            throw new UnreadableException("Over " + MAX_ROWS_PER_SECOND + " rows fall in one second. If the time column"
                    + " is not in seconds, set 'time-unit' in the recorder map.");
        }
        sentTime = waitingTime;
        sent++;
        narrowest = Math.min(narrowest, row.getFieldCount());
        for (int i = 0; i < taps.length; i++) {
            String cell = cell(row, taps[i].channel());
            if (!cell.isEmpty()) {
                double value = mark.parse(cell);
                value = Double.isNaN(value) ? word(cell, i) : value;
                if (!Double.isNaN(value)) {
                    taps[i].sink().accept(sentTime, value);
                }
            }
        }
    }

    private double word(String cell, int tap) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes" -> 1;
            case "false", "off", "no" -> 0;
            case "nan", "na", "n/a", "#n/a", "null", "none", "-", "--" -> Double.NaN;
            default -> {
                words[tap]++;
                yield Double.NaN;
            }
        };
    }
}

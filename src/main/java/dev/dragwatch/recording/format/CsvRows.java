package dev.dragwatch.recording.format;

import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dragwatch.input.CsvLayout;
import dev.dragwatch.input.DecimalMark;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Sends a table's rows to the sinks, and refuses a table in which too many are faulty. */
final class CsvRows {
    private static final int MAX_ROWS_PER_SECOND = 2000;
    /** A table of minutes taken for seconds is dense and short, or has 60 rows a second. No recording is like that. */
    private static final int SUSPECT_ROWS_PER_SECOND = 50;

    private static final int SUSPECT_SECONDS = 200;
    /** Some exports give the time once a second, and leave it blank on the rows between. */
    private static final int MOST_ROWS_SHARING_A_TIME = 64;
    /** More rows than this share out of order, ragged or without a time are no accident. */
    private static final double TOLERATED_SHARE = 0.25;
    /** A large table that is all faults is refused without being read to its end. */
    private static final int HOPELESS_ROWS = 200_000;

    private static final String CHECK_TIME =
            " If the time column is not in seconds, set 'time-unit' in the recorder map;"
                    + " if its times have lost their seconds, export the file again.";

    private final Source.Tap[] taps;
    private final CsvLayout table;
    private final int width;
    private final int leastWidth;
    private final DecimalMark mark;
    private final Limits limits;
    private final RowOrder order = new RowOrder(this::send);
    private final long[] words;
    private @Nullable CsvRecord previous;
    private double previousTime = Double.NaN;
    private int sharingATime;
    private double sentTime;
    private int rowsThisSecond;
    private int secondsWithRows;
    private long sent;
    private long untimed;
    private long ragged;

    CsvRows(List<Source.Tap> taps, CsvLayout table, DecimalMark mark, Limits limits) {
        this.taps = taps.toArray(Source.Tap[]::new);
        this.table = table;
        this.mark = mark;
        this.limits = limits;
        words = new long[taps.size()];
        width = table.header().size();
        // Some writers leave off a row's last blank cells. Where rows are whole as a rule, a short one has lost a cell.
        int named = width;
        while (named > 1 && table.header().get(named - 1).isEmpty()) {
            named--;
        }
        int whole = named;
        long full = table.body().stream().filter(row -> row.size() >= whole).count();
        leastWidth = full > 0.9 * table.body().size() ? whole : 0;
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

    /** @param time NaN where the row's is unreadable or {@code blank} */
    void add(double time, boolean blank, CsvRecord row) throws UnreadableException {
        if (previous != null && row.getStartingLineNumber() > previous.getStartingLineNumber() + 1) {
            checkQuotes(previous);
        }
        previous = row;
        if (!Double.isNaN(time)) {
            previousTime = time;
            sharingATime = 0;
        } else if (!hasNumber(row)) {
            return;
        } else if (!blank || Double.isNaN(previousTime) || ++sharingATime >= MOST_ROWS_SHARING_A_TIME) {
            untimed++;
            refuseIfHopeless();
            return;
        }
        if (isRagged(row)) {
            ragged++;
        } else {
            order.add(previousTime, row);
        }
        refuseIfHopeless();
    }

    void finish(List<String> notes) throws UnreadableException {
        if (previous != null) {
            checkQuotes(previous);
        }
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
        if (order.resets() > 0) {
            notes.add("The time starts again, so the table is read as " + (order.resets() + 1)
                    + " parts, one after another.");
        }
        for (int i = 0; i < taps.length; i++) {
            if (words[i] > 0) {
                notes.add("Skipped cells of " + table.header().get(taps[i].channel()) + " that are not numbers: "
                        + words[i] + ".");
            }
        }
    }

    /** A stray or lost separator has moved the cells, and nothing tells which. */
    private boolean isRagged(CsvRecord row) {
        for (int column = width; column < row.getFieldCount(); column++) {
            if (!cell(row, column).isEmpty()) {
                return true;
            }
        }
        return row.getFieldCount() < leastWidth;
    }

    private void checkQuotes(CsvRecord row) throws UnreadableException {
        if (row.getFields().stream().anyMatch(table::swallowsRows)) {
            throw new UnreadableException("A double quote on line " + row.getStartingLineNumber()
                    + " is not closed, so the next rows run into that one. Close or remove it.");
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

    private void send(double time, CsvRecord row) throws UnreadableException {
        limits.checkDuration("the table (is its time column in seconds?)", time);
        rowsThisSecond = (int) time == (int) sentTime ? rowsThisSecond + 1 : 1;
        if (rowsThisSecond > MAX_ROWS_PER_SECOND) {
            throw new UnreadableException("Over " + MAX_ROWS_PER_SECOND + " rows fall in one second." + CHECK_TIME);
        }
        secondsWithRows += rowsThisSecond == 1 ? 1 : 0;
        sentTime = time;
        sent++;
        for (int i = 0; i < taps.length; i++) {
            String cell = cell(row, taps[i].channel());
            if (!cell.isEmpty()) {
                double value = mark.parse(cell);
                value = Double.isNaN(value) ? word(cell, i) : value;
                if (!Double.isNaN(value)) {
                    taps[i].sink().accept(time, value);
                }
            }
        }
    }

    private double word(String cell, int tap) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes", "open", "active", "deployed", "extended" -> 1;
            case "false", "off", "no", "closed", "inactive", "stowed", "retracted" -> 0;
            case "nan", "na", "n/a", "#n/a", "null", "none", "-", "--" -> Double.NaN;
            default -> {
                words[tap]++;
                yield Double.NaN;
            }
        };
    }
}

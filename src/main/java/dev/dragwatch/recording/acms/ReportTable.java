package dev.dragwatch.recording.acms;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.InputTable;
import dev.dragwatch.recording.Signals;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.csv.CsvSource;
import dev.dragwatch.recording.mapping.ChannelFinder;
import dev.dragwatch.recording.mapping.ChannelSelection;
import dev.dragwatch.recording.mapping.ChannelUse;
import dev.dragwatch.recording.mapping.IdentityChannels;
import dev.dragwatch.recording.time.TimeColumn;
import dev.dragwatch.recording.time.Timing;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each cruise report, in CSV or a workbook. */
public final class ReportTable {
    /** A recording in order of time shows itself within this many rows. */
    private static final int FIRST_ROWS = 24;

    private static final Pattern SERIAL = Pattern.compile(
            "(?:esn|(?:eng|engine)?(?:serial|sn)(?:number|no)?)([1-4])|(?:eng|engine|e)([1-4])(?:esn|serial|sn)(?:number|no)?");
    private static final Pattern LOCAL = Pattern.compile("(?i).*(local|(?<![a-z])lt(?![a-z])).*");

    private final CsvSource source;
    // Columns, which are −1 where the table has none.
    private final int time;
    private final int date;
    private final int tail;

    private ReportTable(CsvSource source, int time, List<String> tailNames) {
        this.source = source;
        this.time = time;
        int named = IdentityChannels.dateColumn(source.names()).orElse(-1);
        date = named == time ? -1 : named;
        tail = IdentityChannels.tailColumn(source.names(), tailNames).orElse(-1);
    }

    /**
     * Empty for anything else. Its rows must each have a date and a time, and none may follow each other as a recording's do.
     *
     * @param altitude its column, or −1
     */
    public static Optional<ReportTable> of(Source source, Timing timing, List<String> tailNames, int altitude) {
        if (!(source instanceof CsvSource csv) || timing.rowsPerSecond() != null) {
            return Optional.empty();
        }
        return TimeColumn.find(csv.headers(), csv.table()::column, timing)
                .filter(column -> column.indices().size() == 1)
                .map(TimeColumn::index)
                .or(() -> IdentityChannels.dateColumn(csv.names()))
                .map(column -> new ReportTable(csv, column, tailNames))
                .filter(table ->
                        table.hasReports(FIRST_ROWS, altitude) && table.hasReports(Integer.MAX_VALUE, altitude));
    }

    /** Those at its start. */
    public List<List<String>> firstRows() {
        return source.table().body();
    }

    public double number(List<String> row, int column) {
        return source.mark().parse(cell(row, column));
    }

    private boolean hasReports(int rows, int altitude) {
        Dates anyOrder =
                new Dates(TextSettings.DateOrder.AUTO, stamps(rows).toList()).orElse(TextSettings.DateOrder.DAY_FIRST);
        List<ReportTimes.Row> timed = new ArrayList<>();
        firstRows().stream().limit(rows).forEach(row -> {
            try {
                ReportTimes.moment(stamp(row), anyOrder)
                        .ifPresent(at ->
                                timed.add(new ReportTimes.Row(Fleet.key(cell(row, tail)), at, number(row, altitude))));
            } catch (IllegalArgumentException noDate) {
                // It says nothing of the table's kind.
            }
        });
        return 2L * timed.size()
                        >= stamps(rows)
                                .filter(stamp -> stamp.matches(".*\\d.*"))
                                .count()
                && !timed.isEmpty()
                && !ReportTimes.isRecording(timed);
    }

    private Stream<String> stamps(int rows) {
        return firstRows().stream().limit(rows).map(this::stamp);
    }

    /** {@code named} is the tail in the file's name, for a table that has no column of them. */
    public void read(
            ChannelSelection selection,
            ChannelFinder finder,
            TextSettings.DateOrder order,
            @Nullable String named,
            Consumer<RawReport> each)
            throws IOException, UnreadableException {
        String heading = source.names().get(time);
        if (LOCAL.matcher(heading).matches()) {
            throw new UnreadableException("The reports' column '" + heading + "' is in local time. Export it in UTC.");
        }
        Function<List<String>, Signals> values = selection.byRow(finder, source.mark());
        List<ChannelUse> channels = selection.uses();
        Dates dates = dates(order);
        int[] serials = serialColumns();
        int width = source.leastWidth();
        source.rows((line, row) -> {
            Signals signals = values.apply(row);
            // Blank rows, units and repeated headers have no time. Nor have totals, which have no tail either.
            if (!stamp(row).matches(".*\\d.*")
                    && (signals.present().isEmpty() || tailOf(row).isEmpty())) {
                return;
            }
            if (row.stream().skip(source.names().size()).anyMatch(cell -> !cell.isEmpty())
                    || row.stream().anyMatch(source.table()::swallowsRows)) {
                signals.problems()
                        .add("The row has more cells than the header, or a double quote that is not closed. Mend it.");
            }
            Instant at = moment(stamp(row), dates, signals.problems());
            each.accept(new RawReport(
                    line,
                    tail < 0 ? named : tailOf(row).orElse(null),
                    at,
                    signals,
                    channels,
                    "",
                    Arrays.stream(serials).mapToObj(column -> cell(row, column)).toList(),
                    row.size() < width ? "The row is cut short." : ""));
        });
    }

    /** The tail that a row names. */
    private Optional<String> tailOf(List<String> row) {
        return Optional.of(cell(row, tail).replaceFirst("^\\.+", ""))
                .filter(name -> !InputTable.isNone(name) && !name.matches("(?i)|(grand )?totals?:?|mean|average"));
    }

    private static @Nullable Instant moment(String stamp, Dates dates, List<String> problems) {
        try {
            return ReportTimes.moment(stamp, dates)
                    .orElseThrow(() -> new IllegalArgumentException(
                            "'" + stamp + "' is no date and time. Write it as 2026-01-31 07:45:00, in UTC."));
        } catch (IllegalArgumentException e) {
            problems.add("Of its time, " + e.getMessage());
            return null;
        }
    }

    /** Any row may show whether the day or the month comes first. */
    private Dates dates(TextSettings.DateOrder order) throws IOException, UnreadableException {
        Set<String> proofs = new HashSet<>();
        if (stamps(FIRST_ROWS).anyMatch(stamp -> Dates.proof(stamp).isPresent())) {
            source.rows((line, row) -> Dates.proof(stamp(row)).ifPresent(proofs::add));
        }
        return new Dates(order, List.copyOf(proofs));
    }

    /** By position, up to the last that has one. */
    private int[] serialColumns() {
        SortedMap<Integer, Integer> byPosition = new TreeMap<>();
        for (int i = 0; i < source.names().size(); i++) {
            Matcher name = SERIAL.matcher(Names.key(source.names().get(i)));
            if (name.matches()) {
                byPosition.put(Integer.valueOf(Objects.requireNonNullElse(name.group(1), name.group(2))), i);
            }
        }
        return IntStream.rangeClosed(1, byPosition.isEmpty() ? 0 : byPosition.lastKey())
                .map(position -> byPosition.getOrDefault(position, -1))
                .toArray();
    }

    private String stamp(List<String> row) {
        String own = cell(row, time);
        return date < 0 || Dates.isDate(own) || !own.contains(":")
                ? own
                : cell(row, date).replaceFirst("[T ]00:00(:00)?$", "") + " " + own;
    }

    private static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }
}

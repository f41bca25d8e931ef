package dev.dragwatch.history;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.LoadSheet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;

/** The load sheets that have been read, and the flights that they correct. */
public final class LoadSheets {

    private static final int REPORTED_DAYS = 30;
    private static final RowMapper<Unmatched> LONE_SHEET = (row, number) -> new Unmatched(
            row.getString(1).intern(),
            Instant.ofEpochMilli(row.getLong(2)),
            row.getString(3).intern(),
            row.getLong(4),
            row.getString(5));

    /**
     * A sheet that no flight uses, or a flight that needs a sheet and has none.
     *
     * @param line null for a flight
     * @param objection why a sheet that has a flight is not used, or blank
     */
    public record Unmatched(
            String tail,
            Instant departure,
            String file,
            @Nullable Long line,
            String objection) {}

    private final Database database;

    /** For each tail whose matches may have changed, the earliest time at which they may. */
    private final Map<String, Long> touched = new TreeMap<>();

    /** The first id that this run has given out, or zero. */
    private long run;

    public LoadSheets(Database database) {
        this.database = database;
    }

    public ExportedFiles files() {
        return new ExportedFiles(database, "load_sheet");
    }

    /** Takes the sheets that {@code reading} gives in place of a file's former ones. */
    public void replace(InboxFile file, LocalDate date, Consumer<Consumer<LoadSheet>> reading) {
        run = run == 0 ? database.number("SELECT COALESCE(MAX(id), 0) + 1 FROM load_sheet") : run;
        SheetFile stored = new SheetFile(
                database, file, date, run, (tail, departure) -> touched.merge(tail, departure, Math::min));
        reading.accept(stored::add);
        stored.finish();
    }

    /** Matches the sheets that have changed and the flights of the run in hand, and corrects the flights' results. {@code contradictions} is told of the sheets that newly contradict each other. */
    public void match(Fleet fleet, Consumer<String> contradictions) {
        if (touched.isEmpty() && fingerprint().isEmpty()) {
            return;
        }
        database.each(
                "SELECT tail_key, MIN(started) FROM flight WHERE id >= ? AND status <> 'REJECTED' GROUP BY tail_key",
                row -> touched.merge(row.getString(1), row.getLong(2), Math::min),
                new WorkList(database).firstId());
        touched.forEach((key, since) ->
                fleet.find(key).ifPresent(aircraft -> new SheetMatch(database, aircraft).from(since, contradictions)));
    }

    /** Changes whenever the sheets do; empty while there are none. */
    public String fingerprint() {
        return database.first("SELECT MAX(id) || ' ' || COUNT(*) FROM load_sheet", String.class)
                .orElse("");
    }

    /** Those that were read in the 30 days up to a date, by tail and time. Flights count only once there are sheets. */
    public List<Unmatched> unmatched(LocalDate date) {
        if (fingerprint().isEmpty()) {
            return List.of();
        }
        LocalDate first = date.minusDays(REPORTED_DAYS);
        long end = Cells.startOf(date.plusDays(1));
        Map<String, String> keys = new HashMap<>();
        return Stream.concat(
                        database
                                .query(
                                        "SELECT tail, departure, file, line, objection FROM load_sheet WHERE matched = FALSE AND read_on > ? AND departure < ?",
                                        LONE_SHEET,
                                        first,
                                        end)
                                .stream(),
                        database
                                .query(
                                        "SELECT tail, started, file || entry FROM flight WHERE read_on > ? AND started < ? AND NOT retired AND duplicate_of IS NULL"
                                                + " AND nominal_zero_fuel_mass IS NOT NULL AND sheet_zero_fuel_mass IS NULL",
                                        (row, number) -> new Unmatched(
                                                row.getString(1),
                                                Instant.ofEpochMilli(row.getLong(2)),
                                                row.getString(3),
                                                null,
                                                ""),
                                        first,
                                        end)
                                .stream())
                .sorted(Comparator.comparing((Unmatched each) -> keys.computeIfAbsent(each.tail(), Fleet::key))
                        .thenComparing(Unmatched::departure)
                        .thenComparing(Unmatched::toString))
                .toList();
    }

    /** The sheets that depart after a day, in the order read. */
    public List<Unmatched> after(LocalDate day) {
        return database.query(
                "SELECT tail, departure, file, line, objection FROM load_sheet WHERE matched = FALSE AND departure >= ? ORDER BY id",
                LONE_SHEET,
                Cells.startOf(day.plusDays(1)));
    }
}

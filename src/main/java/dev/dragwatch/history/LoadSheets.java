package dev.dragwatch.history;

import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.SheetAssignment;
import dev.dragwatch.fleet.ZeroFuelMass;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;

/** The load sheets that have been read, and the flights that they correct. */
public final class LoadSheets {

    /** Far enough from a change that no match is affected by it. */
    private static final long MARGIN_MS = Duration.ofDays(1).toMillis();

    private static final int REPORTED_DAYS = 30;
    private static final RowMapper<Unmatched> LONE_SHEET = (row, number) -> new Unmatched(
            row.getString(1).intern(),
            Instant.ofEpochMilli(row.getLong(2)),
            row.getString(3).intern(),
            row.getLong(4));

    /**
     * A sheet with no flight, or a flight that needs a sheet and has none.
     *
     * @param line null for a flight
     */
    public record Unmatched(
            String tail,
            Instant departure,
            String file,
            @Nullable Long line) {}

    private record Sheet(long id, long departure, double mass, boolean matched) {}

    private final Database database;

    /** For each tail whose matches may have changed, the earliest time at which they may. */
    private final Map<String, Long> touched = new TreeMap<>();

    public LoadSheets(Database database) {
        this.database = database;
    }

    /** Those that were read whole, as they were then. */
    public Set<InboxFile> files() {
        return Set.copyOf(database.query(
                "SELECT file, file_bytes, file_modified FROM load_sheet_file",
                (row, number) -> new InboxFile(row.getString(1), row.getLong(2), row.getLong(3))));
    }

    /** To take a file's sheets in place of its former ones. */
    public SheetFile replace(InboxFile file, LocalDate date) {
        return new SheetFile(database, file, date, (tail, departure) -> touched.merge(tail, departure, Math::min));
    }

    /** A file that was only moved keeps its sheets, and their places. */
    public void rename(InboxFile from, InboxFile to) {
        database.update("UPDATE load_sheet SET file = ? WHERE file = ?", to.name(), from.name());
        database.update("UPDATE load_sheet_file SET file = ? WHERE file = ?", to.name(), from.name());
    }

    /** Matches the sheets that have changed and the flights of the run in hand, and corrects the flights' results. */
    public void match(Fleet fleet) {
        if (touched.isEmpty() && fingerprint().isEmpty()) {
            return;
        }
        database.each(
                "SELECT tail_key, MIN(started) FROM flight WHERE id >= ? AND status <> 'REJECTED' GROUP BY tail_key",
                row -> touched.merge(row.getString(1), row.getLong(2), Math::min),
                new WorkList(database).firstId());
        touched.forEach((key, since) -> fleet.find(key).ifPresent(aircraft -> match(aircraft, since - MARGIN_MS)));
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
                                        "SELECT tail, departure, file, line FROM load_sheet WHERE matched = FALSE AND read_on > ? AND departure < ?",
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
                                                null),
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
                "SELECT tail, departure, file, line FROM load_sheet WHERE matched = FALSE AND departure >= ? ORDER BY id",
                LONE_SHEET,
                Cells.startOf(day.plusDays(1)));
    }

    /** Of sheets for one departure, the last read counts. */
    private void match(Aircraft aircraft, long since) {
        List<Sheet> sheets = underEachTail(
                        aircraft,
                        "SELECT id, departure, zero_fuel_mass, matched FROM load_sheet WHERE tail_key = ? AND departure >= ?",
                        (row, number) -> new Sheet(row.getLong(1), row.getLong(2), row.getDouble(3), row.getBoolean(4)),
                        since - MARGIN_MS)
                .sorted(Comparator.comparingLong(Sheet::id))
                .toList();
        TreeMap<Long, Double> masses = new TreeMap<>();
        sheets.stream()
                .filter(sheet -> ZeroFuelMass.isPossible(sheet.mass(), aircraft.type()))
                .forEach(sheet -> masses.put(sheet.departure(), sheet.mass()));
        // Nothing tells which sheet is whose among flights that share a start.
        SortedSet<Long> starts = underEachTail(
                        aircraft,
                        "SELECT started FROM flight WHERE tail_key = ? AND started >= ? AND NOT retired AND status <> 'REJECTED' AND duplicate_of IS NULL GROUP BY started HAVING COUNT(*) = 1",
                        (row, number) -> row.getLong(1),
                        since - MARGIN_MS)
                .collect(Collectors.toCollection(TreeSet::new));
        Map<Long, Long> assigned = SheetAssignment.of(starts, masses.navigableKeySet());
        Map<Long, Double> byStart = new HashMap<>();
        assigned.forEach((start, departure) -> byStart.put(start, Objects.requireNonNull(masses.get(departure))));
        Set<Long> taken = Set.copyOf(assigned.values());
        database.jdbc()
                .batchUpdate(
                        "UPDATE load_sheet SET matched = NOT matched WHERE id = ?",
                        sheets.stream()
                                .filter(sheet -> sheet.departure() >= since
                                        && sheet.matched() != taken.contains(sheet.departure()))
                                .map(sheet -> new Object[] {sheet.id()})
                                .toList());
        correct(aircraft, since, byStart);
    }

    private <T> Stream<T> underEachTail(Aircraft aircraft, String sql, RowMapper<T> mapper, long since) {
        return aircraft.keys().stream().flatMap(key -> database.query(sql, mapper, Cells.text(key), since).stream());
    }

    private void correct(Aircraft aircraft, long since, Map<Long, Double> byStart) {
        List<Object[]> updates = new ArrayList<>();
        LongSummaryStatistics corrected = new LongSummaryStatistics();
        aircraft.keys()
                .forEach(key -> database.each(
                        "SELECT " + ResultColumns.CRUISE
                                + ", id, started, nominal_zero_fuel_mass, sheet_zero_fuel_mass FROM flight"
                                + " WHERE tail_key = ? AND started >= ? AND designator = ? AND NOT retired AND nominal_zero_fuel_mass IS NOT NULL",
                        row -> {
                            ZeroFuelMass before = Objects.requireNonNull(ResultColumns.zeroFuelMass(row));
                            ZeroFuelMass now = new ZeroFuelMass(before.nominal(), byStart.get(row.getLong("started")));
                            if (!now.equals(before)) {
                                CruiseSummary cruise = Objects.requireNonNull(ResultColumns.cruise(row))
                                        .heavierBy(now.used() - before.used(), aircraft.type());
                                updates.add(new Object[] {
                                    now.sheet(), cruise.mass(), cruise.cl(), cruise.fuelDeviation(), row.getLong("id")
                                });
                                corrected.accept(row.getLong("started"));
                            }
                        },
                        Cells.text(key),
                        since,
                        aircraft.designator()));
        if (!updates.isEmpty()) {
            database.jdbc()
                    .batchUpdate(
                            "UPDATE flight SET sheet_zero_fuel_mass = ?, mass = ?, cl = ?, fuel_deviation = ? WHERE id = ?",
                            updates);
            new Checkpoints(database).dropFrom(aircraft.designator(), Cells.dayOf(corrected.getMin()));
        }
    }
}

package dev.dragwatch.history;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The files of the run in hand. The list outlives a killed run, so the next one carries on and reports the same totals. */
public final class WorkList {
    /** How far a file has come. */
    enum State {
        WAITING,
        STORED,
        UNCHANGED,
        DEFERRED,
        /** Left for the next run too: its reader did not find it as it was listed. */
        DIFFERENT
    }

    /** The ids from {@code first} to {@code last}. */
    public record Range(long first, long last) {}

    private final Database database;

    public WorkList(Database database) {
        this.database = database;
    }

    /**
     * Keeps the text of the settings that results name, and takes over from an attempt that did not complete. What it
     * stored is reported under this date, and what it did not is found again if it is still there.
     */
    public void begin(LocalDate date, String settingsId, String settings) {
        if (database.number("SELECT COUNT(*) FROM settings WHERE id = ?", settingsId) == 0) {
            database.update("INSERT INTO settings (id, content) VALUES (?, ?)", settingsId, Cells.text(settings));
        }
        database.update("UPDATE flight SET read_on = ? WHERE id >= ? AND read_on <> ?", date, firstId(), date);
        database.update("DELETE FROM pending_file WHERE state <> 'STORED'");
    }

    /** Lists those of these files that are new, changed, selected, of another type now, or worth another try. False if there are none. */
    public boolean offer(
            List<? extends InboxFile> files, String settingsId, Fleet fleet, @Nullable Selection selection) {
        Map<String, List<KnownFile.Alike>> known =
                KnownFile.Alike.named(database, files.stream().map(InboxFile::name));
        // Ids only grow, even in a history that was restored.
        long id = Math.max(
                System.currentTimeMillis() * 1000,
                Math.max(
                        database.number("SELECT COALESCE(MAX(id), 0) FROM flight"),
                        database.number("SELECT COALESCE(MAX(id), 0) FROM pending_file")));
        List<List<@Nullable Object>> rows = new ArrayList<>();
        long firstId = firstId();
        List<Object[]> again = new ArrayList<>();
        for (InboxFile file : files) {
            List<KnownFile.Alike> flights = known.getOrDefault(file.name(), List.of());
            KnownFile.Alike before = flights.isEmpty() ? null : flights.get(0);
            // A reprocessing that was killed carries on, and does not start again.
            boolean forced = flights.stream()
                    .anyMatch(flight -> isOutdated(flight, settingsId, fleet)
                            || (selection != null
                                    && selection.includes(flight.tailKey(), flight.starts())
                                    && (flight.firstId() < firstId
                                            || !flight.settingsId().equals(settingsId))));
            // Without a digest it could not be opened, and mending its permissions changes neither its size nor its
            // time.
            if (before == null || forced || !before.file().equals(file) || before.sha256() == null) {
                id += FileOutcome.MOST_FLIGHTS;
                rows.add(new ArrayList<>(
                        List.of(id, file.name(), file.bytes(), file.modified(), forced, State.WAITING.name())));
                if (before != null) {
                    again.add(new Object[] {file.name()});
                }
            }
        }
        database.jdbc().batchUpdate("DELETE FROM pending_file WHERE file = ?", again);
        Cells.insert(database.jdbc(), "pending_file", "id, file, file_bytes, file_modified, forced, state", rows);
        return !rows.isEmpty();
    }

    private static boolean isOutdated(KnownFile.Alike known, String settingsId, Fleet fleet) {
        return known.rejected()
                ? !known.settingsId().equals(settingsId)
                : fleet.find(known.tailKey())
                        .filter(aircraft -> !aircraft.designator().equals(known.designator()))
                        .isPresent();
    }

    public long waiting() {
        return database.number("SELECT COUNT(*) FROM pending_file WHERE state = 'WAITING'");
    }

    /** Cuts the waiting files into ranges of {@code size}. */
    public List<Range> ranges(int size) {
        List<Range> ranges = new ArrayList<>();
        List<PendingFile> page = waiting(new Range(0, Long.MAX_VALUE), size);
        while (!page.isEmpty()) {
            long last = page.get(page.size() - 1).id();
            ranges.add(new Range(page.get(0).id(), last));
            page = waiting(new Range(last + 1, Long.MAX_VALUE), size);
        }
        return ranges;
    }

    public List<PendingFile> waiting(Range range, int most) {
        return inState(State.WAITING, range, most);
    }

    /** The first few files that their readers did not find as they were listed. */
    public List<PendingFile> different(int most) {
        return inState(State.DIFFERENT, new Range(0, Long.MAX_VALUE), most);
    }

    private List<PendingFile> inState(State state, Range range, int most) {
        return database.query(
                "SELECT id, file, file_bytes, file_modified, forced FROM pending_file"
                        + " WHERE id BETWEEN ? AND ? AND state = ? ORDER BY id LIMIT ?",
                (row, number) -> new PendingFile(
                        row.getLong(1),
                        new InboxFile(row.getString(2), row.getLong(3), row.getLong(4)),
                        row.getBoolean(5)),
                range.first(),
                range.last(),
                state.name(),
                most);
    }

    /** The files that were still changing, and are left for the next run. */
    public List<String> deferred() {
        return database
                .query(
                        "SELECT file FROM pending_file WHERE state IN ('DEFERRED', 'DIFFERENT')",
                        (row, number) -> row.getString(1))
                .stream()
                .sorted()
                .toList();
    }

    /** How the flights and files stored by this run ended; every status is a key. */
    public Map<FlightStatus, Long> totals() {
        Map<FlightStatus, Long> totals = new EnumMap<>(FlightStatus.class);
        Arrays.stream(FlightStatus.values()).forEach(status -> totals.put(status, 0L));
        database.each(
                "SELECT CASE WHEN duplicate_of IS NULL THEN status ELSE 'DUPLICATE' END FROM flight WHERE id >= ?",
                row -> totals.merge(FlightStatus.valueOf(row.getString(1)), 1L, Long::sum),
                firstId());
        return totals;
    }

    /** The first few files that this run rejected, each as its name and reason. */
    public List<String> rejections(int most) {
        return database.query(
                "SELECT file || entry, reason FROM flight WHERE id >= ? AND status = 'REJECTED' ORDER BY id LIMIT ?",
                (row, number) -> row.getString(1) + ": " + row.getString(2),
                firstId(),
                most);
    }

    /** The types of which this run has read stored flights again, and the id of the last such flight. */
    public Map<String, Long> readAgain() {
        Map<String, Long> types = new TreeMap<>();
        database.each(
                "SELECT designator, MAX(id) FROM flight WHERE id >= ? AND reprocessed_in > 0 GROUP BY designator",
                row -> types.put(row.getString(1), row.getLong(2)),
                firstId());
        return types;
    }

    public void complete(LocalDate date, String settingsId) {
        database.inTransaction(() -> {
            database.update(
                    "INSERT INTO completed_run (run_number, business_date, last_flight_id, settings_id) VALUES (?, ?, ?, ?)",
                    runNumber(),
                    date,
                    database.number("SELECT COALESCE(MAX(id), 0) FROM flight"),
                    settingsId);
            database.update("DELETE FROM pending_file");
        });
    }

    /** The text of the last completed run's settings, if any result stood by then. */
    public Optional<String> formerSettings() {
        return database.first(
                "SELECT content FROM completed_run JOIN settings ON settings.id = settings_id WHERE run_number = ? AND last_flight_id > 0",
                String.class,
                runNumber() - 1);
    }

    /** Counts completed runs only, so a resumed run has the number of the killed one. */
    long runNumber() {
        return database.number("SELECT COALESCE(MAX(run_number), 0) + 1 FROM completed_run");
    }

    /** Ids only grow, so the flights from this id on are those stored since a run last completed. */
    long firstId() {
        return database.number("SELECT COALESCE(MAX(last_flight_id), 0) + 1 FROM completed_run");
    }
}

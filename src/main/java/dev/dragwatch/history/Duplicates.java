package dev.dragwatch.history;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.recording.Airtime;
import dev.dragwatch.recording.CruiseReport;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which copy of a flight counts, once all of a run's files are stored, so that the choice does not depend on
 * which thread or machine was quicker. Flights are copies when they have the same content, or the same tail and time. So are the
 * cruise reports of one flight, and its recording counts before any of them.
 */
public final class Duplicates {
    private static final String LIVE = " AND NOT retired AND status <> 'REJECTED'";

    /** A correction beats what it corrects, and a fresh estimate an old one; otherwise the first usable copy stays. */
    private static final Comparator<KnownFile> OF_RECORDINGS = Comparator.<KnownFile>comparingLong(
                    copy -> -copy.correctedIn())
            .thenComparingLong(copy -> -copy.reprocessedIn())
            .thenComparing(copy -> copy.status() != FlightStatus.ACCEPTED)
            .thenComparingLong(KnownFile::arrivedIn)
            .thenComparing(KnownFile::name)
            .thenComparingLong(KnownFile::id);

    /** Of a flight's cruise reports, the first steady one counts, and one with its acceleration before one without. */
    private static final Comparator<KnownFile> OF_REPORTS = Comparator.<KnownFile, Boolean>comparing(
                    copy -> copy.status() != FlightStatus.ACCEPTED)
            .thenComparing(KnownFile::origin)
            .thenComparing(copy -> Objects.requireNonNull(copy.start()))
            .thenComparing(OF_RECORDINGS);

    /** No copy of a flight starts further from it than its own length, and a day's taxiing and waiting. */
    private static final long NEAR_MS = Duration.ofHours(24).toMillis();

    private static final String LANDING = "COALESCE(g.airborne_to, g.started + 1000 * CAST(g.cruise_seconds + "
            + KnownFile.CLIMB_AND_DESCENT_S + " AS BIGINT))";
    // These find every flight that is a copy, and few others.
    private static final String MAY_HAVE_A_COPY =
            "(f.source IS NULL AND ((SELECT COUNT(*) FROM flight g WHERE g.content_key = f.content_key) > 1"
                    + " OR (SELECT COUNT(*) FROM flight g WHERE g.tail_key = f.tail_key AND g.started = f.started) > 1"
                    + " OR EXISTS (SELECT 1 FROM flight g WHERE g.tail_key = f.tail_key AND g.id <> f.id AND g.started BETWEEN f.airborne_from - "
                    + NEAR_MS + " AND f.airborne_to AND " + LANDING + " >= f.airborne_from)))";
    private static final String BURNT = "(f.fuel_flow + g.fuel_flow) / 2000 * (g.started - f.started)";
    private static final String MAY_HAVE_ANOTHER_REPORT =
            "(f.source IS NOT NULL AND EXISTS (SELECT 1 FROM flight g WHERE g.tail_key = f.tail_key AND g.id <> f.id"
                    + " AND g.started BETWEEN f.started - " + NEAR_MS + " AND f.started + " + NEAR_MS
                    + " AND NOT g.retired AND CASE WHEN g.source IS NULL THEN f.started BETWEEN g.started AND "
                    + LANDING
                    + " ELSE ABS(g.started - f.started) <= " + CruiseReport.Moment.SAME_LEG.toMillis()
                    + " OR ABS(f.mass - g.mass - " + BURNT + ") < " + CruiseReport.Moment.BURN_TOLERANCE + " * ABS("
                    + BURNT + ") + " + CruiseReport.Moment.MASS_TOLERANCE + " END))";
    private static final String MAY_HAVE_COUNTED =
            "(f.source IS NULL OR EXISTS (SELECT 1 FROM flight g WHERE g.tail_key = f.tail_key"
                    + " AND g.started BETWEEN f.started - " + NEAR_MS + " AND f.started + " + NEAR_MS
                    + " AND NOT g.retired AND g.duplicate_of IS NOT NULL))";
    private static final int PAGE = 5000;

    private final Database database;
    private final Checkpoints checkpoints;

    public Duplicates(Database database) {
        this.database = database;
        checkpoints = new Checkpoints(database);
    }

    /** Settles the copies among this run's files, and drops the checkpoints that those files outdate. */
    public void settle() {
        database.inTransaction(this::settleAll);
    }

    private void settleAll() {
        long first = new WorkList(database).firstId();
        Set<Long> settled = new HashSet<>();
        Consumer<KnownFile> settle = suspect -> {
            if (settled.add(suspect.id())) {
                choose(family(suspect, settled));
            }
        };
        inPages(first, LIVE + " AND (" + MAY_HAVE_A_COPY + " OR " + MAY_HAVE_ANOTHER_REPORT + ")", settle);
        // The versions that this run replaced: their copies may count now.
        for (String file : database.query(
                "SELECT file FROM flight f WHERE id >= ? AND part = 0 AND EXISTS (SELECT 1 FROM flight g WHERE g.file = f.file AND g.retired)",
                (row, number) -> row.getString(1),
                first)) {
            String replaced = " AND file = ? AND retired AND status <> 'REJECTED'";
            database.each(
                    "SELECT designator, MIN(started) FROM flight WHERE TRUE" + replaced + " GROUP BY designator",
                    row -> checkpoints.dropFrom(row.getString(1), Cells.dayOf(row.getLong(2))),
                    file);
            inPages(
                    0,
                    replaced + " AND " + MAY_HAVE_COUNTED,
                    old -> copiesOf(old).forEach(settle),
                    file);
        }
        database.each(
                "SELECT designator, MIN(started) FROM flight WHERE id >= ?" + LIVE
                        + " AND duplicate_of IS NULL GROUP BY designator",
                row -> checkpoints.dropFrom(row.getString(1), Cells.dayOf(row.getLong(2))),
                first);
    }

    /** The flights from an id on that meet some conditions, which call each {@code f}. */
    private void inPages(long firstId, String conditions, Consumer<KnownFile> each, Object... parameters) {
        List<KnownFile> page = List.of();
        do {
            long from = page.isEmpty() ? firstId : page.get(PAGE - 1).id() + 1;
            page = database.query(
                    KnownFile.SELECT + " f WHERE id >= ?" + conditions + " ORDER BY id LIMIT " + PAGE,
                    KnownFile.MAPPER,
                    Stream.concat(Stream.of(from), Stream.of(parameters)).toArray());
            page.forEach(each);
        } while (page.size() == PAGE);
    }

    private List<KnownFile> family(KnownFile member, Set<Long> seen) {
        List<KnownFile> family = new ArrayList<>(List.of(member));
        for (int i = 0; i < family.size(); i++) {
            copiesOf(family.get(i)).stream().filter(copy -> seen.add(copy.id())).forEach(family::add);
        }
        return family;
    }

    private static boolean hasMore(KnownFile other, KnownFile copy) {
        Airtime more = other.airtime();
        Airtime less = copy.airtime();
        return less != null
                && less.cutOff()
                && more != null
                && more.seconds() > less.seconds() + 60
                && other.isCopyOf(copy)
                && (other.status() == FlightStatus.ACCEPTED || copy.status() != FlightStatus.ACCEPTED);
    }

    private List<KnownFile> copiesOf(KnownFile file) {
        long start = Objects.requireNonNull(file.start()).toEpochMilli();
        return database
                .query(
                        KnownFile.SELECT + " WHERE content_key = ?" + LIVE + " UNION " + KnownFile.SELECT
                                + " WHERE tail_key = ? AND started BETWEEN ? AND ?" + LIVE,
                        KnownFile.MAPPER,
                        // Reports have no content, and H2 would go through them all for a NULL.
                        Objects.requireNonNullElse(file.content(), 0L),
                        file.tailKey(),
                        start - NEAR_MS,
                        start + NEAR_MS)
                .stream()
                .filter(file::isCopyOf)
                .toList();
    }

    private void choose(List<KnownFile> family) {
        List<KnownFile> recordings =
                family.stream().filter(copy -> copy.reported() == null).toList();
        // One that the file's end has cut off gives way to a copy with more of the flight.
        Set<KnownFile> partial = recordings.stream()
                .filter(copy -> recordings.stream().anyMatch(other -> hasMore(other, copy)))
                .collect(Collectors.toSet());
        List<KnownFile> counted = new ArrayList<>();
        for (KnownFile file : recordings.stream()
                .sorted(Comparator.<KnownFile, Boolean>comparing(partial::contains)
                        .thenComparing(OF_RECORDINGS))
                .toList()) {
            Optional<KnownFile> original =
                    counted.stream().filter(file::isCopyOf).findFirst();
            if (original.isEmpty()) {
                counted.add(file);
            }
            mark(file, original);
        }
        // A flight's first and last reports may be linked only through those between.
        NavigableMap<Instant, KnownFile> flights = new TreeMap<>();
        counted.forEach(file -> flights.put(Objects.requireNonNull(file.start()), file));
        for (KnownFile report : family.stream()
                .filter(copy -> copy.reported() != null)
                .sorted(OF_REPORTS)
                .toList()) {
            Instant time = Objects.requireNonNull(report.start());
            Optional<KnownFile> original = flights
                    .subMap(
                            time.minus(CruiseReport.Moment.LONGEST_FLIGHT),
                            time.plus(CruiseReport.Moment.LONGEST_FLIGHT))
                    .values()
                    .stream()
                    .min(Comparator.comparing(flight -> !report.isCopyOf(flight)));
            if (original.isEmpty()) {
                flights.put(time, report);
            }
            mark(report, original);
        }
    }

    private void mark(KnownFile file, Optional<KnownFile> original) {
        String name = original.map(KnownFile::name).orElse(null);
        if (!Objects.equals(name, file.duplicateOf())) {
            database.update("UPDATE flight SET duplicate_of = ? WHERE id = ?", name, file.id());
            outdate(file);
        }
    }

    private void outdate(KnownFile file) {
        checkpoints.dropFrom(
                file.designator(),
                Cells.dayOf(Objects.requireNonNull(file.start()).toEpochMilli()));
    }
}

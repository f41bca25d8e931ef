package dev.dragwatch.history;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.recording.Airtime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Decides which copy of a flight counts, once all of a run's files are stored, so that the choice does not depend on
 * which thread or machine was quicker. Flights are copies when they have the same content, or the same tail and time.
 */
public final class Duplicates {
    private static final String LIVE = " AND NOT retired AND status <> 'REJECTED'";

    /** A correction beats what it corrects, and a fresh estimate an old one; otherwise the first usable copy stays. */
    private static final Comparator<KnownFile> PRECEDENCE = Comparator.<KnownFile>comparingLong(
                    copy -> -copy.correctedIn())
            .thenComparingLong(copy -> -copy.reprocessedIn())
            .thenComparing(copy -> copy.status() != FlightStatus.ACCEPTED)
            .thenComparingLong(KnownFile::arrivedIn)
            .thenComparing(KnownFile::name)
            .thenComparingLong(KnownFile::id);

    /** No copy of a flight starts further from it than its own length, and a day's taxiing and waiting. */
    private static final long NEAR_MS = Duration.ofHours(24).toMillis();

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
        List<KnownFile> suspects = new ArrayList<>(database.query(
                KnownFile.SELECT + " f WHERE id >= ?" + LIVE
                        + " AND ((SELECT COUNT(*) FROM flight g WHERE g.content_key = f.content_key) > 1"
                        + " OR (SELECT COUNT(*) FROM flight g WHERE g.tail_key = f.tail_key AND g.started = f.started) > 1"
                        + " OR EXISTS (SELECT 1 FROM flight g WHERE g.tail_key = f.tail_key AND g.id <> f.id"
                        + " AND g.started BETWEEN f.airborne_from - " + NEAR_MS + " AND f.airborne_to"
                        + " AND COALESCE(g.airborne_to, g.started + 1000 * CAST(g.cruise_seconds + "
                        + KnownFile.CLIMB_AND_DESCENT_S + " AS BIGINT)) > f.airborne_from))",
                KnownFile.MAPPER,
                first));
        // The versions that this run replaced: their copies may count now.
        for (String file : database.query(
                "SELECT file FROM flight f WHERE id >= ? AND part = 0 AND EXISTS (SELECT 1 FROM flight g WHERE g.file = f.file AND g.retired)",
                (row, number) -> row.getString(1),
                first)) {
            for (KnownFile old : database.query(
                    KnownFile.SELECT + " WHERE file = ? AND retired AND status <> 'REJECTED'",
                    KnownFile.MAPPER,
                    file)) {
                outdate(old);
                suspects.addAll(copiesOf(old));
            }
        }
        Set<Long> settled = new HashSet<>();
        for (KnownFile suspect : suspects) {
            if (settled.add(suspect.id())) {
                choose(family(suspect, settled));
            }
        }
        database.each(
                "SELECT designator, MIN(started) FROM flight WHERE id >= ?" + LIVE
                        + " AND duplicate_of IS NULL GROUP BY designator",
                row -> checkpoints.dropFrom(row.getString(1), Cells.dayOf(row.getLong(2))),
                first);
    }

    private List<KnownFile> family(KnownFile member, Set<Long> seen) {
        List<KnownFile> family = new ArrayList<>(List.of(member));
        for (int i = 0; i < family.size(); i++) {
            copiesOf(family.get(i)).stream().filter(copy -> seen.add(copy.id())).forEach(family::add);
        }
        // One that the file's end has cut off gives way to a copy with more of the flight.
        Set<KnownFile> partial = family.stream()
                .filter(copy -> family.stream().anyMatch(other -> hasMore(other, copy)))
                .collect(Collectors.toSet());
        family.sort(Comparator.<KnownFile, Boolean>comparing(partial::contains).thenComparing(PRECEDENCE));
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
                        file.content(),
                        file.tailKey(),
                        start - NEAR_MS,
                        start + NEAR_MS)
                .stream()
                .filter(file::isCopyOf)
                .toList();
    }

    private void choose(List<KnownFile> family) {
        List<KnownFile> counted = new ArrayList<>();
        for (KnownFile file : family) {
            String original = counted.stream()
                    .filter(file::isCopyOf)
                    .map(KnownFile::name)
                    .findFirst()
                    .orElse(null);
            if (original == null) {
                counted.add(file);
            }
            if (!Objects.equals(original, file.duplicateOf())) {
                database.update("UPDATE flight SET duplicate_of = ? WHERE id = ?", original, file.id());
                outdate(file);
            }
        }
    }

    private void outdate(KnownFile file) {
        checkpoints.dropFrom(
                file.designator(),
                Cells.dayOf(Objects.requireNonNull(file.start()).toEpochMilli()));
    }
}

package dev.dragwatch.history;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Decides which copy of a flight counts, once all of a run's files are stored, so that the choice does not depend on
 * which thread or machine was quicker. Files are copies when they have the same content, or the same tail and start.
 */
public final class Duplicates {
    private static final String LIVE = " AND NOT retired AND status <> 'REJECTED'";

    /** A correction beats what it corrects, and a fresh estimate an old one; otherwise the first usable copy stays. */
    private static final Comparator<KnownFile> PRECEDENCE = Comparator.<KnownFile>comparingLong(
                    copy -> -copy.correctedIn())
            .thenComparingLong(copy -> -copy.reprocessedIn())
            .thenComparing(copy -> copy.status() != FlightStatus.ACCEPTED)
            .thenComparingLong(KnownFile::arrivedIn)
            .thenComparing(copy -> copy.file().name());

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
                        + " OR (SELECT COUNT(*) FROM flight g WHERE g.tail_key = f.tail_key AND g.started = f.started) > 1)",
                KnownFile.MAPPER,
                first));
        // The versions that this run replaced: their copies may count now.
        for (String file : database.query(
                "SELECT file FROM flight f WHERE id >= ? AND (SELECT COUNT(*) FROM flight g WHERE g.file = f.file) > 1",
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
        family.sort(PRECEDENCE);
        return family;
    }

    private List<KnownFile> copiesOf(KnownFile file) {
        return database.query(
                KnownFile.SELECT + " WHERE content_key = ?" + LIVE + " UNION " + KnownFile.SELECT
                        + " WHERE tail_key = ? AND started = ?" + LIVE,
                KnownFile.MAPPER,
                KnownFile.contentKey(file.sha256()),
                file.tailKey(),
                Objects.requireNonNull(file.start()).toEpochMilli());
    }

    private void choose(List<KnownFile> family) {
        List<KnownFile> counted = new ArrayList<>();
        for (KnownFile file : family) {
            String original = counted.stream()
                    .filter(other -> Objects.equals(other.sha256(), file.sha256())
                            || (other.tailKey().equals(file.tailKey()) && Objects.equals(other.start(), file.start())))
                    .map(other -> other.file().name())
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

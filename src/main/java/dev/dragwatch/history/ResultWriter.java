package dev.dragwatch.history;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.estimation.SegmentResult;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.NamedRow;
import dev.dragwatch.recording.Airtime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Stores results. Each pending file is claimed in the transaction that stores all its flights, so they are stored once whoever read it. */
public final class ResultWriter {

    private static final int BATCH = 2000;

    private final Database database;

    public ResultWriter(Database database) {
        this.database = database;
    }

    /** Runs in the caller's transaction. */
    public void store(List<? extends FileOutcome> outcomes) {
        Map<String, List<KnownFile.Alike>> known = KnownFile.Alike.named(
                database, outcomes.stream().map(each -> each.pending().file().name()));
        List<Object[]> claims = new ArrayList<>();
        for (FileOutcome each : outcomes) {
            InboxFile file = each.pending().file();
            claims.add(new Object[] {
                state(each, known.getOrDefault(file.name(), List.of())).name(),
                each.pending().id(),
                file.name(),
                file.modified()
            });
        }
        // A stray worker may still hold an id that a later run has given to another file.
        int[] claimed = database.jdbc()
                .batchUpdate(
                        "UPDATE pending_file SET state = ? WHERE id = ? AND file = ? AND file_modified = ? AND state = 'WAITING'",
                        claims);
        long run = new WorkList(database).runNumber();
        Batch rows = new Batch();
        for (int i = 0; i < claimed.length; i++) {
            FileOutcome outcome = outcomes.get(i);
            InboxFile file = outcome.pending().file();
            List<KnownFile.Alike> before = known.getOrDefault(file.name(), List.of());
            WorkList.State state = claimed[i] == 0 ? WorkList.State.DEFERRED : state(outcome, before);
            if (state == WorkList.State.UNCHANGED) {
                database.update(
                        "UPDATE flight SET file_bytes = ?, file_modified = ? WHERE file = ? AND NOT retired",
                        file.bytes(),
                        file.modified(),
                        file.name());
            } else if (state == WorkList.State.STORED) {
                store(outcome, before, run, rows);
            }
        }
        rows.flush();
    }

    /** Rows that are still to be inserted. */
    private final class Batch {
        private final List<NamedRow> flights = new ArrayList<>();
        private final List<NamedRow> segments = new ArrayList<>();

        void add(long id, NamedRow flight, List<SegmentResult> own) {
            // A reason may quote anything that a file holds.
            flights.add(flight.with("id", id).fitted(database.encoding()::fit));
            own.forEach(segment -> segments.add(ResultColumns.of(id, segment)));
            if (flights.size() == BATCH) {
                flush();
            }
        }

        void flush() {
            NamedRow.insert(database.jdbc(), "flight", flights);
            NamedRow.insert(database.jdbc(), "segment", segments);
            flights.clear();
            segments.clear();
        }
    }

    private void store(FileOutcome outcome, List<KnownFile.Alike> before, long run, Batch rows) {
        List<KnownFile.Alike> kept = kept(outcome, before);
        if (!before.isEmpty()) {
            retire(outcome.pending().file().name(), kept);
        }
        long first = outcome.pending().id();
        AtomicInteger count = new AtomicInteger();
        boolean asDigested = Objects.requireNonNull(outcome.flights()).forEach(own -> {
            int part = count.getAndIncrement();
            if (part < FileOutcome.MOST_FLIGHTS) {
                rows.add(
                        first + part,
                        row(outcome, own, before.isEmpty() ? null : former(outcome.pending(), own.flight()), kept, run)
                                .with("part", part),
                        own.flight().result().segments());
            }
        });
        if (!asDigested) {
            // A file without a digest is read again by the next run.
            rows.flush();
            database.update(
                    "UPDATE flight SET sha256 = NULL WHERE id >= ? AND id < ?",
                    first,
                    first + FileOutcome.MOST_FLIGHTS);
        }
    }

    /** The stored flights that a damaged copy of their file, or of their entry in it, gives nothing in place of. */
    private static List<KnownFile.Alike> kept(FileOutcome outcome, List<KnownFile.Alike> before) {
        List<KnownFile.Alike> earlier = before.stream()
                .filter(alike -> !alike.rejected() && !Objects.equals(alike.sha256(), outcome.sha256()))
                .toList();
        Set<String> rejected = new HashSet<>();
        Set<String> usable = new HashSet<>();
        if (!earlier.isEmpty()) {
            Objects.requireNonNull(outcome.flights())
                    .forEach(own -> (own.flight().result().status() == FlightStatus.REJECTED ? rejected : usable)
                            .add(own.flight().file()));
        }
        return earlier.stream()
                .filter(alike ->
                        !usable.contains(alike.name()) && rejected.stream().anyMatch(alike::isWithin))
                .toList();
    }

    private void retire(String file, List<KnownFile.Alike> kept) {
        database.update("UPDATE flight SET retired = TRUE WHERE file = ? AND NOT retired", file);
        database.jdbc()
                .batchUpdate(
                        "UPDATE flight SET retired = FALSE WHERE id BETWEEN ? AND ? AND entry = ? AND status <> 'REJECTED'",
                        kept.stream()
                                .map(alike -> new Object[] {alike.firstId(), alike.lastId(), alike.entry()})
                                .toList());
    }

    /** The file's latest usable reading of a flight: a correction that was caught half-copied still corrects what stood before it. */
    private @Nullable KnownFile former(PendingFile pending, StoredFlight flight) {
        Instant start = flight.start();
        return start == null
                ? null
                : database
                        .query(
                                KnownFile.SELECT + " WHERE tail_key = ? AND started = ? AND status <> 'REJECTED'",
                                KnownFile.MAPPER,
                                Cells.text(Fleet.key(flight.tail())),
                                start.toEpochMilli())
                        .stream()
                        .filter(known -> known.id() < pending.id()
                                && known.file().name().equals(pending.file().name()))
                        .max(Comparator.comparingLong(KnownFile::id))
                        .orElse(null);
    }

    private static WorkList.State state(FileOutcome outcome, List<KnownFile.Alike> before) {
        if (!outcome.asListed()) {
            return WorkList.State.DIFFERENT;
        }
        // A good result is not given up because its file cannot be opened tonight.
        if (outcome.flights() == null
                || (outcome.sha256() == null
                        && before.stream()
                                .anyMatch(flight -> !flight.rejected()
                                        && flight.file().bytes()
                                                == outcome.pending().file().bytes()))) {
            return WorkList.State.DEFERRED;
        }
        boolean unchanged = !before.isEmpty()
                && !outcome.pending().forced()
                && Objects.equals(before.get(0).sha256(), outcome.sha256());
        return unchanged ? WorkList.State.UNCHANGED : WorkList.State.STORED;
    }

    private static NamedRow row(
            FileOutcome outcome,
            FileOutcome.Part own,
            @Nullable KnownFile before,
            List<KnownFile.Alike> kept,
            long run) {
        long arrived = before == null ? run : before.arrivedIn();
        long corrected =
                before == null ? 0 : Objects.equals(before.sha256(), outcome.sha256()) ? before.correctedIn() : run;
        InboxFile file = outcome.pending().file();
        StoredFlight stored = own.flight();
        if (stored.result().status() == FlightStatus.REJECTED
                && kept.stream()
                        .anyMatch(earlier -> earlier.isWithin(own.flight().file()))) {
            stored = stored.rejectedFor(stored.result().reason() + " The flights of its earlier copy still count.");
        }
        Airtime airtime = own.airtime();
        NamedRow row = ResultColumns.of(stored, file.name())
                .with("file_bytes", file.bytes())
                .with("file_modified", file.modified())
                .text("tail_key", Fleet.key(stored.tail()))
                .with("retired", false)
                .with("arrived_in", arrived)
                .with("corrected_in", corrected)
                .with("reprocessed_in", before == null ? 0 : run)
                .with("sha256", outcome.sha256())
                .with("content_key", KnownFile.contentKey(own.content()))
                .with("cut_off", airtime != null && airtime.cutOff())
                .with("in_download", airtime != null && airtime.inDownload());
        if (airtime != null) {
            row.time("airborne_from", airtime.from()).time("airborne_to", airtime.to());
            Optional.ofNullable(airtime.flying())
                    .ifPresent(flying -> row.number("mean_altitude", flying.altitude())
                            .number("mean_temperature", flying.temperature())
                            .number("mean_heading", flying.heading()));
        }
        return row;
    }
}

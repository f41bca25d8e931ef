package dev.dragwatch.history;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.NamedRow;
import dev.dragwatch.recording.Airtime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Stores results. Each pending file is claimed in the transaction that stores all its flights, so they are stored once whoever read it. */
public final class ResultWriter {

    private final Database database;

    public ResultWriter(Database database) {
        this.database = database;
    }

    /** Runs in the caller's transaction. */
    public void store(List<? extends FileOutcome> outcomes) {
        Map<String, List<KnownFile>> known = KnownFile.named(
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
        List<NamedRow> flights = new ArrayList<>();
        List<NamedRow> segments = new ArrayList<>();
        for (int i = 0; i < claimed.length; i++) {
            FileOutcome outcome = outcomes.get(i);
            InboxFile file = outcome.pending().file();
            List<KnownFile> before = known.getOrDefault(file.name(), List.of());
            WorkList.State state = claimed[i] == 0 ? WorkList.State.DEFERRED : state(outcome, before);
            if (state == WorkList.State.UNCHANGED) {
                database.update(
                        "UPDATE flight SET file_bytes = ?, file_modified = ? WHERE file = ? AND NOT retired",
                        file.bytes(),
                        file.modified(),
                        file.name());
            } else if (state == WorkList.State.STORED) {
                List<KnownFile> kept = kept(outcome, before);
                List<KnownFile> former = before.isEmpty() ? before : retire(file.name(), before, kept);
                for (int part = 0; part < outcome.flights().size(); part++) {
                    long id = outcome.pending().id() + part;
                    flights.add(row(outcome, part, former, kept, run));
                    outcome.flights()
                            .get(part)
                            .flight()
                            .result()
                            .segments()
                            .forEach(segment -> segments.add(ResultColumns.of(id, segment)));
                }
            }
        }
        // A reason may quote anything that a file holds.
        flights.forEach(row -> row.fitted(database.encoding()::fit));
        NamedRow.insert(database.jdbc(), "flight", flights);
        NamedRow.insert(database.jdbc(), "segment", segments);
    }

    /** The stored flights that a damaged copy of their file, or of their entry in it, gives nothing in place of. */
    private static List<KnownFile> kept(FileOutcome outcome, List<KnownFile> before) {
        if (before.isEmpty()) {
            return before;
        }
        Map<Boolean, Set<String>> rejected = outcome.flights().stream()
                .map(FileOutcome.Part::flight)
                .collect(Collectors.partitioningBy(
                        flight -> flight.result().status() == FlightStatus.REJECTED,
                        Collectors.mapping(StoredFlight::file, Collectors.toSet())));
        return before.stream()
                .filter(flight -> flight.status() != FlightStatus.REJECTED
                        && !Objects.equals(flight.sha256(), outcome.sha256())
                        && !rejected.getOrDefault(false, Set.of()).contains(flight.name())
                        && rejected.getOrDefault(true, Set.of()).stream().anyMatch(flight::isWithin))
                .toList();
    }

    /** Gives its usable flights, the latest first: a correction that was caught half-copied still corrects what stood before it. */
    private List<KnownFile> retire(String file, List<KnownFile> before, List<KnownFile> kept) {
        Set<Long> staying = kept.stream().map(KnownFile::id).collect(Collectors.toSet());
        database.jdbc()
                .batchUpdate(
                        "UPDATE flight SET retired = TRUE WHERE id = ?",
                        before.stream()
                                .filter(flight -> !staying.contains(flight.id()))
                                .map(flight -> new Object[] {flight.id()})
                                .toList());
        return database.query(
                KnownFile.SELECT + " WHERE file = ? AND status <> 'REJECTED' ORDER BY id DESC", KnownFile.MAPPER, file);
    }

    private static WorkList.State state(FileOutcome outcome, List<KnownFile> before) {
        if (!outcome.asListed()) {
            return WorkList.State.DIFFERENT;
        }
        // A good result is not given up because its file cannot be opened tonight.
        if (outcome.flights().isEmpty()
                || (outcome.sha256() == null
                        && before.stream()
                                .anyMatch(flight -> flight.status() != FlightStatus.REJECTED
                                        && flight.file().bytes()
                                                == outcome.pending().file().bytes()))) {
            return WorkList.State.DEFERRED;
        }
        boolean unchanged = !before.isEmpty()
                && !outcome.pending().forced()
                && Objects.equals(before.get(0).sha256(), outcome.sha256());
        return unchanged ? WorkList.State.UNCHANGED : WorkList.State.STORED;
    }

    private static NamedRow row(FileOutcome outcome, int part, List<KnownFile> former, List<KnownFile> kept, long run) {
        FileOutcome.Part own = outcome.flights().get(part);
        String key = Cells.text(Fleet.key(own.flight().tail()));
        KnownFile before = former.stream()
                .filter(flight -> flight.tailKey().equals(key)
                        && Objects.equals(flight.start(), own.flight().start()))
                .findFirst()
                .orElse(null);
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
                .with("id", outcome.pending().id() + part)
                .with("part", part)
                .with("file_bytes", file.bytes())
                .with("file_modified", file.modified())
                .with("tail_key", key)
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

package dev.dragwatch.history;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.recording.Airtime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stores results. Each pending file is claimed in the transaction that stores all its flights, so they are stored once whoever read it. */
public final class ResultWriter {
    private static final String FILE_COLUMNS =
            ", id, part, file_bytes, file_modified, tail_key, retired, arrived_in, corrected_in, reprocessed_in,"
                    + " sha256, content_key, airborne_from, airborne_to, cut_off, in_download";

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
        List<List<@Nullable Object>> flights = new ArrayList<>();
        List<List<@Nullable Object>> segments = new ArrayList<>();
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
                List<KnownFile> former = before.isEmpty() ? before : retire(file.name());
                for (int part = 0; part < outcome.flights().size(); part++) {
                    long id = outcome.pending().id() + part;
                    flights.add(row(outcome, part, former, run));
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
        flights.forEach(row -> row.replaceAll(
                cell -> cell instanceof String text ? database.encoding().fit(text) : cell));
        Cells.insert(database.jdbc(), "flight", ResultColumns.FLIGHT + FILE_COLUMNS, flights);
        Cells.insert(database.jdbc(), "segment", ResultColumns.SEGMENT, segments);
    }

    /** Gives its usable flights, the latest first: a correction that was caught half-copied still corrects what stood before it. */
    private List<KnownFile> retire(String file) {
        database.update("UPDATE flight SET retired = TRUE WHERE file = ? AND NOT retired", file);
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

    private static List<@Nullable Object> row(FileOutcome outcome, int part, List<KnownFile> former, long run) {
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
        List<@Nullable Object> row = ResultColumns.of(own.flight(), file.name());
        row.addAll(List.of(
                outcome.pending().id() + part,
                part,
                file.bytes(),
                file.modified(),
                key,
                false,
                arrived,
                corrected,
                before == null ? 0 : run));
        row.add(outcome.sha256());
        row.add(KnownFile.contentKey(own.content()));
        Airtime airtime = own.airtime();
        row.add(airtime == null ? null : airtime.from().toEpochMilli());
        row.add(airtime == null ? null : airtime.to().toEpochMilli());
        row.addAll(List.of(airtime != null && airtime.cutOff(), airtime != null && airtime.inDownload()));
        return row;
    }
}

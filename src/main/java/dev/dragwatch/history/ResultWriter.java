package dev.dragwatch.history;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.support.DataAccessUtils;

/** Stores results. Each pending file is claimed in the transaction that stores it, so it is stored once whoever read it. */
public final class ResultWriter {
    private static final String FILE_COLUMNS =
            ", id, file_bytes, file_modified, tail_key, retired, arrived_in, corrected_in, reprocessed_in, sha256, content_key";

    private final Database database;

    public ResultWriter(Database database) {
        this.database = database;
    }

    /** Runs in the caller's transaction. */
    public void store(List<? extends FileOutcome> outcomes) {
        Map<String, KnownFile> known = KnownFile.named(
                database, outcomes.stream().map(each -> each.pending().file().name()));
        List<Object[]> claims = new ArrayList<>();
        for (FileOutcome each : outcomes) {
            PendingFile pending = each.pending();
            KnownFile before = known.get(pending.file().name());
            claims.add(new Object[] {state(each, before).name(), pending.id()});
        }
        int[] claimed = database.jdbc()
                .batchUpdate("UPDATE pending_file SET state = ? WHERE id = ? AND state = 'WAITING'", claims);
        long run = new WorkList(database).runNumber();
        List<List<@Nullable Object>> flights = new ArrayList<>();
        List<List<@Nullable Object>> segments = new ArrayList<>();
        for (int i = 0; i < claimed.length; i++) {
            FileOutcome outcome = outcomes.get(i);
            StoredFlight flight = outcome.flight();
            InboxFile file = outcome.pending().file();
            KnownFile before = known.get(file.name());
            if (claimed[i] == 0 || flight == null) {
                continue;
            }
            if (before != null && state(outcome, before) == WorkList.State.UNCHANGED) {
                database.update(
                        "UPDATE flight SET file_bytes = ?, file_modified = ? WHERE id = ?",
                        file.bytes(),
                        file.modified(),
                        before.id());
                continue;
            }
            if (before != null) {
                database.update("UPDATE flight SET retired = TRUE WHERE id = ?", before.id());
            }
            flights.add(row(outcome, flight, before == null ? null : lastUsable(before), run));
            flight.result()
                    .segments()
                    .forEach(segment ->
                            segments.add(ResultColumns.of(outcome.pending().id(), segment)));
        }
        Cells.insert(database.jdbc(), "flight", ResultColumns.FLIGHT + FILE_COLUMNS, flights);
        Cells.insert(database.jdbc(), "segment", ResultColumns.SEGMENT, segments);
    }

    /** A correction that was caught half-copied is still a correction of what stood before it. */
    private @Nullable KnownFile lastUsable(KnownFile before) {
        if (before.status() != FlightStatus.REJECTED) {
            return before;
        }
        String sql = KnownFile.SELECT + " WHERE file = ? AND status <> 'REJECTED' ORDER BY id DESC LIMIT 1";
        return DataAccessUtils.singleResult(
                database.query(sql, KnownFile.MAPPER, before.file().name()));
    }

    private static WorkList.State state(FileOutcome outcome, @Nullable KnownFile before) {
        if (outcome.flight() == null) {
            return WorkList.State.DEFERRED;
        }
        // A good result is not given up because its file cannot be opened tonight.
        if (before != null
                && before.status() != FlightStatus.REJECTED
                && outcome.sha256() == null
                && before.file().bytes() == outcome.pending().file().bytes()) {
            return WorkList.State.DEFERRED;
        }
        boolean unchanged =
                before != null && !outcome.pending().forced() && Objects.equals(before.sha256(), outcome.sha256());
        return unchanged ? WorkList.State.UNCHANGED : WorkList.State.STORED;
    }

    private static List<@Nullable Object> row(
            FileOutcome outcome, StoredFlight flight, @Nullable KnownFile before, long run) {
        String key = Cells.text(Fleet.key(flight.tail()));
        long arrived = run;
        long corrected = 0;
        long reprocessed = 0;
        if (before != null && before.tailKey().equals(key) && Objects.equals(before.start(), flight.start())) {
            boolean sameContent = Objects.equals(before.sha256(), outcome.sha256());
            arrived = before.arrivedIn();
            corrected = sameContent ? before.correctedIn() : run;
            reprocessed = run;
        }
        PendingFile pending = outcome.pending();
        List<@Nullable Object> row = ResultColumns.of(flight);
        InboxFile file = pending.file();
        row.addAll(List.of(pending.id(), file.bytes(), file.modified(), key, false, arrived, corrected, reprocessed));
        row.add(outcome.sha256());
        row.add(KnownFile.contentKey(outcome.sha256()));
        return row;
    }
}

package dev.dragwatch.history;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorChange;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;

/** Every factor that went to the fuel system, with its evidence. */
public final class FactorAudit {
    /** A factor as first published. */
    public record Entry(LocalDate published, String tailKey, Factor factor) {}

    private static final String SELECT =
            "SELECT business_date, tail_key, drag_pct, fuel_flow_pct, bias_pct, effective, flights, basis, warning, evidence FROM published_factor";

    private static final RowMapper<Entry> MAPPER = (row, number) -> new Entry(
            row.getObject(1, LocalDate.class),
            row.getString(2),
            new Factor(
                    row.getDouble(3),
                    row.getDouble(4),
                    row.getDouble(5),
                    row.getObject(6, LocalDate.class),
                    row.getInt(7),
                    Factor.Basis.valueOf(row.getString(8)),
                    row.getString(9),
                    row.getString(10)));

    private final Database database;

    public FactorAudit(Database database) {
        this.database = database;
    }

    /** The business date of the factors that the fuel system has. */
    public Optional<LocalDate> currentDate() {
        return database.first(
                "SELECT business_date FROM publication ORDER BY business_date DESC LIMIT 1", LocalDate.class);
    }

    /** How these factors differ from those last published for an earlier date, whichever nights the job ran. */
    public List<FactorChange> changes(LocalDate date, List<TypeVerdict> verdicts) {
        return changes(verdicts, latest(" WHERE business_date < ?", date));
    }

    /** Records these as the current factors, ahead of any later date's. */
    public void publish(LocalDate date, List<TypeVerdict> verdicts) {
        database.inTransaction(() -> {
            database.update("DELETE FROM publication WHERE business_date >= ?", date);
            database.update("INSERT INTO publication (business_date) VALUES (?)", date);
            long id = database.number("SELECT COALESCE(MAX(id), 0) FROM published_factor");
            List<List<@Nullable Object>> rows = new ArrayList<>();
            for (FactorChange change : changes(verdicts, latest(""))) {
                Factor factor = change.current();
                id++;
                rows.add(new ArrayList<>(List.of(
                        id,
                        date,
                        Cells.text(change.tail()),
                        Cells.text(Fleet.key(change.tail())),
                        change.designator(),
                        factor.dragPct(),
                        factor.fuelFlowPct(),
                        factor.biasPct(),
                        factor.effective(),
                        factor.flights(),
                        factor.basis().name(),
                        factor.warning(),
                        factor.evidence())));
            }
            Cells.insert(
                    database.jdbc(),
                    "published_factor",
                    "id, business_date, tail, tail_key, designator, drag_pct, fuel_flow_pct, bias_pct, effective, flights, basis, warning, evidence",
                    rows);
        });
    }

    /** Oldest first. */
    public List<Entry> ofTail(String tail) {
        return database.query(SELECT + " WHERE tail_key = ? ORDER BY id", MAPPER, Fleet.key(tail));
    }

    private Map<String, Factor> latest(String condition, Object... parameters) {
        List<Long> ids = database.query(
                "SELECT MAX(id) FROM published_factor" + condition + " GROUP BY tail_key",
                (row, number) -> row.getLong(1),
                parameters);
        return database
                .jdbc()
                .query(
                        SELECT + " WHERE id = ANY(?)",
                        statement -> statement.setObject(1, ids.toArray(Long[]::new)),
                        MAPPER)
                .stream()
                .collect(Collectors.toMap(Entry::tailKey, Entry::factor));
    }

    private static List<FactorChange> changes(List<TypeVerdict> verdicts, Map<String, Factor> before) {
        List<FactorChange> changes = new ArrayList<>();
        for (TypeVerdict type : verdicts) {
            for (TailVerdict tail : type.tails()) {
                Factor previous = before.get(Fleet.key(tail.tail()));
                Factor now = tail.factor();
                if (previous == null
                        || previous.dragPct() != now.dragPct()
                        || previous.fuelFlowPct() != now.fuelFlowPct()
                        || previous.basis() != now.basis()) {
                    changes.add(new FactorChange(tail.tail(), type.designator(), previous, now));
                }
            }
        }
        return changes;
    }
}

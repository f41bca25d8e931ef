package dev.dragwatch.history;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorChange;
import dev.dragwatch.factors.FactorGuard;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.monitor.GuardedVerdict;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;

/** Every factor that went to the fuel system, with its evidence. */
public final class FactorAudit {
    /** A factor as first published. */
    public record Entry(LocalDate published, String tailKey, String tail, String designator, Factor factor) {}

    private static final String COLUMNS =
            "business_date, tail_key, tail, designator, drag_pct, fuel_flow_pct, bias_pct, effective, flights, basis, warning, evidence";
    private static final String SELECT = "SELECT " + COLUMNS + " FROM published_factor";

    private static final RowMapper<Entry> MAPPER = (row, number) -> {
        LocalDate effective = row.getObject(8, LocalDate.class);
        Factor.Basis basis = Factor.Basis.valueOf(row.getString(10));
        return new Entry(
                row.getObject(1, LocalDate.class),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                basis == Factor.Basis.REMOVED
                        ? Factor.removed(effective)
                        : new Factor(
                                row.getDouble(5),
                                row.getDouble(6),
                                row.getDouble(7),
                                effective,
                                row.getInt(9),
                                basis,
                                row.getString(11),
                                row.getString(12)));
    };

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
        return changes(date, verdicts, latest(" WHERE business_date < ?", date));
    }

    /** Each tail's factor as last published by a date, by {@link Fleet#key}. */
    public Map<String, Factor> live(LocalDate date) {
        return latest(" WHERE business_date <= ?", date).values().stream()
                .collect(Collectors.toMap(Entry::tailKey, Entry::factor));
    }

    /** What the guard left at the last publication, unless that was for a later date. */
    public Map<String, FactorGuard.Memory> memories(LocalDate date) {
        Map<String, FactorGuard.Memory> memories = new HashMap<>();
        database.each(
                "SELECT tail_key, level_pct, inputs FROM healthy_level WHERE business_date <= ?",
                row -> memories.put(row.getString(1), new FactorGuard.Memory(row.getDouble(2), row.getString(3))),
                date);
        return memories;
    }

    /** Records these as the current factors, ahead of any later date's. They are on the disk when it returns. */
    public void publish(LocalDate date, List<GuardedVerdict> guarded) {
        database.inTransaction(() -> {
            database.update("DELETE FROM publication WHERE business_date >= ?", date);
            database.update("INSERT INTO publication (business_date) VALUES (?)", date);
            long id = database.number("SELECT COALESCE(MAX(id), 0) FROM published_factor");
            List<List<@Nullable Object>> rows = new ArrayList<>();
            for (FactorChange change :
                    changes(date, guarded.stream().map(GuardedVerdict::verdict).toList(), latest(""))) {
                rows.add(row(++id, date, change));
            }
            Cells.insert(database.jdbc(), "published_factor", "id, " + COLUMNS, rows);
            database.update("DELETE FROM healthy_level");
            List<List<@Nullable Object>> levels = new ArrayList<>();
            guarded.forEach(type -> type.memories()
                    .forEach((key, memory) -> levels.add(
                            new ArrayList<>(List.of(Cells.text(key), date, memory.levelPct(), memory.inputs())))));
            Cells.insert(database.jdbc(), "healthy_level", "tail_key, business_date, level_pct, inputs", levels);
        });
        database.sync();
    }

    /** Oldest first. */
    public List<Entry> ofTail(List<String> keys) {
        return database.queryAny(
                SELECT + " WHERE tail_key = ANY(?) ORDER BY id",
                MAPPER,
                keys.stream().map(Cells::text).toArray(String[]::new));
    }

    /** The columns of the values take no NULL, so a removal has zeros. */
    private static List<@Nullable Object> row(long id, LocalDate date, FactorChange change) {
        Factor factor = change.current();
        List<@Nullable Object> row = new ArrayList<>(List.of(
                id, date, Cells.text(Fleet.key(change.tail())), Cells.text(change.tail()), change.designator()));
        DoubleStream.of(factor.dragPct(), factor.fuelFlowPct(), factor.biasPct())
                .forEach(value -> row.add(Double.isNaN(value) ? 0 : value));
        row.addAll(List.of(
                factor.effective(),
                factor.flights(),
                factor.basis().name(),
                factor.warning(),
                Cells.text(factor.evidence())));
        return row;
    }

    /** Without the tails that have left the file. */
    private SortedMap<String, Entry> latest(String condition, Object... parameters) {
        List<Long> ids = database.query(
                "SELECT MAX(id) FROM published_factor" + condition + " GROUP BY tail_key",
                (row, number) -> row.getLong(1),
                parameters);
        SortedMap<String, Entry> latest = new TreeMap<>();
        database.queryAny(SELECT + " WHERE id = ANY(?)", MAPPER, ids.toArray(Long[]::new)).stream()
                .filter(entry -> entry.factor().basis() != Factor.Basis.REMOVED)
                .forEach(entry -> latest.put(entry.tailKey(), entry));
        return latest;
    }

    private static List<FactorChange> changes(
            LocalDate date, List<TypeVerdict> verdicts, SortedMap<String, Entry> before) {
        List<FactorChange> changes = new ArrayList<>();
        for (TypeVerdict type : verdicts) {
            for (TailVerdict tail : type.tails()) {
                Entry previous = before.remove(Fleet.key(tail.tail()));
                if (previous == null || !previous.factor().isSameAs(tail.factor())) {
                    changes.add(new FactorChange(
                            tail.tail(),
                            type.designator(),
                            previous == null ? null : previous.factor(),
                            tail.factor()));
                }
            }
        }
        before.values()
                .forEach(gone -> changes.add(
                        new FactorChange(gone.tail(), gone.designator(), gone.factor(), Factor.removed(date))));
        return changes;
    }
}

package dev.dragwatch.history.audit;

import dev.dragwatch.factors.phases.PhaseGate;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.monitor.GatedVerdict;
import dev.dragwatch.phases.Phase;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every change of a phase's factor, up to a date. */
public final class PhaseAudit {

    private static final String COLUMNS =
            "tail_key, phase, pct, trusted_anchor_pct, confirmed_pct, held_pct, accepted_from";

    private final Database database;
    private final LocalDate date;

    /** The last rulings, by {@link FactorAudit#keyOf}. */
    private final Map<String, Map<Phase, PhaseGate.Ruling>> last = new HashMap<>();

    public PhaseAudit(Database database, LocalDate date) {
        this.database = database;
        this.date = date;
        database.each(
                "SELECT " + COLUMNS
                        + " FROM published_phase JOIN (SELECT MAX(id) AS latest FROM published_phase WHERE business_date <= ? GROUP BY tail_key, phase) l ON id = latest",
                row -> {
                    LocalDate from = row.getObject(7, LocalDate.class);
                    last.computeIfAbsent(row.getString(1), unused -> new EnumMap<>(Phase.class))
                            .put(
                                    Phase.valueOf(row.getString(2)),
                                    new PhaseGate.Ruling(
                                            row.getDouble(3),
                                            row.getDouble(4),
                                            row.getDouble(5),
                                            from == null ? null : new PhaseGate.Waiting(row.getDouble(6), from)));
                },
                date);
    }

    /** Under its present tail, or else a former one. */
    public Map<Phase, PhaseGate.Ruling> of(Aircraft aircraft) {
        return aircraft.keys().stream()
                .flatMap(key -> Stream.ofNullable(last.get(FactorAudit.keyOf(key))))
                .findFirst()
                .orElse(Map.of());
    }

    /** Adds the rulings that differ from the last. */
    public void publish(List<GatedVerdict> types) {
        long id = database.number("SELECT COALESCE(MAX(id), 0) FROM published_phase");
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (GatedVerdict type : types) {
            for (int i = 0; i < type.phases().size(); i++) {
                String key = FactorAudit.keyOf(type.verdict().tails().get(i).tail());
                for (Map.Entry<Phase, PhaseGate.Ruling> each :
                        type.phases().get(i).entrySet()) {
                    PhaseGate.Ruling ruling = each.getValue();
                    if (!ruling.equals(last.getOrDefault(key, Map.of()).get(each.getKey()))) {
                        List<@Nullable Object> row = new ArrayList<>(List.of(
                                ++id,
                                date,
                                key,
                                each.getKey().name(),
                                ruling.pct(),
                                ruling.trustedAnchorPct(),
                                ruling.confirmedPct()));
                        PhaseGate.Waiting waiting = ruling.waiting();
                        row.add(waiting == null ? null : waiting.pct());
                        row.add(waiting == null ? null : waiting.acceptedFrom());
                        rows.add(row);
                    }
                }
            }
        }
        Cells.insert(database.jdbc(), "published_phase", "id, business_date, " + COLUMNS, rows);
    }
}

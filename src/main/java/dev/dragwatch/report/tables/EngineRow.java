package dev.dragwatch.report.tables;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.EngineHealth;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.csv.Column;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A row of the report engines.csv. {@code finding} is the id of the active recommendation on that engine, or blank. */
public record EngineRow(Subfleet subfleet, EngineHealth engine, String finding) {
    public static final List<Column<EngineRow>> COLUMNS = EstimateColumns.between(
            List.of(
                    Column.text("serial", row -> row.engine.serial()),
                    Column.text("tail", row -> row.engine.tail()),
                    Column.fixed("position", 0, row -> row.isInStore() ? Double.NaN : row.engine.position()),
                    Column.fixed("flights", 0, row -> row.engine.flights())),
            "fuel",
            row -> row.engine.level(),
            List.of(
                    Column.fixed("egt_k", 1, row -> row.engine.exhaustK()),
                    Column.fixed("wear_pct_per_1000_flights", Phrases.PERCENT_DECIMALS, Estimate::pct)
                            .of(row -> row.engine.wear()),
                    Column.fixed("wear_low_pct", Phrases.PERCENT_DECIMALS, Estimate::lowPct)
                            .of(row -> row.engine.wear()),
                    Column.fixed("wear_high_pct", Phrases.PERCENT_DECIMALS, Estimate::highPct)
                            .of(row -> row.engine.wear()),
                    Column.text("type", row -> row.subfleet.designator()),
                    Column.text("variant", row -> row.subfleet.variant()),
                    Column.fixed("fault_pct", Phrases.PERCENT_DECIMALS, row -> row.engine.faultsPct()),
                    Column.text("finding", EngineRow::finding),
                    Column.text("last_wash_date", row -> row.engine.lastWash()),
                    Column.fixed("last_wash_change_pct", Phrases.PERCENT_DECIMALS, Estimate::pct)
                            .of(row -> row.engine.washChange())));

    /** By subfleet, and then the thirstiest first. */
    public static List<EngineRow> of(List<TypeVerdict> types) {
        return types.stream()
                .flatMap(type -> {
                    List<Recommendation> active = type.recommendations().stream()
                            .filter(each -> each.status().isActive())
                            .toList();
                    return type.engines().stream()
                            .sorted(Comparator.comparingDouble(engine -> engine.level() == null
                                    ? Double.MAX_VALUE
                                    : -engine.level().pct()))
                            .map(engine -> new EngineRow(
                                    type.subfleet(),
                                    engine,
                                    active.stream()
                                            .filter(each -> each.tail().equals(engine.tail())
                                                    && each.engines().contains(engine.position()))
                                            .map(Recommendation::id)
                                            .collect(Collectors.joining(" "))));
                })
                .toList();
    }

    public boolean isInStore() {
        return engine.tail().isEmpty();
    }
}

package dev.dragwatch.report.tables;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorChange;
import dev.dragwatch.factors.FactorParts;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.factors.phases.PhaseFactor;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.phases.Phase;
import dev.dragwatch.plans.PlanCheck;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.ReportSettings;
import dev.dragwatch.report.ReportSettings.Export;
import dev.dragwatch.report.ReportSettings.ExportColumn;
import dev.dragwatch.report.ReportSettings.Field;
import dev.dragwatch.report.ReportSettings.Unit;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.text.Numbers;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of drag-factors.csv, factor-changes.csv, anchors.csv and the fuel system's export. */
public final class FactorColumns {
    public static final List<Column<TailVerdict>> FACTORS = EnumSet.range(Field.TAIL, Field.WARNING).stream()
            .map(field -> column(field, ReportSettings.DEFAULTS.export()))
            .toList();

    static final List<Column<Factor>> VALUES = List.of(
            Column.fixed("drag_factor_pct", 1, Factor::dragPct),
            Column.fixed("fuel_flow_factor_pct", 1, Factor::fuelFlowPct),
            Column.fixed("fuel_bias_pct", 1, Factor::biasPct),
            Column.text("effective_date", Factor::effective),
            Column.fixed("flights", 0, Factor::flights),
            Column.text("basis", factor -> Names.label(factor.basis())),
            Column.text("warning", Factor::warning),
            Column.text("evidence", Factor::evidence));

    private static final Map<Field, Phase> PHASES = Map.of(
            Field.CLIMB_FACTOR,
            Phase.CLIMB,
            Field.DESCENT_FACTOR,
            Phase.DESCENT,
            Field.HOLD_FACTOR,
            Phase.HOLDING,
            Field.TAXI_FACTOR,
            Phase.TAXI);

    private FactorColumns() {}

    public static List<Column<TypeVerdict>> anchors(Night night) {
        Function<TypeVerdict, @Nullable Estimate> logged =
                type -> night.planOf(type).map(PlanCheck::anchor).orElse(null);
        Function<TypeVerdict, @Nullable Estimate> measured =
                type -> type.anchor().source() == FleetAnchor.Origin.FLIGHT_LOG
                        ? logged.apply(type)
                        : type.anchor().measured();
        return List.of(
                Column.text("type", TypeVerdict::designator),
                Column.text("variant", type -> type.subfleet().variant()),
                Column.text("source", type -> Names.label(type.anchor().source())),
                Column.fixed(
                        "anchor_pct",
                        2,
                        type -> type.isRelative() ? Double.NaN : type.anchor().totalPct()),
                Column.fixed("measured_pct", 2, Estimate::pct).of(measured),
                Column.fixed("measured_low_pct", 2, Estimate::lowPct).of(measured),
                Column.fixed("measured_high_pct", 2, Estimate::highPct).of(measured),
                Column.fixed("flights_covered_pct", 0, type -> type.anchor().coveredPct()),
                Column.fixed("log_pct", 2, Estimate::pct).of(logged),
                Column.fixed("log_low_pct", 2, Estimate::lowPct).of(logged),
                Column.fixed("log_high_pct", 2, Estimate::highPct).of(logged));
    }

    public static List<Column<FactorChange>> changes(Night night) {
        return Stream.of(
                        Stream.of(
                                Column.text("tail", FactorChange::tail), Column.text("type", FactorChange::designator)),
                        Stream.of(
                                        Column.fixed("previous_drag_factor_pct", 1, FactorParts::dragPct),
                                        Column.fixed("previous_fuel_flow_factor_pct", 1, FactorParts::fuelFlowPct),
                                        Column.fixed("previous_fuel_bias_pct", 1, FactorParts::biasPct))
                                .map(column -> column.of(FactorChange::previous)),
                        VALUES.stream().map(column -> column.of(FactorChange::current)),
                        Stream.of(Column.<FactorChange>text(
                                "anchor",
                                change -> night.typeOf(change.tail())
                                        .map(type -> type.isRelative()
                                                ? "none: the factor is relative, and not fit to import"
                                                : Names.label(type.anchor().source()))
                                        .orElse(""))))
                .flatMap(columns -> columns)
                .toList();
    }

    public static List<Column<TailVerdict>> export(Export layout) {
        // Only the total by default: a system that took the total and its parts would count the fuel twice.
        List<ExportColumn> wanted = layout.columns().isEmpty()
                ? List.of(new ExportColumn(Field.TAIL, null), new ExportColumn(Field.FUEL_BIAS, null))
                : layout.columns();
        return wanted.stream()
                .map(each -> {
                    Column<TailVerdict> column = column(each.field(), layout);
                    return column.named(Objects.requireNonNullElse(each.header(), column.header()));
                })
                .toList();
    }

    private static Column<TailVerdict> column(Field field, Export layout) {
        return switch (field) {
            case TAIL -> Column.text("tail", TailVerdict::tail);
            case TYPE -> Column.text("type", TailVerdict::designator);
            case DRAG_FACTOR ->
                factor("drag_factor", layout, tail -> tail.factor().dragPct());
            case FUEL_FLOW_FACTOR ->
                factor("fuel_flow_factor", layout, tail -> tail.factor().fuelFlowPct());
            case FUEL_BIAS -> factor("fuel_bias", layout, tail -> tail.factor().biasPct());
            case EFFECTIVE_DATE ->
                Column.text("effective_date", tail -> tail.factor().effective());
            case FLIGHTS -> Column.fixed("flights", 0, tail -> tail.factor().flights());
            case BASIS -> Column.text("basis", tail -> Names.label(tail.factor().basis()));
            case WARNING -> Column.text("warning", tail -> warning(tail, layout));
            case CLIMB_FACTOR, DESCENT_FACTOR, HOLD_FACTOR, TAXI_FACTOR ->
                factor(
                        Names.label(field).replace('-', '_'),
                        layout,
                        tail -> tail.phases()
                                .of(Objects.requireNonNull(PHASES.get(field)))
                                .pct());
            case TAXI_FUEL ->
                new Column<>(
                        "taxi_kg_per_min",
                        true,
                        tail -> Numbers.fixed(tail.phases().taxiKgPerMinute(), 1)
                                .replace('.', layout.decimalComma() ? ',' : '.'));
        };
    }

    /** With those of the phases that are exported. */
    private static String warning(TailVerdict tail, Export layout) {
        return Stream.concat(
                        Stream.of(tail.factor().warning()),
                        layout.columns().stream()
                                .flatMap(column -> Stream.ofNullable(PHASES.get(column.field())))
                                .map(tail.phases()::of)
                                .filter(each -> !each.anchored() || each.ground() == PhaseFactor.Ground.HELD)
                                .map(each -> "The " + PhaseFactor.label(each.phase()) + " factor "
                                        + (each.anchored() ? "is held." : "has no anchor.")))
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static Column<TailVerdict> factor(String name, Export layout, ToDoubleFunction<TailVerdict> percent) {
        boolean multiplier = layout.unit() == Unit.MULTIPLIER;
        return new Column<>(name + (multiplier ? "_multiplier" : "_pct"), true, tail -> {
            double value = percent.applyAsDouble(tail);
            String text = multiplier ? Numbers.fixed(1 + value / 100, 3) : Numbers.fixed(value, 1);
            return layout.decimalComma() ? text.replace('.', ',') : text;
        });
    }
}

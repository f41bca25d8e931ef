package dev.dragwatch.report.tables;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.phases.PhaseFactor;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.phases.Phase;
import dev.dragwatch.plans.OverPlan;
import dev.dragwatch.plans.PlanCheck;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The columns of phase-factors.csv and plan-check.csv. */
public final class TripColumns {

    private record PlanRow(
            PlanCheck check, OverPlan plan, @Nullable TailVerdict tail, PlanCheck.@Nullable Worth worth) {}

    private TripColumns() {}

    public static byte[] phaseFactors(Night night) {
        List<Column<TailVerdict>> columns = new ArrayList<>(
                List.of(Column.text("tail", TailVerdict::tail), Column.text("type", TailVerdict::designator)));
        List<Column<TailVerdict>> words = new ArrayList<>();
        for (Phase phase : List.of(Phase.CLIMB, Phase.CRUISE, Phase.DESCENT, Phase.HOLDING, Phase.TAXI)) {
            Function<TailVerdict, PhaseFactor> factor = tail -> phase == Phase.CRUISE
                    ? cruise(tail, night.typeOf(tail.tail()).orElseThrow())
                    : tail.phases().of(phase);
            String name = PhaseFactor.label(phase);
            columns.add(Column.fixed(name + "_pct", 1, PhaseFactor::pct).of(factor));
            columns.add(Column.fixed(name + "_low_pct", 2, Estimate::lowPct)
                    .of(PhaseFactor::estimate)
                    .of(factor));
            columns.add(Column.fixed(name + "_high_pct", 2, Estimate::highPct)
                    .of(PhaseFactor::estimate)
                    .of(factor));
            words.add(Column.<PhaseFactor>text(name + "_basis", each -> Names.label(each.ground()))
                    .of(factor));
            words.add(Column.<PhaseFactor>text(name + "_scale", each -> each.anchored() ? "anchored" : "relative")
                    .of(factor));
        }
        columns.add(Column.fixed("taxi_kg_per_min", 1, tail -> tail.phases().taxiKgPerMinute()));
        columns.addAll(words);
        return Csv.bytes(columns, night.tails());
    }

    /** The fuel bias, as a phase's factor. */
    private static PhaseFactor cruise(TailVerdict tail, TypeVerdict type) {
        Estimate fuel = tail.fuel();
        Factor.Basis basis = tail.factor().basis();
        return new PhaseFactor(
                Phase.CRUISE,
                tail.factor().biasPct(),
                fuel == null ? null : fuel.plus(type.anchor().totalPct()),
                basis.isMeasured()
                        ? PhaseFactor.Ground.MEASURED
                        : basis == Factor.Basis.HELD
                                ? PhaseFactor.Ground.HELD
                                : basis == Factor.Basis.OVERRIDE
                                        ? PhaseFactor.Ground.OVERRIDE
                                        : PhaseFactor.Ground.DEFAULT,
                !type.isRelative());
    }

    public static byte[] planCheck(Night night) {
        Map<String, TailVerdict> tails =
                night.tails().stream().collect(Collectors.toMap(TailVerdict::tail, tail -> tail));
        List<PlanRow> rows = new ArrayList<>();
        for (PlanCheck check : night.plans()) {
            if (check.subfleet() != null) {
                rows.add(
                        new PlanRow(check, check.all(), null, night.worth(check).orElse(null)));
            }
            check.tails().forEach(plan -> rows.add(new PlanRow(check, plan, tails.get(plan.tail()), null)));
        }
        Function<PlanRow, @Nullable Estimate> over = row -> row.plan.over();
        return Csv.bytes(
                List.of(
                        Column.<PlanRow>text("tail", row -> row.plan.tail()),
                        Column.text("type", Subfleet::designator).<PlanRow>of(row -> row.check.subfleet()),
                        Column.<PlanRow>fixed("flights", 0, row -> row.plan.flights()),
                        Column.fixed("over_plan_pct", 2, Estimate::pct).of(over),
                        Column.fixed("over_plan_low_pct", 2, Estimate::lowPct).of(over),
                        Column.fixed("over_plan_high_pct", 2, Estimate::highPct).of(over),
                        Column.<PlanRow>text("verdict", row -> Names.label(row.plan.judgement())),
                        Column.text("variant", Subfleet::variant).<PlanRow>of(row -> row.check.subfleet()),
                        Column.<PlanRow>fixed("planned_bias_pct", 2, row -> row.plan.plannedBiasPct()),
                        Column.<TailVerdict>fixed(
                                        "fuel_bias_pct",
                                        1,
                                        tail -> tail.factor().biasPct())
                                .of(PlanRow::tail),
                        Column.fixed("spread_used_pct", 2, PlanCheck.Worth::usedPct)
                                .of(PlanRow::worth),
                        Column.fixed("spread_none_pct", 2, PlanCheck.Worth::nonePct)
                                .of(PlanRow::worth),
                        Column.fixed("spread_today_pct", 2, PlanCheck.Worth::todayPct)
                                .of(PlanRow::worth),
                        Column.<PlanRow>fixed(
                                "recorded_pct",
                                0,
                                row -> row.plan.tail().isEmpty()
                                        ? 100.0 * row.check.recorded() / row.check.logged()
                                        : Double.NaN)),
                rows);
    }
}

package dev.dragwatch.report.tables;

import dev.dragwatch.advice.Recommendation.YearlyCost;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.FleetWork;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows and columns of work-effects.csv: each job, the mean of each kind, and each wash that is advised. */
public final class WorkColumns {
    private static final List<Column<Line>> COLUMNS = List.of(
            Column.text("scope", Line::scope),
            Column.text("tail", TailVerdict::tail).of(Line::tail),
            Column.text("type", TailVerdict::designator).of(Line::tail),
            Column.text("date", (WorkEffect effect) -> effect.work().date()).of(Line::effect),
            Column.text("event", line -> Names.label(line.kind())),
            Column.fixed("jobs", 0, Line::jobs),
            Column.fixed(
                    "recovery_pct",
                    Phrases.PERCENT_DECIMALS,
                    line -> line.recovery().pct()),
            Column.fixed(
                    "recovery_low_pct",
                    Phrases.PERCENT_DECIMALS,
                    line -> line.recovery().lowPct()),
            Column.fixed(
                    "recovery_high_pct",
                    Phrases.PERCENT_DECIMALS,
                    line -> line.recovery().highPct()),
            Column.fixed("saved_fuel_kg_per_year", 0, (YearlyCost yearly) -> Numbers.roughly(yearly.fuelKg()))
                    .of(Line::yearly),
            Column.fixed("saved_cost_per_year", 0, (YearlyCost yearly) -> Numbers.roughly(yearly.cost()))
                    .of(Line::yearly),
            Column.text("currency", YearlyCost::currency).of(Line::yearly),
            Column.text("shared", WorkEffect::shared).of(Line::effect),
            Column.fixed("payback_days", 0, Line::paybackDays),
            Column.text("note", (WorkEffect effect) -> effect.work().note()).of(Line::effect));

    private record Line(
            String scope,
            @Nullable TailVerdict tail,
            @Nullable WorkEffect effect,
            MaintenanceEvent.Kind kind,
            double jobs,
            Estimate recovery,
            @Nullable YearlyCost yearly,
            double paybackDays) {}

    private WorkColumns() {}

    public static byte[] csv(FleetWork work) {
        double none = Double.NaN;
        List<Line> lines = new ArrayList<>();
        work.jobs()
                .forEach(job -> lines.add(new Line(
                        "job",
                        job.tail(),
                        job.effect(),
                        job.effect().work().kind(),
                        1,
                        job.effect().estimate(),
                        job.yearly(),
                        none)));
        work.means()
                .forEach(mean -> lines.add(new Line(
                        "fleet-mean",
                        null,
                        null,
                        mean.kind(),
                        mean.jobs(),
                        Estimate.saving(mean.recovery()),
                        mean.yearly(),
                        none)));
        // The engines of a tail that are due share a row.
        work.washes().stream()
                .collect(Collectors.groupingBy(
                        wash -> List.of(wash.tail().tail(), wash.fouling().wash()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(due -> lines.add(new Line(
                        "advised",
                        due.get(0).tail(),
                        null,
                        due.get(0).fouling().wash(),
                        none,
                        new Estimate(
                                due.stream()
                                        .mapToDouble(wash -> wash.gain().pct())
                                        .sum(),
                                none,
                                none),
                        null,
                        (double) due.get(due.size() - 1).paybackDays().orElseThrow())));
        return Csv.bytes(COLUMNS, lines);
    }
}

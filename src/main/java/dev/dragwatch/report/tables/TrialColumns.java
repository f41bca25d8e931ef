package dev.dragwatch.report.tables;

import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.advice.Recommendation.YearlyCost;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TrialResult;
import dev.dragwatch.monitor.TrialResult.Verdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows and columns of trials.csv: each trial, and then each of its tails. */
public final class TrialColumns {
    private static final List<Column<Line>> COLUMNS = EstimateColumns.between(
            List.of(
                    Column.text("trial", line -> line.trial.name()),
                    Column.text("tail", Line::tail),
                    Column.fixed(
                            "tails",
                            0,
                            line -> line.isWhole() ? line.trial.tails().size() : 1),
                    Column.fixed("flights", 0, Line::flights)),
            "change",
            line -> Estimate.ofNullable(line.change),
            List.of(
                    Column.text("verdict", line -> Names.label(Verdict.of(line.change))),
                    Column.fixed("saved_fuel_kg_per_year", 0, line -> Numbers.roughly(line.saved.fuelKg())),
                    Column.fixed("saved_cost_per_year", 0, line -> Numbers.roughly(line.saved.cost())),
                    Column.text("currency", line -> line.saved.currency()),
                    Column.fixed(
                            "ruled_out_saving_pct",
                            Phrases.PERCENT_DECIMALS,
                            line -> line.isOpen() && line.change != null
                                    ? -Estimate.of(line.change).lowPct()
                                    : Double.NaN),
                    Column.fixed("more_days", 0, line -> line.isOpen() ? line.trial.moreDays() : Double.NaN),
                    Column.fixed("untreated_tails", 0, line -> line.isWhole() ? line.trial.untreated() : Double.NaN),
                    Column.text("report", line -> ReportFiles.trialPath(line.trial.name()))));

    private record Line(
            TrialResult trial,
            String tail,
            int flights,
            @Nullable Measure change,
            YearlyCost saved) {
        boolean isWhole() {
            return tail.isEmpty();
        }

        boolean isOpen() {
            return isWhole() && trial.verdict() == Verdict.NOT_SHOWN;
        }
    }

    private TrialColumns() {}

    public static byte[] csv(List<TrialResult> trials, CostSettings costs) {
        List<Line> lines = new ArrayList<>();
        for (TrialResult trial : trials) {
            lines.add(new Line(
                    trial, "", trial.flights(), trial.change(), saved(trial.change(), trial.yearlyFuelKg(), costs)));
            trial.tails()
                    .forEach(each -> lines.add(new Line(
                            trial,
                            each.tail().tail(),
                            each.flights(),
                            each.change(),
                            saved(
                                    each.change(),
                                    each.tail().yearlyFuelKg(each.first().kind()),
                                    costs))));
        }
        return Csv.bytes(COLUMNS, lines);
    }

    /** NaN where the change is not measured. */
    public static YearlyCost saved(@Nullable Measure change, double yearlyFuelKg, CostSettings costs) {
        return costs.of(change == null ? Double.NaN : -yearlyFuelKg * Estimate.percent(change.value()) / 100);
    }
}

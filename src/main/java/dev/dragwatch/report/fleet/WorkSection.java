package dev.dragwatch.report.fleet;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.monitor.FleetWork;
import dev.dragwatch.monitor.TrialResult;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.PageLink;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.text.Numbers;
import java.util.Comparator;
import java.util.List;

/** What maintenance has given back. */
public final class WorkSection {
    private static final int MOST_JOBS = 12;

    private WorkSection() {}

    public static void addTo(Document document, FleetWork work) {
        if (work.jobs().isEmpty()) {
            return;
        }
        Table table = new Table(
                Table.left("Work", 130),
                Table.left("On", 130),
                Table.right("Change in fuel", 56),
                Table.right("95 % interval", 70),
                Table.right("Fuel saved a year", 60),
                Table.right("Saved a year", 64));
        // The mean of one job would only repeat it.
        work.means().stream()
                .filter(mean -> mean.jobs() > 1)
                .forEach(mean -> row(
                        table,
                        Text.of(Phrases.of(mean.kind()), Style.CELL_STRONG),
                        "Mean of " + mean.jobs() + " jobs",
                        Estimate.saving(mean.recovery()),
                        mean.yearly()));
        work.jobs().stream()
                .sorted(Comparator.comparing(job -> job.effect().work().time(), Comparator.reverseOrder()))
                .limit(MOST_JOBS)
                .forEach(job -> row(
                        table,
                        Text.cell(Phrases.of(job.effect().work().kind())
                                + (job.effect().shared() ? ", with other work" : "")),
                        job.tail().tail() + ", " + job.effect().work().date(),
                        job.effect().estimate(),
                        job.yearly()));
        document.heading(
                        "What maintenance gave back",
                        "A negative change is a saving, for as long as the effect lasts. An interval that includes zero shows no effect. The latest jobs are here, and all are in "
                                + ReportFiles.WORK_EFFECTS + ".")
                .add(table);
    }

    public static void addTrials(Document document, List<TrialResult> trials) {
        if (trials.isEmpty()) {
            return;
        }
        Table table = new Table(
                Table.left("Trial", 170),
                Table.left("Verdict", 60),
                Table.right("Tails", 30),
                Table.right("Fuel", 50),
                Table.right("95 % interval", 70),
                Table.left("Report", 130));
        for (TrialResult trial : trials) {
            Estimate change = Estimate.ofNullable(trial.change());
            table.row(
                    Text.cell(trial.name()).lines(6).linked(PageLink.trial(trial.name())),
                    Text.cell(Phrases.of(trial.verdict())),
                    Text.figure(Numbers.grouped(trial.tails().size())),
                    Text.figure(Phrases.percent(change)),
                    Text.figure(Phrases.interval(change)),
                    Text.cell(ReportFiles.trialPath(trial.name())).lines(6));
        }
        document.heading("Trials", "The change in fuel on the treated tails, so negative is a saving.")
                .add(table);
    }

    private static void row(Table table, Text work, String on, Estimate recovery, Recommendation.YearlyCost yearly) {
        table.row(
                work,
                Text.cell(on).lines(2),
                Text.strongFigure(Phrases.percent(recovery.negated())),
                Text.figure(Phrases.interval(recovery.negated())),
                Text.figure(Phrases.yearly(yearly.fuelKg(), "kg")),
                Text.figure(Phrases.yearly(yearly.cost(), yearly.currency())));
    }
}

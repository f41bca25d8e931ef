package dev.dragwatch.lab.study;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Observations;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.estimation.Estimator;
import dev.dragwatch.estimation.EstimatorSettings;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** CG-EEM beside recursive least squares, with and without forgetting, on a long segment in which drag rises. */
final class Comparison implements Experiment {
    private static final int SECONDS = 1000;
    private static final int RISE_AT = 500;
    /** Three of the operational time constants after the rise. */
    private static final Segment SOON = new Segment(RISE_AT + 60, RISE_AT + 100);
    /** About 3 % of a real A321's drag. */
    private static final double RISE = 0.001;

    private static final int RUNS = 9;
    private static final double FORGETTING = 0.98;
    private static final Coefficients AFTER = new Coefficients(
            Printed.TRUTH.cl0(),
            Printed.TRUTH.clAlpha(),
            Printed.TRUTH.clMach(),
            Printed.TRUTH.cd0() + RISE,
            Printed.TRUTH.cdl(),
            Printed.TRUTH.ctv());

    private final Testbed testbed = new Testbed(
            SECONDS,
            second -> second < RISE_AT ? Printed.TRUTH : AFTER,
            Testbed.of(Printed.TRUTH).t0KgNh());
    private final Row paper;

    private final Row forgetful;
    private final List<Row> rows;

    /** Over several runs: how much RLS sees depends on the noise that it met first. */
    private final DescriptiveStatistics plainSeesSoon = new DescriptiveStatistics();

    private final DescriptiveStatistics paperSeesSoon = new DescriptiveStatistics();

    /** An estimator's result, and its C_D at true thrust by second. */
    private record Row(Setup setup, Setup.Result result, double[] drag) {
        double before() {
            return new Segment(RISE_AT / 2, RISE_AT).mean(drag);
        }

        double after() {
            return EstimatorSettings.DEFAULTS.window(SECONDS).mean(drag);
        }

        double riseSeen() {
            return (after() - before()) / RISE;
        }

        double riseSeenSoon() {
            return (SOON.mean(drag) - before()) / RISE;
        }

        double cd0Sd() {
            return result.window().sd().cd0();
        }
    }

    Comparison(long seed) {
        Observations seen = testbed.record(Recorder.usual(seed));
        paper = run(Setup.PAPER, seen);
        Row plain = run(new Setup("rls", "RLS", Estimator.recursiveLeastSquares(1), Setup.PAPER.tuning()), seen);
        forgetful = run(
                new Setup(
                        "rls-forgetting",
                        "RLS, forgetting " + FORGETTING,
                        Estimator.recursiveLeastSquares(FORGETTING),
                        Setup.PAPER.tuning()),
                seen);
        rows = List.of(paper, run(Setup.OPERATIONAL, seen), plain, forgetful);
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < RUNS; i++) {
            Observations again = testbed.record(new Recorder(1, true, random.split()));
            plainSeesSoon.addValue(run(plain.setup(), again).riseSeenSoon());
            paperSeesSoon.addValue(run(Setup.PAPER.fast(), again).riseSeenSoon());
        }
    }

    private Row run(Setup setup, Observations seen) {
        Setup.Result result = setup.run(testbed, seen);
        return new Row(
                setup,
                result,
                IntStream.range(0, SECONDS)
                        .mapToDouble(
                                t -> testbed.dragAtTrueThrust(result.trace().at(t), result.tuning()))
                        .toArray());
    }

    @Override
    public String fileName() {
        return "estimators.csv";
    }

    @Override
    public byte[] csv() {
        List<Column<Row>> columns = new ArrayList<>(List.of(
                Column.text("estimator", row -> row.setup().key()),
                Figures.column("cd_before", Row::before),
                Figures.column("cd_after", Row::after),
                Column.fixed("rise_seen_pct", 0, row -> 100 * row.riseSeen()),
                Column.fixed("rise_seen_soon_pct", 0, row -> 100 * row.riseSeenSoon()),
                Figures.column("cd0_std_dev", Row::cd0Sd),
                Column.text("converged", row -> row.result().window().converged())));
        columns.addAll(Figures.six("", row -> row.result().mean()));
        return Csv.bytes(columns, rows);
    }

    @Override
    public List<Claim> claims() {
        return List.of(
                new Claim(
                        "RLS stops learning, and CG-EEM does not.",
                        "From 60 to 100 s after a rise in drag, RLS sees under half of it, and CG-EEM all within a fifth.",
                        plainSeesSoon.getPercentile(50) < 0.5 && Figures.near(paperSeesSoon.getPercentile(50), 1, 0.2),
                        "Median of " + RUNS + " runs: RLS sees " + Figures.percent(plainSeesSoon.getPercentile(50))
                                + ", and CG-EEM " + Figures.percent(paperSeesSoon.getPercentile(50)) + "."),
                new Claim(
                        "RLS with forgetting is unstable in quiet cruise.",
                        "Its C_D0 wanders over ten times as much as CG-EEM's.",
                        !(forgetful.cd0Sd() <= 10 * paper.cd0Sd()),
                        "S.d. in the window " + Figures.of(forgetful.cd0Sd()) + ", against " + Figures.of(paper.cd0Sd())
                                + "."));
    }

    @Override
    public void addTo(Document document) {
        Table table = new Table(
                Table.left("Estimator", 110),
                Table.right("C_D before", 60),
                Table.right("C_D after", 60),
                Table.right("Rise seen after 60 to 100 s", 66),
                Table.right("Rise seen in the window", 60),
                Table.right("S.d. of C_D0", 60),
                Table.right("CV gate", 50));
        table.row("Truth", Figures.of(Testbed.drag(Printed.TRUTH)), Figures.of(Testbed.drag(AFTER)), "", "", "", "");
        double[] time = Figures.seconds(SECONDS);
        double[] truth = IntStream.range(0, SECONDS)
                .mapToDouble(t -> Testbed.drag(testbed.truth().apply(t)))
                .toArray();
        List<Chart> charts = new ArrayList<>();
        for (Row row : rows) {
            table.row(
                    row.setup().title(),
                    Figures.of(row.before()),
                    Figures.of(row.after()),
                    Figures.percent(row.riseSeenSoon()),
                    Figures.percent(row.riseSeen()),
                    Figures.of(row.cd0Sd()),
                    row.result().window().converged() ? "Passed" : "Failed");
            charts.add(new Chart(row.setup().title() + ": C_D at true thrust", 58)
                    .range(truth[0] - 1.5 * RISE, truth[0] + 2.5 * RISE)
                    .line("", Pen.FAINT, time, row.drag())
                    .line("", Pen.DASHED, time, truth));
            charts.add(new Chart(row.setup().title() + ": C_D0", 58)
                    .line("", Pen.THIN, time, row.result().trace().values()[Figures.CD0]));
        }
        document.newPage();
        document.heading(
                        "CG-EEM beside recursive least squares",
                        "One segment of " + Numbers.grouped(SECONDS) + " s in which C_D0 rises by " + RISE + " at "
                                + RISE_AT
                                + " s. C_D is at true thrust. Both forms of RLS start as the paper preset does. The paper prints no figures for this comparison."
                                + " What RLS sees varies from run to run; after 60 to 100 s its median is "
                                + Figures.percent(plainSeesSoon.getPercentile(50)) + "."
                                + " In the charts, time is in seconds and the dashed line is the truth.")
                .add(table.whole())
                .grid(2, charts);
    }
}

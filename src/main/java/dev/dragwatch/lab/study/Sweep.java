package dev.dragwatch.lab.study;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Observations;
import dev.dragwatch.estimation.EstimatorSettings;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The verification run again with other values of R, of the operational time constant, and of the T0 that the paper leaves out. */
final class Sweep implements Experiment {
    private static final String R = "r";
    private final List<Row> rows = new ArrayList<>();

    private record Row(Setup setup, String setting, String label, double value, Setup.Result result) {}

    Sweep(long seed) {
        Testbed testbed = Testbed.of(Printed.TRUTH);
        Observations seen = testbed.record(Recorder.usual(seed));
        EstimatorSettings usual = EstimatorSettings.DEFAULTS;

        for (double r : new double[] {0.001, 0.01, 0.1, 1, 10}) {
            Setup setup = Setup.PAPER.with(Setup.paper(r, 1));
            rows.add(new Row(setup, R, "R = " + r, r, setup.run(testbed, seen)));
        }
        // The operational tuning derives R from its time constant.
        for (int seconds : new int[] {5, 10, 20, 40}) {
            Setup setup = Setup.OPERATIONAL.with(any -> Testbed.tuning(new EstimatorSettings(
                    usual.preset(),
                    seconds,
                    usual.windowPct(),
                    usual.liftCvPct(),
                    usual.dragCvPct(),
                    usual.thrustCvPct(),
                    usual.paper())));
            rows.add(new Row(setup, "time-constant-s", "Lag " + seconds + " s", seconds, setup.run(testbed, seen)));
        }
        for (double multiple : new double[] {0.25, 0.5, 1, 2}) {
            Setup setup = Setup.PAPER.with(Setup.paper(usual.paper().r(), multiple));
            double t0 = multiple * testbed.t0KgNh();
            rows.add(new Row(setup, "t0-kg-nh", "T0 = " + Numbers.fixed(t0, 3), t0, setup.run(testbed, seen)));
        }
    }

    @Override
    public String fileName() {
        return "sweep.csv";
    }

    @Override
    public byte[] csv() {
        List<Column<Row>> columns = new ArrayList<>(List.of(
                Column.text("preset", row -> row.setup().key()),
                Column.text("setting", Row::setting),
                Column.fixed("value", 3, Row::value)));
        columns.addAll(Figures.six("", row -> row.result().mean()));
        columns.add(Figures.column("cd_at_true_thrust", row -> row.result().dragAtTrueThrust()));
        return Csv.bytes(columns, rows);
    }

    @Override
    public List<Claim> claims() {
        double widest = IntStream.range(0, Coefficients.COUNT)
                .mapToObj(j -> rows.stream()
                        .filter(row -> row.setting().equals(R))
                        .mapToDouble(row -> row.result().mean().toArray()[j])
                        .summaryStatistics())
                .mapToDouble(range -> (range.getMax() - range.getMin()) / Math.abs(range.getAverage()))
                .max()
                .orElseThrow();
        return List.of(new Claim(
                "The estimates do not depend on R.",
                "None moves by 1 % for R from 0.001 to 10.",
                widest < 0.01,
                "The largest move is " + Figures.percent(widest) + "."));
    }

    @Override
    public void addTo(Document document) {
        Table table = Figures.sixTable("Estimator", "Setting");
        Figures.sixRow(table, "Truth", "", Printed.TRUTH, Testbed.drag(Printed.TRUTH));
        rows.forEach(row -> Figures.sixRow(
                table,
                row.setup().title(),
                row.label(),
                row.result().mean(),
                row.result().dragAtTrueThrust()));
        document.heading(
                        "Sweeps of R, the time constant and T0",
                        "The operational tuning sets R from its time constant, so that is swept instead; a lag too long for the segment leaves a pull towards the start."
                                + " T0, in kg/(N h), is what the estimator assumes, from a quarter of the true value to twice it. Drag scales with its inverse.")
                .add(table.whole());
    }
}

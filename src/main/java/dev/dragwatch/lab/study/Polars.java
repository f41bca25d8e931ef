package dev.dragwatch.lab.study;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Observations;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Aircraft with different coefficients, but the same lift and drag in cruise. */
final class Polars implements Experiment {
    private static final double CRUISE_DRAG = 0.034;
    /** Per radian, as a swept wing has in cruise. */
    private static final double REAL_LIFT_SLOPE = 6;

    private static final Coefficients LOW = aircraft(Printed.TRUTH.clAlpha(), 0.020);
    private static final Coefficients HIGH = aircraft(Printed.TRUTH.clAlpha(), 0.030);
    private static final Coefficients STEEP = aircraft(REAL_LIFT_SLOPE, 0.030);
    private final List<Row> rows = new ArrayList<>();

    private record Row(String aircraft, Coefficients truth, Setup setup, Setup.Result result) {}

    Polars(long seed) {
        fly("Low C_D0", LOW, seed);
        fly("High C_D0", HIGH, seed);
        fly("Real lift slope", STEEP, seed);
    }

    /** Without a C_TV, so that the estimator starts with the true thrust and only the polar is in question. */
    private static Coefficients aircraft(double liftSlope, double cd0) {
        Coefficients paper = Printed.TRUTH;
        double cl = Testbed.lift(paper);
        return new Coefficients(
                paper.cl0() - (liftSlope - paper.clAlpha()) * Testbed.ALPHA,
                liftSlope,
                paper.clMach(),
                cd0,
                (CRUISE_DRAG - cd0) / (cl * cl),
                0);
    }

    private void fly(String name, Coefficients truth, long seed) {
        Testbed testbed = Testbed.of(truth);
        Observations seen = testbed.record(Recorder.usual(seed));
        Setup.BOTH.forEach(setup -> rows.add(new Row(name, truth, setup, setup.run(testbed, seen))));
    }

    private Coefficients estimate(Coefficients truth) {
        return rows.stream()
                .filter(row -> row.truth().equals(truth) && row.setup().equals(Setup.PAPER))
                .findFirst()
                .orElseThrow()
                .result()
                .mean();
    }

    @Override
    public String fileName() {
        return "polars.csv";
    }

    @Override
    public byte[] csv() {
        List<Column<Row>> columns = new ArrayList<>(List.of(
                Column.text("aircraft", Row::aircraft),
                Column.text("preset", row -> row.setup().key())));
        columns.addAll(Figures.six("true_", Row::truth));
        columns.addAll(Figures.six("", row -> row.result().mean()));
        columns.add(Figures.column("true_cd", row -> Testbed.drag(row.truth())));
        columns.add(Figures.column("cd_at_true_thrust", row -> row.result().dragAtTrueThrust()));
        return Csv.bytes(columns, rows);
    }

    @Override
    public List<Claim> claims() {
        double low = estimate(LOW).cd0();
        double high = estimate(HIGH).cd0();
        double slope = estimate(STEEP).clAlpha();
        return List.of(
                new Claim(
                        "Zero-lift drag is told from induced drag.",
                        "Aircraft with C_D0 of 0.020 and 0.030 come out at least half that far apart.",
                        high - low > (HIGH.cd0() - LOW.cd0()) / 2,
                        "C_D0 comes out at " + Figures.of(low) + " and " + Figures.of(high) + "."),
                new Claim(
                        "The solution is the physical one.",
                        "A real wing's C_Lα of 6 per radian is recovered within half.",
                        Figures.near(slope, REAL_LIFT_SLOPE, 0.5),
                        "C_Lα comes out at " + Figures.of(slope) + "."));
    }

    @Override
    public void addTo(Document document) {
        Table table = Figures.sixTable("Aircraft", "");
        for (Row row : rows) {
            if (row.setup().equals(Setup.PAPER)) {
                Figures.sixRow(table, row.aircraft(), "Truth", row.truth(), Testbed.drag(row.truth()));
            }
            Figures.sixRow(
                    table,
                    "",
                    row.setup().title(),
                    row.result().mean(),
                    row.result().dragAtTrueThrust());
        }
        double[] cl = IntStream.rangeClosed(0, 50).mapToDouble(i -> i / 100.0).toArray();
        Chart chart = new Chart("C_D against C_L", 110)
                .xLabel("C_L")
                .line("Low C_D0, true", Pen.DASHED, cl, polar(LOW, cl))
                .line("High C_D0, true", Pen.ALERT, cl, polar(HIGH, cl))
                .line("Low C_D0, paper preset", Pen.THIN, cl, polar(estimate(LOW), cl))
                .line("High C_D0, paper preset", Pen.DOTTED, cl, polar(estimate(HIGH), cl))
                .dots("Cruise", Ink.TEXT, 5, new double[] {Testbed.lift(LOW)}, new double[] {CRUISE_DRAG});
        document.heading(
                        "Different aircraft, one estimate",
                        "Three aircraft with the same lift and drag in cruise fly through the same noise. From a zero start the estimate is the shortest vector that fits."
                                + " The paper's true lift coefficients stand in the ratio 1 : α : Mach, so they are that vector, and that is why they are recovered.")
                .add(table.whole())
                .add(chart);
    }

    private static double[] polar(Coefficients coefficients, double[] cl) {
        return Arrays.stream(cl).map(coefficients::drag).toArray();
    }
}

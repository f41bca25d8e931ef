package dev.dragwatch.lab.study;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Observations;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.estimation.EstimatorSettings;
import dev.dragwatch.report.Symbols;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import dev.dragwatch.report.inspection.Residuals;
import dev.dragwatch.report.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The paper's verification table: one run at the usual noise, on known coefficients. */
final class Verification implements Experiment {
    private static final List<Integer> ALL =
            IntStream.range(0, Coefficients.COUNT).boxed().toList();
    private final Testbed testbed = Testbed.of(Printed.TRUTH);
    private final Observations seen;
    private final Setup.Result paper;
    private final Setup.Result operational;

    Verification(long seed) {
        seen = testbed.record(Recorder.usual(seed));
        paper = Setup.PAPER.run(testbed, seen);
        operational = Setup.OPERATIONAL.run(testbed, seen);
    }

    @Override
    public String fileName() {
        return "verification.csv";
    }

    @Override
    public byte[] csv() {
        return Csv.bytes(
                List.of(
                        Column.text("parameter", Coefficients.NAMES::get),
                        column("true", Printed.TRUTH),
                        column("identified", paper.mean()),
                        column("std_dev", paper.window().sd()),
                        column("cv", paper.window().cv()),
                        column("printed_identified", Printed.IDENTIFIED),
                        column("printed_std_dev", Printed.SD),
                        column("printed_cv", Printed.CV),
                        column("operational_identified", operational.mean()),
                        column("operational_std_dev", operational.window().sd()),
                        column("operational_cv", operational.window().cv())),
                ALL);
    }

    private static Column<Integer> column(String header, Coefficients values) {
        return Figures.column(header, j -> values.toArray()[j]);
    }

    @Override
    public List<Claim> claims() {
        double residual = Math.sqrt(Arrays.stream(
                        Residuals.of(seen, paper.tuning().model(), paper.mean()).residualX())
                .map(e -> e * e)
                .average()
                .orElseThrow());
        return List.of(
                agreement(
                        "The three lift coefficients are recovered.",
                        "Each within 6 % of the truth.",
                        ALL.subList(0, 3),
                        Printed.TRUTH,
                        0.06),
                agreement(
                        "C_D0 comes out as printed.",
                        "Within 10 % of the printed estimate.",
                        ALL.subList(3, 4),
                        Printed.IDENTIFIED,
                        0.1),
                agreement(
                        "C_DL and C_TV come out as printed.",
                        "Each within 10 % of the printed estimate.",
                        ALL.subList(4, 6),
                        Printed.IDENTIFIED,
                        0.1),
                new Claim(
                        "The estimates settle within 200 s.",
                        "All six pass the CV gate.",
                        paper.window().converged(),
                        "CV of "
                                + ALL.stream()
                                        .map(j -> Symbols.SHORT.get(j) + " "
                                                + Figures.percent(
                                                        paper.window().cv().toArray()[j]))
                                        .collect(Collectors.joining(", "))
                                + "."),
                new Claim(
                        "The longitudinal residual is as small as the sensor's step.",
                        "Its RMS is under the step of 0.038 m/s².",
                        residual < Recorder.ACCELEROMETER_STEP,
                        "RMS " + Numbers.fixed(residual, 3) + " m/s²."));
    }

    private Claim agreement(
            String statement, String test, List<Integer> which, Coefficients reference, double tolerance) {
        double[] ours = paper.mean().toArray();
        double[] theirs = reference.toArray();
        return new Claim(
                statement,
                test,
                which.stream().allMatch(j -> Figures.near(ours[j], theirs[j], tolerance)),
                which.stream()
                                .map(j -> Symbols.SHORT.get(j) + " " + Figures.error(ours[j], theirs[j]))
                                .collect(Collectors.joining(", "))
                        + ".");
    }

    @Override
    public void addTo(Document document) {
        Table table = new Table(
                Table.left("Coefficient", 70),
                Table.right("True", 44),
                Table.right("Printed estimate", 46),
                Table.right("Printed CV", 38),
                Table.right("Paper preset", 50),
                Table.right("Error", 44),
                Table.right("S.d. in window", 54),
                Table.right("CV", 38),
                Table.right("Operational", 52),
                Table.right("CV", 38));
        for (int j : ALL) {
            double truth = Printed.TRUTH.toArray()[j];
            double ours = paper.mean().toArray()[j];
            table.row(
                    Symbols.SHORT.get(j),
                    Numbers.fixed(truth, 4),
                    Numbers.fixed(Printed.IDENTIFIED.toArray()[j], 4),
                    Figures.percent(Printed.CV.toArray()[j]),
                    Figures.of(ours),
                    Figures.error(ours, truth),
                    Figures.of(paper.window().sd().toArray()[j]),
                    Figures.percent(paper.window().cv().toArray()[j]),
                    Figures.of(operational.mean().toArray()[j]),
                    Figures.percent(operational.window().cv().toArray()[j]));
        }
        total(table, "C_L", Testbed.lift(Printed.TRUTH), Testbed.lift(paper.mean()), Testbed.lift(operational.mean()));
        total(table, "C_D", Testbed.drag(Printed.TRUTH), Testbed.drag(paper.mean()), Testbed.drag(operational.mean()));
        total(
                table,
                "C_D at true thrust",
                Testbed.drag(Printed.TRUTH),
                paper.dragAtTrueThrust(),
                operational.dragAtTrueThrust());
        document.heading(
                        "Verification",
                        "One run at the usual noise. The operational tuning starts from a real A321's coefficients, which are far from the paper's, and moves them only as far as"
                                + " the data requires. So its six differ from the truth, while C_L and C_D at true thrust agree. C_Lα is per radian, and C_TV in kg/(N h).")
                .add(table.whole());
        Segment window = EstimatorSettings.DEFAULTS.window(seen.size());
        document.heading("The paper preset, second by second")
                .grid(
                        3,
                        ALL.stream()
                                .map(j -> new Chart(Symbols.full(j), 62)
                                        .xLabel("Seconds")
                                        .span("Window", Ink.BAND, window.start(), window.end())
                                        .level("True", Pen.DASHED, Printed.TRUTH.toArray()[j])
                                        .including(0)
                                        .line(
                                                "Estimate",
                                                Pen.THIN,
                                                Figures.seconds(seen.size()),
                                                paper.trace().values()[j])
                                        .legend(j == 3))
                                .toList());
        document.heading("Measured and predicted accelerations", "Predicted from the paper preset's window means.")
                .grid(
                        2,
                        Residuals.of(seen, paper.tuning().model(), paper.mean())
                                .charts(Figures.seconds(seen.size()), "Seconds", 55));
    }

    private static void total(Table table, String name, double truth, double paper, double operational) {
        table.row(
                name,
                Figures.of(truth),
                "",
                "",
                Figures.of(paper),
                Figures.error(paper, truth),
                "",
                "",
                Figures.of(operational),
                "");
    }
}

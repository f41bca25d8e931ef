package dev.dragwatch.lab.study;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Observations;
import dev.dragwatch.report.Symbols;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The verification repeated with fresh noise at five levels. */
final class MonteCarlo implements Experiment {
    private static final int RUNS = 100;
    private static final List<Integer> PRINTED = List.of(Figures.CL0, Figures.CD0, Figures.CDL);
    /** The six coefficients, and then what a segment can identify of drag. */
    private static final List<String> PARAMETERS = Stream.concat(
                    Coefficients.NAMES.stream(), Stream.of("cd_at_true_thrust"))
            .toList();

    private static final int DRAG = Coefficients.COUNT;

    private final Testbed testbed = Testbed.of(Printed.TRUTH);
    private final List<Row> rows = new ArrayList<>();

    private record Row(
            Setup setup, Printed.NoiseLevel level, int index, DescriptiveStatistics estimates, long converged) {
        double sd() {
            return estimates.getStandardDeviation();
        }

        double truth() {
            return index == DRAG ? Testbed.drag(Printed.TRUTH) : of(Printed.TRUTH);
        }

        double of(Coefficients printed) {
            return index == DRAG ? Double.NaN : printed.toArray()[index];
        }

        double bias() {
            return estimates.getMean() - truth();
        }

        double[] fiveNumbers() {
            return new double[] {
                estimates.getMin(),
                estimates.getPercentile(25),
                estimates.getPercentile(50),
                estimates.getPercentile(75),
                estimates.getMax()
            };
        }
    }

    MonteCarlo(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (Printed.NoiseLevel level : Printed.MONTE_CARLO) {
            List<Observations> flights = Stream.generate(
                            () -> testbed.record(new Recorder(level.noise(), true, random.split())))
                    .limit(RUNS)
                    .toList();
            for (Setup setup : Setup.BOTH) {

                List<Setup.Result> results = flights.stream()
                        .map(seen -> setup.fast().run(testbed, seen))
                        .toList();
                long converged = results.stream()
                        .filter(result -> result.window().converged())
                        .count();
                for (int j = 0; j < PARAMETERS.size(); j++) {
                    DescriptiveStatistics estimates = new DescriptiveStatistics();
                    for (Setup.Result result : results) {
                        double[] mean = result.mean().toArray();
                        estimates.addValue(j == DRAG ? result.dragAtTrueThrust() : mean[j]);
                    }
                    rows.add(new Row(setup, level, j, estimates, converged));
                }
            }
        }
    }

    private List<Row> byNoise(Setup setup, int index) {
        return rows.stream()
                .filter(row -> row.setup().equals(setup) && row.index() == index)
                .toList();
    }

    @Override
    public String fileName() {
        return "monte-carlo.csv";
    }

    @Override
    public byte[] csv() {
        return Csv.bytes(
                List.of(
                        Column.<Row>text("preset", row -> row.setup().key()),
                        Column.<Row>fixed("noise", 1, row -> row.level().noise()),
                        Column.<Row>text("parameter", row -> PARAMETERS.get(row.index())),
                        Figures.<Row>column("true", Row::truth),
                        Figures.<Row>column("mean", row -> row.estimates().getMean()),
                        Figures.<Row>column("std_dev", row -> row.sd()),
                        Figures.<Row>column(
                                "printed_mean", row -> row.of(row.level().mean())),
                        Figures.<Row>column(
                                "printed_std_dev", row -> row.of(row.level().sd())),
                        Column.<Row>fixed(
                                "runs", 0, row -> (double) row.estimates().getN()),
                        Column.<Row>fixed("runs_converged", 0, row -> (double) row.converged())),
                rows);
    }

    @Override
    public List<Claim> claims() {
        boolean growing = PRINTED.stream()
                .map(j -> byNoise(Setup.PAPER, j))
                .allMatch(levels -> IntStream.range(1, levels.size())
                        .allMatch(i -> levels.get(i).sd() > levels.get(i - 1).sd()));
        List<Row> drag = byNoise(Setup.PAPER, Figures.CD0);
        double clean = Setup.PAPER
                        .run(testbed, testbed.record(Recorder.perfect()))
                        .mean()
                        .cd0()
                - Printed.TRUTH.cd0();
        double usual = drag.get(1).bias();
        List<Row> total = byNoise(Setup.PAPER, DRAG);
        return List.of(
                new Claim(
                        "Scatter grows with noise.",
                        "The s.d. of C_L0, C_D0 and C_DL rises at each level.",
                        growing,
                        "S.d. of C_D0 from "
                                + Figures.of(drag.get(0).sd()) + " at 0.5× to "
                                + Figures.of(drag.get(drag.size() - 1).sd()) + " at 10×."),
                new Claim(
                        "Noise dithers away the bias of quantisation.",
                        "The bias of C_D at true thrust halves from 0.5× to 2× noise.",
                        Math.abs(total.get(2).bias()) < Math.abs(total.get(0).bias()) / 2,
                        "Bias " + Figures.of(total.get(0).bias()) + " at 0.5×, and "
                                + Figures.of(total.get(2).bias()) + " at 2×."),
                new Claim(
                        "The bias of C_D0 comes from quantisation.",
                        "It halves with perfect sensors.",
                        Math.abs(clean) < Math.abs(usual) / 2,
                        "Bias " + Figures.of(usual) + " at the usual noise, and " + Figures.of(clean)
                                + " with perfect sensors."));
    }

    @Override
    public void addTo(Document document) {
        Table table = new Table(
                Table.left("Coefficient", 76),
                Table.right("Noise", 30),
                Table.right("Printed mean", 50),
                Table.right("Printed s.d.", 56),
                Table.right("Paper preset mean", 56),
                Table.right("S.d.", 56),
                Table.right("Operational mean", 56),
                Table.right("S.d.", 56));
        List<Chart> charts = new ArrayList<>();
        for (int j : List.of(Figures.CL0, Figures.CD0, Figures.CDL, DRAG)) {
            List<Row> paper = byNoise(Setup.PAPER, j);
            List<Row> operational = byNoise(Setup.OPERATIONAL, j);
            double truth = paper.get(0).truth();
            Chart chart = new Chart(j == DRAG ? "C_D at true thrust" : Symbols.full(j), 88)
                    .across(Axis.categories(
                            paper.stream().map(MonteCarlo::noise).toList()))
                    .xLabel("Noise")
                    .level("True", Pen.DASHED, truth);
            for (int i = 0; i < paper.size(); i++) {
                Row row = paper.get(i);
                double printed = row.of(row.level().mean());
                table.row(
                        i == 0
                                ? (j == DRAG ? "C_D at true thrust" : Symbols.SHORT.get(j))
                                : i == 1 ? "true: " + Figures.of(truth) : "",
                        noise(row),
                        Numbers.fixed(printed, 4),
                        Figures.of(row.of(row.level().sd())),
                        Figures.of(row.estimates().getMean()),
                        Figures.of(row.sd()),
                        Figures.of(operational.get(i).estimates().getMean()),
                        Figures.of(operational.get(i).sd()));
                chart.box(i, row.fiveNumbers())
                        .dots(j == DRAG ? "" : "Printed mean", Ink.ALERT, 4, new double[] {i}, new double[] {printed});
            }
            charts.add(chart);
        }
        document.heading(
                        "Monte Carlo",
                        RUNS
                                + " runs at each multiple of the usual noise, with quantisation. Runs that passed the CV gate, by level: "
                                + passed(Setup.PAPER) + " with the paper preset, and " + passed(Setup.OPERATIONAL)
                                + " with the operational tuning. The preset leaves C_DL near zero, where any scatter is a large CV. The operational tuning keeps a real A321's coefficients, so compare it by C_D at true thrust.")
                .add(table.whole());
        document.heading(
                        "The paper preset's estimates by noise level",
                        "Boxes span the quartiles, and whiskers the extremes.")
                .grid(2, charts);
    }

    private String passed(Setup setup) {
        return byNoise(setup, Figures.CL0).stream()
                .map(row -> String.valueOf(row.converged()))
                .collect(Collectors.joining(", "));
    }

    private static String noise(Row row) {
        return Numbers.fixed(row.level().noise(), row.level().noise() < 1 ? 1 : 0) + "×";
    }
}

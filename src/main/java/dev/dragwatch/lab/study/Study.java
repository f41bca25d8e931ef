package dev.dragwatch.lab.study;

import dev.dragwatch.estimation.EstimatorSettings;
import dev.dragwatch.report.AtomicFile;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.csv.Csv;
import dev.dragwatch.report.pdf.PaperSize;
import dev.dragwatch.report.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** Runs the paper's simulation studies, and writes a CSV file for each and one PDF. The same seed gives the same bytes. */
public final class Study {
    public static final String PDF = "study.pdf";

    private Study() {}

    /** {@code say} is told of each claim as soon as it has been tested. */
    public static void run(Path folder, long seed, Consumer<String> say) throws IOException {
        List<LongFunction<Experiment>> plan =
                List.of(Verification::new, MonteCarlo::new, Comparison::new, Sweep::new, Polars::new);
        List<Experiment> experiments = new ArrayList<>();
        List<Claim> claims = new ArrayList<>();
        for (LongFunction<Experiment> step : plan) {
            Experiment experiment = step.apply(seed);
            AtomicFile.write(folder.resolve(experiment.fileName()), experiment.csv());
            for (Claim claim : experiment.claims()) {
                say.accept((claim.held() ? "Held      " : "Not held  ") + claim.statement() + " " + claim.evidence());
                claims.add(claim);
            }
            experiments.add(experiment);
        }
        AtomicFile.write(folder.resolve("claims.csv"), Csv.bytes(Claim.COLUMNS, claims));
        Document document = new Document(
                "The paper's studies, repeated",
                "CG-EEM in simulation  ·  seed " + seed,
                "Printed figures: " + Printed.SOURCE + ".");
        overview(document, claims);
        experiments.forEach(experiment -> experiment.addTo(document));
        PaperSize.A4.print(document, folder.resolve(PDF));
    }

    private static void overview(Document document, List<Claim> claims) {
        document.add(Text.of(
                claims.stream().filter(Claim::held).count() + " of " + claims.size()
                        + " claims held, by our tests of them.",
                Style.LEAD));
        Table table = new Table(
                Table.left("Result", 44),
                Table.left("The paper's claim", 140),
                Table.left("Our test of it", 150),
                Table.left("Found with the paper preset", 160));
        claims.forEach(claim -> table.row(
                claim.held() ? Marks.badge("Held", Ink.GOOD) : Marks.badge("Not held", Ink.CAUTION),
                Text.of(claim.statement(), Style.CELL_STRONG),
                Text.cell(claim.test()),
                Text.cell(claim.evidence())));
        document.add(table);
        document.heading("How it was run")
                .add(Block.stack(
                        4,
                        Stream.of(
                                        "Everything here is simulated. As in the paper, the accelerations come from the estimator's own force model, with noise and quantisation but no sensor offsets. That tests the algorithm, and not the monitor.",
                                        "The paper publishes neither its trajectory nor T0, the intercept of fuel consumption. Ours is 200 s of an A321 at Mach "
                                                + Testbed.MACH + " and an angle of attack of " + Testbed.ALPHA
                                                + " rad, as the paper's coefficients imply. With an A321's fuel flow, thrust then balances the paper's drag at T0 = "
                                                + Numbers.fixed(
                                                        Testbed.of(Printed.TRUTH)
                                                                .t0KgNh(),
                                                        3)
                                                + " kg/(N h). The aircraft and the paper preset both use that; the book model's is "
                                                + Numbers.fixed(
                                                        Testbed.tuning(EstimatorSettings.DEFAULTS)
                                                                .model()
                                                                .tsfcInterceptKgNh(),
                                                        3)
                                                + ".",
                                        "The paper preset starts from zero with P0 = 100 I. The operational tuning, which the nightly job uses, starts from the type's book values with P0 scaled to each. Both see the same data, and a result is the mean over the last 40 % of a run.",
                                        "C_D at true thrust is the drag that an estimate implies once thrust is known. With C_L, it is what one cruise segment can identify.")
                                .map(Text::body)
                                .toList()));
    }
}

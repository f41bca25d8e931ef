package dev.dragwatch.report.tail;

import dev.dragwatch.factors.FactorBreakdown;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.report.IntervalBars;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The parts of a tail's factor, each drawn from where the one before it ends. */
final class Waterfall {
    private Waterfall() {}

    static void addTo(Document document, TailVerdict tail, FactorBreakdown breakdown) {
        DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
        double[] ends = new double[breakdown.parts().size() + 1];
        for (int i = 1; i < ends.length; i++) {
            ends[i] = ends[i - 1] + breakdown.parts().get(i - 1).fuelPct();
        }
        Arrays.stream(ends).forEach(reach);
        Axis axis = Axis.linear(reach.getMin() - 0.2, reach.getMax() + 0.2, 5);
        Table table = new Table(
                Table.left("Part", 92),
                Table.right("Fuel", 42),
                IntervalBars.heading(axis, 130),
                Table.left("What it is", 230));
        for (int i = 1; i < ends.length; i++) {
            FactorBreakdown.Term part = breakdown.parts().get(i - 1);
            table.row(
                    Text.cell(Phrases.capital(part.name().replace('-', ' '))),
                    Text.figure(Phrases.percent(part.fuelPct())),
                    IntervalBars.stretch(axis, ends[i - 1], ends[i], Ink.POINT),
                    Text.note(part.note()).lines(6));
        }
        table.row(
                Text.of("Fuel bias in force", Style.CELL_STRONG),
                Text.strongFigure(Phrases.factor(tail.factor().biasPct())),
                IntervalBars.stretch(axis, 0, tail.factor().biasPct(), Ink.NAVY),
                Text.EMPTY);
        boolean measured =
                breakdown.parts().stream().anyMatch(part -> part.name().equals("fleet"));
        document.heading(
                        "How the fuel factor is made up",
                        measured
                                ? "The parts from Fleet to Known items add up to its fuel against the fleet, "
                                        + Phrases.percent(tail.fuel()) + "."
                                : "It has no measured factor yet.")
                .add(Block.stack(
                        3,
                        table.whole(),
                        Text.note(
                                breakdown.leftOut().isEmpty()
                                        ? ""
                                        : "Left out: " + String.join(" ", breakdown.leftOut()))));
    }
}

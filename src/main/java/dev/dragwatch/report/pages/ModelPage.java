package dev.dragwatch.report.pages;

import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.DataQuality;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.Symbols;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.fleet.QualitySection;
import dev.dragwatch.report.fleet.TypeStatistics;
import dev.dragwatch.report.tables.FitRow;
import dev.dragwatch.report.text.Numbers;
import java.util.List;

/** Whether the data and the model can be trusted, in detail. */
final class ModelPage {
    private static final String APPENDIX = "Statistics of the coefficients";

    private ModelPage() {}

    static void addTo(Document document, Night night, DataQuality quality) {
        Table checks = new Table(
                Table.left("Type", 80),
                Table.left("Check", 140),
                Table.right("Expected", 60),
                Table.right("Observed", 60),
                Table.left("Verdict", 80));
        FitRow.of(night.verdicts())
                .forEach(row -> checks.row(
                        row.type().subfleet().name(),
                        Phrases.of(row.check().aspect()),
                        Numbers.fixed(row.check().expected(), 2),
                        Numbers.fixed(row.check().observed(), 2),
                        Phrases.of(row.check().outcome())));
        if (checks.size() > 0) {
            document.heading(
                            "The model's fit",
                            "Each night the model holds its errors against what it expects of them. Where a check fails, that type's intervals are made wider.")
                    .add(checks);
        }
        QualitySection.addTo(document, night, Agenda.of(night.date(), night.tails()), quality);
        statistics(document, TypeStatistics.of(night.recentCoefficients()));
    }

    private static void statistics(Document document, List<TypeStatistics> statistics) {

        if (statistics.isEmpty()) {
            document.heading(APPENDIX).add(Text.body("No flight has been accepted yet."));
            return;
        }
        document.heading(
                APPENDIX,
                "The six coefficients of the force model, over each type's latest accepted flights, up to "
                        + Numbers.grouped(Night.STATISTICS_FLIGHTS)
                        + ". One cruise segment identifies two numbers, not six: the lift coefficient, and drag"
                        + " times the engines' fuel consumption, at that operating point. How they are shared among the six comes from the estimator's starting values."
                        + " So these figures show whether estimates are consistent, and the plot does not prove that the two drag terms were told apart. No verdict rests on a single coefficient.");
        for (TypeStatistics type : statistics) {
            Table table = new Table(
                    Table.left("Coefficient", 104),
                    Table.right("Mean", 48),
                    Table.right("S.d.", 54),
                    Table.right("Minimum", 48),
                    Table.right("Maximum", 48));
            List<TypeStatistics.Row> rows = type.rows();
            rows.forEach(row -> table.row(
                    Symbols.full(row.index()),
                    TypeStatistics.print(row.mean()),
                    TypeStatistics.print(row.sd()),
                    TypeStatistics.print(row.min()),
                    TypeStatistics.print(row.max())));
            String correlation = Numbers.fixed(rows.get(TypeStatistics.CDL).correlationWithCd0(), 2);
            Chart chart = new Chart("C_D0 against C_DL", 80)
                    .remark(correlation.isEmpty() ? "" : "Correlation " + correlation)
                    .xLabel("C_DL")
                    .dots(
                            "",
                            Ink.NAVY,
                            type.flights().size() < 50 ? 3.5 : 1.6,
                            type.values(TypeStatistics.CDL),
                            type.values(TypeStatistics.CD0));
            String title =
                    type.designator() + ", " + Numbers.count(type.flights().size(), "flight");
            Block titled = Block.stack(3, Text.of(title, Style.STRONG).lines(1), table.whole());
            document.add(Block.beside(14, new double[] {2, 1}, titled, chart));
        }
    }
}

package dev.dragwatch.report.fleet;

import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.advice.Savings;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.tables.SavingsRow;
import java.util.List;

/** What verified repairs have saved and open findings have cost. */
public final class SavingsSection {
    private static final int MOST_MONTHS = 24;
    private static final double BAR = 0.36;
    private static final double TONNE_KG = 1000;

    private SavingsSection() {}

    public static void addTo(Document document, List<SavingsRow> all) {
        if (all.stream()
                .allMatch(row -> row.month().savedKg() == 0 && row.month().openKg() == 0)) {
            return;
        }
        Chart chart = chart(all.stream()
                .skip(Math.max(0, all.size() - MOST_MONTHS))
                .map(SavingsRow::month)
                .toList());
        SavingsRow last = all.get(all.size() - 1);
        document.heading(
                        "Fuel saved and lost",
                        "On the flights really flown, verified work has saved "
                                + amount(last.toDate().savedKg(), last.costs()) + " so far, and findings have cost "
                                + amount(last.toDate().openKg(), last.costs())
                                + " while they were open. The months are in " + ReportFiles.SAVINGS + ".")
                .add(chart);
    }

    public static Chart chart(List<Savings> months) {
        Chart chart = new Chart("Fuel in each month, tonnes", 80)
                .across(Axis.categories(
                        months.stream().map(month -> month.month().toString()).toList()));
        for (int i = 0; i < months.size(); i++) {
            chart.bar(
                            "Saved by verified work (left)",
                            Ink.NAVY,
                            i - BAR,
                            i,
                            months.get(i).savedKg() / TONNE_KG)
                    .bar(
                            "Lost to open findings (right)",
                            Ink.CAUTION,
                            i,
                            i + BAR,
                            months.get(i).openKg() / TONNE_KG);
        }
        return chart;
    }

    private static String amount(double kg, CostSettings costs) {
        return Phrases.yearly(kg, "kg") + " (" + Phrases.yearly(costs.of(kg).cost(), costs.currency()) + ")";
    }
}

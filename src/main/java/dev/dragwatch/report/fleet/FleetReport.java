package dev.dragwatch.report.fleet;

import dev.dragwatch.advice.Trend;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.DataQuality;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.TrendChart;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.tables.EngineRow;
import dev.dragwatch.report.tables.ItemRow;
import dev.dragwatch.report.tables.SavingsRow;
import dev.dragwatch.report.tables.UpkeepRow;
import dev.dragwatch.report.tail.ItemSection;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** fleet.pdf: today's work on page one, and then the evidence. */
public final class FleetReport {
    private static final int MOST_CHARTS = 6;
    private static final int MOST_WASHES = 24;

    private FleetReport() {}

    public static Document of(Night night, DataQuality quality) {
        List<TailVerdict> tails = night.tails();
        Agenda agenda = Agenda.of(night.date(), tails);
        Document document = new Document(
                "Fleet performance report",
                Phrases.subtitle(night.simulated(), night.date() + "  ·  " + Numbers.count(tails.size(), "tail")),
                Phrases.ADVISORY);
        new FrontPage(night, agenda, quality).addTo(document);
        trends(document, night, agenda);
        document.add(Document.Marker.FULL_LISTS);
        RankingSection.addTo(document, night);
        PlanSection.addTo(document, night, tail -> true);
        EngineSection.addTo(document, EngineRow.of(night.verdicts()), row -> true);
        UpkeepSection.addTo(document, UpkeepRow.of(night), MOST_WASHES);
        ItemSection.addTo(document, ItemRow.of(night));
        SavingsSection.addTo(document, SavingsRow.of(night));
        WorkSection.addTrials(document, night.trials());
        WorkSection.addTo(document, night.work());
        QualitySection.addTo(document, night, agenda, quality);

        return document;
    }

    /** The most urgent findings, each in the quantity that shows it; with none, the thirstiest tails. */
    public static void trends(Document document, Night night, Agenda agenda) {
        List<Chart> charts = new ArrayList<>();
        for (Agenda.Item item : Stream.concat(agenda.active().stream(), agenda.verified().stream())
                .limit(MOST_CHARTS)
                .toList()) {
            item.tail().trends().stream()
                    .filter(trend -> TrendChart.shows(trend, item.finding()))
                    .findFirst()
                    .ifPresent(trend -> charts.add(chart(night, item.tail(), trend)));
        }
        boolean findings = !charts.isEmpty();
        boolean judged = agenda.tails().stream().anyMatch(Agenda::isJudged);
        if (!findings) {
            RankingSection.ranked(agenda.tails()).stream()
                    .filter(tail -> !judged || Agenda.isJudged(tail))
                    .flatMap(tail -> tail.trends().stream()
                            .filter(trend -> trend.quantity() == FaultMode.Kind.FUEL)
                            .map(trend -> chart(night, tail, trend)))
                    .limit(2)
                    .forEach(charts::add);
        }
        if (!charts.isEmpty()) {
            document.heading(
                            findings
                                    ? "Trends behind the findings"
                                    : judged ? "Trends of the tails that burn most" : "First flights",
                            !judged
                                    ? "Dots are flights, corrected for conditions. They are too few for a baseline."
                                    : "Each dot is a flight, corrected for its conditions, and a cross is an outlier. The solid line is the tail's level. The dashed line is its level without the fault, and 95 % of healthy flights lie in the band. M marks maintenance.")
                    .grid(2, charts);
        }
    }

    private static Chart chart(Night night, TailVerdict tail, Trend trend) {
        return new TrendChart(night, tail)
                .of(trend, tail.tail() + ": " + TrendChart.title(trend), 72, 5)
                .legend(false);
    }
}

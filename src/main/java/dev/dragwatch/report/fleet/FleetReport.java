package dev.dragwatch.report.fleet;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Trend;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.IntervalBars;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.Symbols;
import dev.dragwatch.report.TrendChart;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.tables.EngineRow;
import dev.dragwatch.report.tables.FitRow;
import dev.dragwatch.report.tables.ItemRow;
import dev.dragwatch.report.tables.SavingsRow;
import dev.dragwatch.report.tail.ItemSection;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** fleet.pdf: today's work on page one, and then the evidence. */
public final class FleetReport {
    private static final int MOST_CHARTS = 6;
    private static final String APPENDIX = "Appendix: statistics of the coefficients";

    private FleetReport() {}

    public static Document of(Night night, DataQuality quality, List<TypeStatistics> statistics) {
        List<TailVerdict> tails = night.tails();
        Agenda agenda = Agenda.of(night.date(), tails);
        Document document = new Document(
                "Fleet performance report",
                Phrases.subtitle(night.simulated(), night.date() + "  ·  " + Numbers.count(tails.size(), "tail")),
                Phrases.ADVISORY);
        new FrontPage(night, agenda, quality).addTo(document);
        trends(document, night, agenda);
        document.add(Document.Break.FULL_LISTS);
        ranking(document, night, tails);
        PlanSection.addTo(document, night);
        EngineSection.addTo(document, EngineRow.of(night.verdicts()));
        ItemSection.addTo(document, ItemRow.of(night));
        SavingsSection.addTo(document, SavingsRow.of(night));
        WorkSection.addTrials(document, night.trials());
        WorkSection.addTo(document, night.work());
        QualitySection.addTo(document, night, agenda, quality);
        statistics(document, statistics);
        return document;
    }

    /** The most urgent findings, each in the quantity that shows it; with none, the thirstiest tails. */
    private static void trends(Document document, Night night, Agenda agenda) {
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
            ranked(agenda.tails()).stream()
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

    private static List<TailVerdict> ranked(List<TailVerdict> tails) {
        return tails.stream()
                .sorted(Comparator.comparingDouble(tail ->
                        tail.fuel() == null ? Double.MAX_VALUE : -tail.fuel().pct()))
                .toList();
    }

    private static void ranking(Document document, Night night, List<TailVerdict> tails) {

        String key =
                " Positive means more fuel. Airframe and Engines are the two parts of Fuel, and Factor is the fuel bias in force."
                        + tails.stream()
                                .map(TailVerdict::state)
                                .distinct()
                                .sorted()
                                .map(state -> " " + Phrases.of(state) + ": " + Phrases.meaning(state) + ".")
                                .collect(Collectors.joining())
                        + (tails.stream().anyMatch(Phrases::isOnlyACheck) ? " Check: what is open costs no fuel." : "");
        for (TypeVerdict type : night.verdicts()) {
            Axis axis = IntervalBars.axis(type.tails().stream().flatMap(tail -> Stream.ofNullable(tail.fuel())));
            Table table = new Table(
                    Table.left("Tail", 88),
                    Table.left("State", 46),
                    Table.right("Flights", 32),
                    Table.right("Fuel", 44),
                    Table.right("95 % interval", 68),
                    IntervalBars.heading(axis, 100),
                    Table.right("Airframe", 40),
                    Table.right("Engines", 40),
                    Table.right("Factor", 34));
            for (TailVerdict tail : ranked(type.tails())) {
                Estimate fuel = tail.fuel();
                boolean open = tail.recommendations().stream()
                        .anyMatch(finding -> finding.status() == Recommendation.Status.OPEN && finding.costsFuel());

                table.row(
                        Phrases.tail(tail.tail()),
                        Phrases.badge(tail),
                        Text.figure(Numbers.grouped(tail.acceptedFlights())),
                        Text.strongFigure(Phrases.percent(fuel)),
                        Text.figure(Phrases.interval(fuel)),
                        IntervalBars.bar(axis, fuel, open ? Ink.ALERT : Ink.NAVY),
                        Text.figure(Phrases.percent(tail.drag())),
                        Text.figure(Phrases.percent(tail.engine())),
                        Text.figure(Phrases.factor(tail.factor().biasPct())));
            }
            document.heading(
                            type.subfleet().name() + " tails, ranked by fuel",
                            "Present fuel burn against the type's fleet baseline, in percent." + key + scatter(type)
                                    + " " + Phrases.anchor(type.anchor()) + " " + FitRow.summary(type))
                    .add(table);
            key = "";
        }
    }

    private static String scatter(TypeVerdict type) {
        return type.tails().stream().anyMatch(Agenda::isJudged) && type.scatterPct() > 0
                ? " One flight scatters by " + Numbers.fixed(type.scatterPct(), 1) + " % (1 s.d.)."
                : "";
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

package dev.dragwatch.report.tail;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Trend;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.TrendChart;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.tables.ItemRow;
import dev.dragwatch.report.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** tails/TAIL.pdf: one aircraft's findings, the flights behind them, its factors, and checklists for the hangar. */
public final class TailReport {
    private static final int MOST_FACTORS = 8;

    private final Night night;
    private final TailVerdict tail;
    private final TrendChart charts;
    private final Document document;

    /** With the maintenance that {@code charts} reach back to. */
    public TailReport(Night night, TailVerdict tail, TrendChart charts) {
        this.night = night;
        this.tail = tail;
        this.charts = charts;
        document = new Document(
                tail.tail(),
                Phrases.subtitle(night.simulated(), tail.designator() + "  ·  Tail report  ·  " + night.date()),
                Phrases.ADVISORY);
    }

    public static Document of(Night night, TailVerdict tail) {
        TailReport report = new TailReport(night, tail, new TrendChart(night, tail));
        report.findings();
        // The chart that shows the most urgent finding comes first.
        if (report.active().limit(1).anyMatch(finding -> finding.cause() == Recommendation.Cause.SENSOR)) {
            report.sensors();
            report.flights();
        } else {
            report.flights();
            report.sensors();
        }
        report.maintenance();
        report.levels();
        report.factors();
        report.checklists();
        return report.document;
    }

    /** With the sections that have been added. */
    public Document document() {
        return document;
    }

    private Stream<Recommendation> active() {
        return Agenda.of(night.date(), List.of(tail)).active().stream().map(Agenda.Item::finding);
    }

    public void findings() {
        Stream.concat(
                        active(),
                        tail.recommendations().stream()
                                .filter(finding -> !finding.status().isActive()))
                .forEach(this::finding);
        if (tail.recommendations().isEmpty()) {
            document.add(Text.of(Phrases.of(tail.state()) + ": " + Phrases.meaning(tail.state()) + ".", Style.LEAD));
        }
    }

    public void checklists() {
        active().forEach(finding -> HangarChecklist.addTo(document, tail, finding));
    }

    public void levels() {
        document.heading(
                "Against the fleet",
                "For ranking and flight planning. These figures compare the tail with the " + tail.designator()
                        + " fleet, so they differ from a finding, which compares it with its own past. The airframe part includes any unlisted weight. They rest on "
                        + Numbers.count(tail.flights(), "accepted flight")
                        + (tail.lastFlight() == null ? "" : ", the last on " + tail.lastFlight()) + ".");
        document.add(Block.beside(
                8,
                level("Fuel against the fleet", tail.fuel()),
                level("Airframe part", tail.drag()),
                level("Engines' part", tail.engine()),
                Marks.tile(
                        "Fuel bias in force",
                        Phrases.factor(tail.factor().biasPct()),
                        Phrases.basis(tail.factor()),
                        Ink.NAVY)));
    }

    private Block level(String label, @Nullable Estimate estimate) {
        String unknown = tail.fuel() == null ? "Not measured yet" : "Not measured: needs N1 or EPR, and enough flights";
        return Marks.tile(
                label,
                Phrases.percent(estimate),
                estimate == null ? unknown : "95 %: " + Phrases.interval(estimate),
                Ink.NAVY);
    }

    private void finding(Recommendation finding) {
        List<Block> lines = new ArrayList<>();
        lines.add(Text.of(finding.headline(), finding.status().isActive() ? Style.LEAD : Style.STRONG));
        lines.add(Block.beside(
                6,
                new double[] {1, 9},
                finding.status().isActive()
                        ? Phrases.badge(finding.priority())
                        : Marks.badge(
                                Phrases.of(finding.status()),
                                finding.status() == Recommendation.Status.VERIFIED ? Ink.GOOD : Ink.GRID),
                Text.cell(Phrases.of(finding.status())
                                + (finding.ended() == null ? "" : " on " + finding.ended())
                                + ". Raised on " + finding.raised() + "." + cost(finding))
                        .lines(3)));

        lines.add(Text.body(finding.afterHeadline()));
        Estimate recovery = finding.recovery();
        if (recovery != null) {
            lines.add(Text.of("The work changed its fuel by " + withInterval(recovery.negated()) + ".", Style.STRONG));
        }
        if (finding.status().isActive()) {
            lines.add(Text.of(HangarChecklist.lead(finding) + finding.action() + ".", Style.STRONG));
        }
        document.heading(finding.id()).add(Block.stack(3, lines));
    }

    private static String cost(Recommendation finding) {
        Recommendation.YearlyCost yearly = finding.yearly();
        return yearly == null || !(finding.status().isActive() || finding.stillBurning()) || yearly.fuelKg() == 0
                ? ""
                : " A year of it costs " + Phrases.yearly(yearly.cost(), yearly.currency()) + ", in "
                        + Phrases.yearly(yearly.fuelKg(), "kg") + " of fuel and " + Phrases.yearly(yearly.co2Kg(), "kg")
                        + " of CO2.";
    }

    private void flights() {
        List<Trend> fuel = tail.trends().stream()
                .filter(trend -> !trend.quantity().isSensor())
                .toList();
        if (fuel.isEmpty()) {
            document.heading("Flights").add(Text.body("There is no accepted flight to chart."));
        } else {
            document.heading(
                    "Flights",
                    "Each flight is corrected for its conditions, its route, faulty sensors and what its sisters shared that day, and measured from the fleet baseline. A cross is an outlier, which counts for less. Dates are UTC."
                            + (fuel.size() > 1
                                    ? " Apparent drag is the fuel that the engines' condition does not explain. It includes unlisted weight that has been found."
                                    : ""));
            // Each chart spans as many percent, so that a quiet engine does not look as restless as a faulty airframe.
            double span = fuel.stream()
                    .map(TrendChart::extent)
                    .mapToDouble(extent -> extent.getMax() - extent.getMin())
                    .max()
                    .orElseThrow();
            List<Chart> engines = new ArrayList<>();
            for (Trend trend : fuel) {
                boolean total = trend.quantity() == FaultMode.Kind.FUEL;
                boolean engine = trend.quantity() == FaultMode.Kind.ENGINE;
                DoubleSummaryStatistics extent = TrendChart.extent(trend);
                double middle = (extent.getMin() + extent.getMax()) / 2;
                Chart chart = charts.of(trend, TrendChart.title(trend), total ? 84 : 64, engine ? 5 : 9)
                        .remark(presentLevel(trend.quantity(), trend.engine()))
                        .including(middle - span / 2, middle + span / 2)
                        .legend(total);
                if (engine) {
                    engines.add(chart);
                } else {
                    document.add(chart);
                }
            }
            document.grid(2, engines);
        }
    }

    public void sensors() {
        List<Chart> sensors = tail.trends().stream()
                .filter(trend -> trend.quantity().isSensor())
                .map(trend -> charts.of(trend, TrendChart.title(trend), 70, 5))
                .toList();
        if (!sensors.isEmpty()) {
            document.heading(
                            tail.trends().stream().anyMatch(trend -> trend.quantity() == FaultMode.Kind.WEIGHT)
                                    ? "Weight and sensors"
                                    : "Sensors",
                            "Each sensor is compared with the other channels. A steady offset is normal, and only a change matters.")
                    .grid(Math.min(2, sensors.size()), sensors);
        }
    }

    public String presentLevel(FaultMode.Kind quantity, int position) {
        Estimate level = switch (quantity) {
            case FUEL -> tail.fuel();
            case AIRFRAME -> tail.drag();
            default ->
                tail.engines().stream()
                        .filter(engine -> engine.position() == position)
                        .map(TailVerdict.EngineLevel::level)
                        .findFirst()
                        .orElse(null);
        };
        return level == null ? "" : "Now " + withInterval(level);
    }

    private static String withInterval(Estimate estimate) {
        return Phrases.percent(estimate) + " (95 %: " + Phrases.interval(estimate) + ")";
    }

    private static String effect(WorkEffect effect) {
        return withInterval(effect.estimate().negated()) + (effect.shared() ? ", with other work" : "");
    }

    /** With its known items. */
    public void maintenance() {
        if (!charts.events().isEmpty()) {
            Table table = new Table(
                    Table.left("Mark", 28),
                    Table.left("Date", 55),
                    Table.left("Work", 100),
                    Table.left("Change in fuel", 160),
                    Table.left("Note", 150));
            for (MaintenanceEvent event : charts.events()) {
                table.row(
                        "M" + (table.size() + 1),
                        event.date().toString(),
                        Phrases.of(event.kind()) + (event.engine() == 0 ? "" : ", engine " + event.engine()),
                        tail.effects().stream()
                                .filter(effect -> effect.work().equals(event))
                                .findFirst()
                                .map(TailReport::effect)
                                .orElse(event.kind().isJob() ? "Not measured" : Phrases.UNKNOWN),
                        Stream.of(
                                        event.serial().isEmpty() ? "" : "Serial " + event.serial() + ".",
                                        event.trial().isEmpty() ? "" : "Trial: " + event.trial() + ".",
                                        event.note())
                                .collect(Collectors.joining(" "))
                                .strip());
            }
            document.heading("Maintenance in this period").add(table);
        }
        ItemSection.addTo(
                document,
                ItemRow.of(
                        night.date(),
                        night.items().stream()
                                .filter(item -> item.tail().equals(tail.tail()))
                                .toList(),
                        List.of(tail)));
    }

    /** How the one in force is made up, and those before it. */
    public void factors() {
        Waterfall.addTo(document, tail, night.breakdown(tail));
        NavigableMap<LocalDate, Factor> published = new TreeMap<>();
        night.published().apply(tail.tail()).stream()
                .filter(entry -> entry.published().isBefore(night.date())
                        && entry.factor().basis() != Factor.Basis.REMOVED)
                .forEach(entry -> published.put(entry.published(), entry.factor()));
        if (published.isEmpty() || !published.lastEntry().getValue().isSameAs(tail.factor())) {
            published.put(night.date(), tail.factor());
        }
        List<LocalDate> dates = List.copyOf(published.keySet());
        List<Factor> history = List.copyOf(published.values());
        document.heading(
                "Fuel factors published",
                "The fuel bias is the total, for a system that takes one number. Drag and fuel flow are its parts. Never apply all three.");
        if (history.size() > 1) {
            double[] days = new double[2 * history.size()];
            double[] bias = new double[days.length];
            for (int i = 0; i < history.size(); i++) {
                days[2 * i] = (double) dates.get(i).toEpochDay();
                days[2 * i + 1] = (double) (i + 1 < history.size()
                                ? dates.get(i + 1)
                                : night.date().plusDays(1))
                        .toEpochDay();
                Arrays.fill(bias, 2 * i, 2 * i + 2, history.get(i).biasPct());
            }
            document.add(new Chart("Fuel bias, %", 52)
                    .across(Axis.dates(dates.get(0), night.date(), 9))
                    .including(0)
                    .line("", Pen.MAIN, days, bias));
        }
        Table table = new Table(
                Table.left("On", 52),
                Table.right("Fuel bias", 42),
                Table.right("Drag", 36),
                Table.right("Fuel flow", 42),
                Table.left("Basis", 100),
                Table.left("Evidence", 230));
        for (int i = history.size() - 1; i >= Math.max(0, history.size() - MOST_FACTORS); i--) {
            Factor factor = history.get(i);
            table.row(
                    dates.get(i).toString(),
                    Phrases.factor(factor.biasPct()),
                    Phrases.factor(factor.dragPct()),
                    Phrases.factor(factor.fuelFlowPct()),
                    Phrases.basis(factor),
                    factor.evidence() + " " + factor.warning());
        }
        document.add(table);
    }
}

package dev.dragwatch.report.pages;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.history.audit.ChartedHistory;
import dev.dragwatch.history.audit.ExplanationAudit;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.TrendChart;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.fleet.EngineSection;
import dev.dragwatch.report.fleet.PlanSection;
import dev.dragwatch.report.fleet.UpkeepSection;
import dev.dragwatch.report.tables.EngineRow;
import dev.dragwatch.report.tables.UpkeepRow;
import dev.dragwatch.report.tail.TailReport;
import dev.dragwatch.report.text.Numbers;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One aircraft over its whole history. {@code findings} are all that it has had. */
record TailPage(Night night, TailVerdict tail, ChartedHistory history, List<Recommendation> findings) {
    /** A flight that counts for less than this is drawn as an outlier. */
    private static final double OUTLIER = 0.5;

    Document document(List<EngineRow> engines, List<UpkeepRow> upkeep) {
        List<ChartedHistory.DayLevel> levels = history.levels(tail.tail());
        TrendChart charts = new TrendChart(
                night, tail, levels.isEmpty() ? LocalDate.MAX : levels.get(0).day());
        TailReport report = new TailReport(night, tail, charts);
        Document document = report.document();
        report.findings();
        report.levels();
        if (levels.isEmpty()) {
            document.heading("History").add(Text.body("There is no accepted flight to chart."));
        } else {
            history(report, charts);
        }
        report.sensors();
        earlierFindings(document);
        report.maintenance();
        EngineSection.addTo(document, engines, row -> row.engine().tail().equals(tail.tail()));
        UpkeepSection.addTo(
                document,
                upkeep.stream().filter(row -> row.tail().equals(tail.tail())).toList(),
                Integer.MAX_VALUE);
        report.factors();
        night.typeOf(tail.tail())
                .filter(TypeVerdict::isRelative)
                .ifPresent(type -> document.add(
                        Text.note(Phrases.relative(List.of(type.subfleet().name())))));
        PlanSection.addTo(document, night, tail.tail()::equals);
        report.checklists();
        return document;
    }

    private void history(TailReport report, TrendChart charts) {
        Document document = report.document();
        document.heading(
                        "History",
                        "The line is the tail's level, from the fleet baseline. Each dot is a flight, and a cross is an outlier. Both are as they were known at the end of their day. M marks maintenance.")
                .add(Document.Marker.DATE_RANGE)
                .add(chart(report, charts, FaultMode.Kind.FUEL, 0, ChartedHistory.Parts::fuel));
        if (tail.drag() != null) {
            document.add(chart(report, charts, FaultMode.Kind.AIRFRAME, 0, ChartedHistory.Parts::airframe));
            document.grid(
                    2,
                    tail.engines().stream()
                            .map(engine -> chart(
                                    report,
                                    charts,
                                    FaultMode.Kind.ENGINE,
                                    engine.position(),
                                    parts -> parts.engines()[engine.position() - 1]))
                            .toList());
        }
        flights(document);
    }

    private Chart chart(
            TailReport report,
            TrendChart charts,
            FaultMode.Kind quantity,
            int engine,
            ToDoubleFunction<ChartedHistory.Parts> part) {
        boolean total = quantity == FaultMode.Kind.FUEL;
        List<ChartedHistory.DayLevel> levels = history.levels(tail.tail());
        List<ChartedHistory.PastFlight> flights = history.flights(tail.tail());
        double[] days = levels.stream()
                .mapToDouble(level -> level.day().toEpochDay() + 1.0)
                .toArray();
        double[] times = flights.stream()
                .mapToDouble(flight -> Axis.day(flight.corrected().start()))
                .toArray();
        double[] values = flights.stream()
                .map(ChartedHistory.PastFlight::parts)
                .mapToDouble(part)
                .toArray();
        IntPredicate outlier = i -> flights.get(i).corrected().weight() < OUTLIER;
        Chart chart = charts.empty(TrendChart.title(quantity, engine), total ? 130 : 80, engine > 0 ? 5 : 9)
                .remark(report.presentLevel(quantity, engine))
                .legend(total)
                .including(-1, 1);
        if (total) {
            chart.ribbon(
                    "95 % interval of the level",
                    days,
                    levels.stream().mapToDouble(ChartedHistory.DayLevel::lowPct).toArray(),
                    levels.stream()
                            .mapToDouble(ChartedHistory.DayLevel::highPct)
                            .toArray());
        }
        chart.dots(
                        "Flight",
                        Ink.POINT,
                        flights.size() > 300 ? 2 : 3,
                        only(times, outlier.negate()),
                        only(values, outlier.negate()))
                .crosses("Outlier", only(times, outlier), only(values, outlier))
                .line(
                        "Level",
                        Pen.MAIN,
                        days,
                        levels.stream()
                                .map(ChartedHistory.DayLevel::parts)
                                .mapToDouble(part)
                                .toArray())
                .targets(times, values);
        return charts.flagged(chart, quantity, engine, findings);
    }

    private static double[] only(double[] values, IntPredicate which) {
        return IntStream.range(0, values.length)
                .filter(which)
                .mapToDouble(i -> values[i])
                .toArray();
    }

    private void flights(Document document) {
        Table table = new Table(
                Table.left("Start, UTC", 80),
                Table.right("Fuel", 44),
                Table.right("Against the book", 48),
                Table.right("For conditions", 48),
                Table.right("For the route", 44),
                Table.right("For sensors", 44),
                Table.right("Counts", 34),
                Table.left("Route", 130),
                Table.left("File", 130));
        for (ChartedHistory.PastFlight flight : history.flights(tail.tail())) {
            ExplanationAudit.JudgedFlight own = flight.corrected();
            RouteEnds route = flight.route();
            table.row(
                    own.start().toString().substring(0, 16).replace('T', ' '),
                    Phrases.percent(own.fuelPct()),
                    Phrases.percent(own.rawPct()),
                    Phrases.percent(own.conditionsPct()),
                    Phrases.percent(own.routePct()),
                    Phrases.percent(own.sensorsPct()),
                    Numbers.fixed(own.weight(), 2),
                    route == null ? "Not recorded" : place(route.first()) + " to " + place(route.last()),
                    own.file());
        }
        document.add(new Document.Details(
                        "The " + (table.size() < tail.acceptedFlights() ? "latest " : "")
                                + Numbers.count(table.size(), "flight"),
                        table))
                .add(Text.note("A flight's deviation from the book and its three corrections add up to its fuel."
                        + (table.size() < tail.acceptedFlights()
                                ? " 'dragwatch explain --flights' lists the older flights too."
                                : "")));
    }

    private static String place(RouteEnds.Position position) {
        return Numbers.fixed(Math.abs(position.latitude()) / Units.DEGREE, 1)
                + (position.latitude() < 0 ? "°S " : "°N ")
                + Numbers.fixed(Math.abs(position.longitude()) / Units.DEGREE, 1)
                + (position.longitude() < 0 ? "°W" : "°E");
    }

    private void earlierFindings(Document document) {
        Table table = new Table(
                Table.left("Id", 110),
                Table.left("Finding", 130),
                Table.left("Raised", 54),
                Table.left("Ended", 54),
                Table.right("Extra fuel", 50),
                Table.left("Outcome", 130));
        findings.stream()
                .filter(finding -> !tail.recommendations().contains(finding))
                .sorted(Comparator.comparing(Recommendation::raised).reversed())
                .forEach(finding -> table.row(
                        finding.id(),
                        Phrases.finding(finding),
                        finding.raised().toString(),
                        Objects.toString(finding.ended(), ""),
                        Phrases.percent(finding.change()),
                        Phrases.of(Objects.<Enum<?>>requireNonNullElse(finding.closure(), finding.status()))));
        if (table.size() > 0) {
            document.heading("Earlier findings").add(table);
        }
    }
}

package dev.dragwatch.report;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Trend;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.performance.estimate.ItemPenalty;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Pen;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Charts of one tail's flights, on a common axis of dates. */
public final class TrendChart {
    /** After a longer silence the axis ends with the flights, which would otherwise be squeezed into its left edge. */
    private static final int LONGEST_BLANK_DAYS = 45;

    private final TailVerdict tail;
    private final LocalDate first;
    private final LocalDate last;
    private final List<MaintenanceEvent> events;

    public TrendChart(Night night, TailVerdict tail) {
        this(night, tail, LocalDate.MAX);
    }

    /** Reaching back to a day, if that is before its latest flights. */
    public TrendChart(Night night, TailVerdict tail, LocalDate from) {
        this.tail = tail;
        LocalDate flown = Objects.requireNonNullElse(tail.lastFlight(), night.date());
        last = flown.isBefore(night.date().minusDays(LONGEST_BLANK_DAYS)) ? flown : night.date();
        first = tail.trends().stream()
                .map(trend -> LocalDate.ofInstant(trend.points().get(0).time(), ZoneOffset.UTC))
                .reduce(from.isBefore(last) ? from : last, (a, b) -> a.isBefore(b) ? a : b);

        events = night.events().stream()
                .filter(event -> event.tail().equals(tail.tail()))
                .filter(event ->
                        !event.date().isAfter(night.date()) && !event.date().isBefore(first))
                .sorted(Comparator.comparing(MaintenanceEvent::time))
                .toList();
    }

    /** The maintenance since the first flight charted; the first is marked M1. */
    public List<MaintenanceEvent> events() {
        return events;
    }

    public static String title(Trend trend) {
        return title(trend.quantity(), trend.engine());
    }

    public static String title(FaultMode.Kind quantity, int engine) {
        return engine > 0
                ? quantity.title() + " " + engine + ", % of its own fuel flow"
                : quantity.title() + ", " + (quantity == FaultMode.Kind.AIRFRAME ? "% of fuel" : quantity.unit());
    }

    /** Whether this trend is where the finding shows. */
    public static boolean shows(Trend trend, Recommendation finding) {
        return shows(trend.quantity(), trend.engine(), finding);
    }

    private static boolean shows(FaultMode.Kind quantity, int engine, Recommendation finding) {
        return switch (finding.cause()) {
            case AIRFRAME -> quantity == FaultMode.Kind.AIRFRAME;
            case ENGINE ->
                quantity == FaultMode.Kind.ENGINE
                        && (finding.engines().isEmpty() || finding.engines().contains(engine));
            case SENSOR ->
                quantity == finding.sensor()
                        || (finding.sensor() == FaultMode.Kind.FUEL_MISMATCH && quantity == FaultMode.Kind.FLOW_METER);
            case UNDETERMINED -> quantity == FaultMode.Kind.FUEL;
        };
    }

    /** The values that a chart must hold: the band, and all flights but the outliers. */
    public static DoubleSummaryStatistics extent(Trend trend) {
        return DoubleStream.concat(
                        DoubleStream.of(trend.baseline() - trend.band(), trend.baseline() + trend.band()),
                        trend.points().stream()
                                .filter(point -> !point.outlier())
                                .mapToDouble(Trend.Point::value))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    public Chart empty(String title, double height, int ticks) {
        return new Chart(title, height).headroom().across(Axis.dates(first, last, ticks));
    }

    public Chart of(Trend trend, String title, double height, int ticks) {
        List<Trend.Point> kept =
                trend.points().stream().filter(point -> !point.outlier()).toList();
        List<Trend.Point> outliers =
                trend.points().stream().filter(Trend.Point::outlier).toList();
        Chart chart =
                empty(title, height, ticks).including(trend.baseline() - trend.band(), trend.baseline() + trend.band());
        // A young tail has no baseline yet, and a band would claim that it is healthy.
        boolean judged = Agenda.isJudged(tail);
        if (judged) {
            chart.band("95 % of healthy flights", trend.baseline() - trend.band(), trend.baseline() + trend.band());
        }
        chart.dots(
                        "Flight",
                        Ink.MUTED,
                        kept.size() > 300 ? 1.5 : kept.size() > 30 ? 2.2 : 3.5,
                        days(kept),
                        values(kept, Trend.Point::value))
                .crosses("Outlier", days(outliers), values(outliers, Trend.Point::value));
        if (judged) {
            chart.level("Own baseline", Pen.DASHED, trend.baseline())
                    .line(
                            "Fitted level",
                            Pen.MAIN,
                            stairs(days(kept), 1),
                            stairs(values(kept, Trend.Point::fitted), 0));
        }
        return flagged(chart, trend.quantity(), trend.engine(), tail.recommendations());
    }

    /** Marks the onsets and the known items that show in a quantity, and all maintenance. */
    public Chart flagged(Chart chart, FaultMode.Kind quantity, int engine, List<Recommendation> findings) {
        for (Recommendation finding : findings) {
            boolean inTotal = quantity == FaultMode.Kind.FUEL && finding.change() != null;
            LocalDate onset = finding.onset();
            if ((inTotal || shows(quantity, engine, finding)) && onset != null && !onset.isBefore(first)) {
                chart.flag("Onset", Pen.ALERT, (double) onset.toEpochDay(), "Onset");
            }
        }
        for (ItemPenalty penalty : quantity.isDrag() ? tail.items() : List.<ItemPenalty>of()) {
            if (!penalty.item().from().isBefore(first)) {
                chart.flag(
                        "Known item", Pen.DASHED, (double) penalty.item().from().toEpochDay(), "Item");
            }
        }
        for (int i = 0; i < events.size() && !events.get(i).date().isAfter(last); i++) {
            chart.flag("Maintenance", Pen.DOTTED, Axis.day(events.get(i).time()), "M" + (i + 1));
        }
        return chart;
    }

    /** Each value twice, and one ahead for the dates, so that a level holds until the first flight that shows another. */
    private static double[] stairs(double[] values, int ahead) {
        return IntStream.range(0, Math.max(0, 2 * values.length - 1))
                .mapToDouble(i -> values[(i + ahead) / 2])
                .toArray();
    }

    private static double[] days(List<Trend.Point> points) {
        return values(points, point -> Axis.day(point.time()));
    }

    private static double[] values(List<Trend.Point> points, ToDoubleFunction<Trend.Point> value) {
        return points.stream().mapToDouble(value).toArray();
    }
}

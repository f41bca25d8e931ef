package dev.dragwatch.advice;

import dev.dragwatch.advice.Trend.Point;
import dev.dragwatch.aero.Units;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Estimate;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.TailHistory;
import dev.dragwatch.trend.change.ChangeDetector;
import dev.dragwatch.trend.change.ChangeSearch;
import dev.dragwatch.trend.change.DetectedChange;
import dev.dragwatch.trend.change.FleetDay;
import dev.dragwatch.trend.change.Segmentation;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Lays out a tail's flights for charts: its fuel and that fuel's parts, and any sensor with a finding. */
public record Trends(FleetDay day, TailHistory history, Findings findings, double flightsPerYear) {
    public List<Trend> all() {
        Set<Channel> channels = new LinkedHashSet<>(List.of(Channel.FUEL));
        channels.addAll(Channel.partsOfFuel(history.gauge(), day.engines()));
        findings.shown().stream()
                .filter(finding -> finding.subject.isSensor())
                .forEach(finding -> finding.parts().forEach(part -> channels.add(part.channel)));
        return channels.stream().flatMap(channel -> of(channel).stream()).toList();
    }

    /** From a channel's unit to its {@link Channel.Kind#unit}. */
    static double shown(Channel channel, double value) {
        return switch (channel.kind()) {
            case FUEL, AIRFRAME, ENGINE, FUEL_MISMATCH -> Estimate.percent(value);
            case LONGITUDINAL_OFFSET, NORMAL_OFFSET -> value / Units.G;
            case VANE_OFFSET, VANE_SPLIT -> value / Units.DEGREE;
        };
    }

    private Optional<Trend> of(Channel channel) {
        ResidualSeries series = history.series(channel, day.model(), Long.MAX_VALUE);
        if (series.size() == 0) {
            return Optional.empty();
        }
        double zero = day.baseline().of(channel).map(day.model()::value).orElse(0.0);
        double[] levels = new double[series.size()];
        new Segmentation(new ChangeSearch(series), day.threshold(channel, flightsPerYear))
                .trace(0, series.size(), levels);
        DoubleUnaryOperator scale = value -> shown(channel, value - zero);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            points.add(new Point(
                    Instant.ofEpochSecond(series.time(i)),
                    scale.applyAsDouble(series.value(i)),
                    scale.applyAsDouble(levels[i]),
                    false));
        }
        for (ResidualSeries.Outlier outlier : series.outliers()) {
            double level = levels[Math.min(outlier.next(), levels.length - 1)];
            points.add(new Point(
                    Instant.ofEpochSecond(outlier.time()),
                    scale.applyAsDouble(outlier.value()),
                    scale.applyAsDouble(level),
                    true));
        }
        points.sort(Comparator.comparing(Point::time));
        return Optional.of(new Trend(
                channel.kind(),
                channel.engine(),
                scale.applyAsDouble(baseline(channel, series, levels)),
                shown(channel, Estimate.NORMAL_95 * series.scatter()),
                points));
    }

    private double baseline(Channel channel, ResidualSeries series, double[] levels) {
        DetectedChange detected = findings.detected(channel).orElse(null);
        if (detected != null) {
            return day.model().value(detected.baseline());
        }
        int first = Math.min(series.indexAt(findings.detector(channel).since()), levels.length - 1);
        if (channel.equals(Channel.FUEL)) {
            // The total has no finding of its own while its parts are judged, so its baseline lies that far below.
            double raised = findings.active().stream()
                    .map(Finding::change)
                    .filter(Objects::nonNull)
                    .mapToDouble(Measure::value)
                    .sum();
            long onset = findings.active().stream()
                    .filter(finding -> !finding.subject.isSensor())
                    .mapToLong(finding -> finding.first().onset())
                    .min()
                    .orElse(Long.MAX_VALUE);
            int before = series.indexAt(onset);
            if (raised != 0) {
                return before - first >= ChangeDetector.FEWEST
                        ? series.roughMean(first, before)
                        : levels[levels.length - 1] - raised;
            }
        }
        return levels[first];
    }
}

package dev.dragwatch.advice;

import dev.dragwatch.advice.Trend.Point;
import dev.dragwatch.aero.Units;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Estimate;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.cause.FaultMode.Kind;
import dev.dragwatch.trend.change.ChangePattern;
import dev.dragwatch.trend.change.DetectedChange;
import dev.dragwatch.trend.change.Segmentation;
import dev.dragwatch.trend.change.TailEvidence;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Lays out a tail's flights for charts: its fuel and that fuel's parts, and any sensor with a finding. */
public record Trends(TailEvidence evidence, Findings findings) {
    private static final int FEWEST_FOR_A_LINE = 8;

    public List<Trend> all() {
        Set<FaultMode> modes = new LinkedHashSet<>(List.of(FaultMode.of(Kind.FUEL)));
        evidence.modes().stream().filter(mode -> mode.kind().isDamage()).forEach(modes::add);
        findings.shown().stream()
                .filter(finding -> finding.subject.isSensor())
                .flatMap(finding -> finding.parts().stream())
                .map(part -> part.mode)
                .filter(evidence::shows)
                .forEach(modes::add);
        return modes.stream().flatMap(mode -> of(mode).stream()).toList();
    }

    /** From a fault's unit to its {@link Kind#unit}. */
    static double shown(Kind kind, double value) {
        return switch (kind.unit()) {
            case "%" -> Estimate.percent(value);
            case "g" -> value / Units.G;
            case "°" -> value / Units.DEGREE;
            default -> value;
        };
    }

    private Optional<Trend> of(FaultMode mode) {
        Channel channel = switch (mode.kind()) {
            case FUEL -> Channel.FUEL;
            case AIRFRAME -> Channel.AIRFRAME;
            case ENGINE -> Channel.flow(mode.engine());
            default -> mode.channel().orElse(null);
        };
        // The airframe is shown as it is judged, weighed by its lift.
        Segmentation seen = channel == null || mode.kind() == Kind.AIRFRAME ? evidence.of(mode) : evidence.of(channel);
        ResidualSeries series = seen.series();
        if (series.size() == 0) {
            return Optional.empty();
        }
        double[] levels = new double[series.size()];
        trace(mode, seen, levels);
        double baseline = baseline(mode, series, levels);
        double zero = channel == null ? baseline : mode.kind().isDamage() ? zero(channel, series) : 0;
        DoubleUnaryOperator scale = value -> shown(mode.kind(), value - zero);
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
                mode.kind(),
                mode.engine(),
                scale.applyAsDouble(baseline),
                shown(mode.kind(), Estimate.NORMAL_95 * series.scatter()),
                points));
    }

    /** A finding may be too small to stand out in this quantity by itself, so the line is cut at its onset and at the work on it. */
    private void trace(FaultMode mode, Segmentation seen, double[] levels) {
        ResidualSeries series = seen.series();
        NavigableMap<Integer, Boolean> drifts = new TreeMap<>(Map.of(0, false));
        findings.shown().stream()
                .flatMap(finding -> finding.parts().stream())
                .filter(part -> showsIn(mode, part))
                .forEach(part -> {
                    drifts.merge(
                            series.indexAt(part.onset()), part.pattern() == ChangePattern.DRIFT, Boolean::logicalOr);
                    Optional.ofNullable(part.work())
                            .ifPresent(work -> drifts.putIfAbsent(series.indexAfter(work.time()), false));
                });
        drifts.headMap(levels.length).forEach((from, drift) -> {
            int to = Objects.requireNonNullElse(drifts.higherKey(from), levels.length);
            seen.trace(from, to, levels);
            if (drift && to - from > FEWEST_FOR_A_LINE && levels[from] == levels[to - 1]) {
                double first = series.value(series.regress(from, to, i -> i - from, 1, 0));
                double slope = series.value(series.regress(from, to, i -> i - from, 0, 1));
                IntStream.range(from, to).forEach(i -> levels[i] = first + slope * (i - from));
            }
        });
    }

    private static boolean showsIn(FaultMode mode, DetectedChange part) {
        return part.mode.equals(mode)
                || (mode.kind() == Kind.FUEL && part.mode.kind().isDamage());
    }

    /** Weighing measures changes and not levels, so the flights are placed where the channel alone has them on average. */
    private double zero(Channel channel, ResidualSeries series) {
        FleetModel model = evidence.day.model();
        // Unlisted weight is no part of that channel as it is charted, so the flights before it place the chart.
        int sound = findings.changes().stream()
                .filter(part -> channel == Channel.AIRFRAME && part.mode.kind() == Kind.WEIGHT)
                .mapToInt(part -> series.indexAt(part.onset()))
                .filter(before -> before > 0)
                .findFirst()
                .orElse(series.size());
        Level all = series.mean(0, sound);
        double fleet = evidence.day
                .zero(evidence.gauge)
                .map(level -> model.values(level)[channel.index])
                .orElse(0.0);
        return fleet + series.value(all) - model.values(all)[channel.index];
    }

    private double baseline(FaultMode mode, ResidualSeries series, double[] levels) {
        List<DetectedChange> changes =
                findings.changes().stream().filter(part -> showsIn(mode, part)).toList();
        if (changes.isEmpty()) {
            return levels[Math.min(series.indexAt(findings.detectors().of(mode).since()), levels.length - 1)];
        }
        double own = series.value(changes.stream()
                .min(Comparator.comparingLong(DetectedChange::onset))
                .orElseThrow()
                .baseline());
        if (Double.isFinite(own)) {
            return own;
        }
        return levels[levels.length - 1]
                - changes.stream()
                        .mapToDouble(part -> part.size().value()
                                * (part.mode.equals(mode)
                                        ? 1
                                        : evidence.signature(part.mode).effect()[Channel.FUEL.index]))
                        .sum();
    }
}

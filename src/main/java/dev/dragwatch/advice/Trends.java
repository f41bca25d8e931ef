package dev.dragwatch.advice;

import dev.dragwatch.advice.Trend.Point;
import dev.dragwatch.aero.Units;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.estimate.TailLevels;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FaultMode.Kind;
import dev.dragwatch.performance.model.PowerGauge;
import dev.dragwatch.performance.tail.RecentFlights;
import dev.dragwatch.performance.tail.TailPerformance;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out a tail's flights for charts: its fuel and that fuel's parts, and any sensor with a finding. */
public record Trends(TailPerformance tail, int engines, Findings findings, TailLevels levels) {

    private static final int FEWEST_FOR_A_LINE = 8;

    /** The line comes to the model's present level over this many flights, so that a chart ends on the figure beside it. */
    private static final double LATEST_FLIGHTS = 20;

    /** A flight that the filter gave little weight is marked, if it lies this many standard deviations from the line. */
    private static final double OUTLYING = 3.5;

    public List<Trend> all() {
        Set<FaultMode> modes = new LinkedHashSet<>(List.of(FaultMode.of(Kind.FUEL)));
        if (tail.gauge() != PowerGauge.NONE) {
            modes.add(FaultMode.of(Kind.AIRFRAME));
            IntStream.rangeClosed(1, engines).forEach(engine -> modes.add(new FaultMode(Kind.ENGINE, engine)));
        }
        findings.shown().stream()
                .filter(finding -> finding.subject.isSensor())
                .flatMap(finding -> finding.parts.stream())
                .map(TailFault::mode)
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
        RecentFlights.Series series = tail.series(mode);
        List<RecentFlights.Dot> readings = series.readings();
        List<Point> points = new ArrayList<>();
        NavigableMap<Integer, Boolean> pieces = pieces(mode, readings);
        pieces.headMap(readings.size()).forEach((from, drifts) -> {
            List<RecentFlights.Dot> piece =
                    readings.subList(from, Objects.requireNonNullElse(pieces.higherKey(from), readings.size()));
            IntToDoubleFunction line = line(piece, drifts, steps(mode, piece));
            Measure present = from + piece.size() == readings.size() ? present(mode) : null;
            double gap = present == null ? 0 : present.value() - line.applyAsDouble(piece.size() - 1);
            for (int i = 0; i < piece.size(); i++) {
                RecentFlights.Dot flight = piece.get(i);
                double fitted = line.applyAsDouble(i) + gap * Math.max(0, 1 - (piece.size() - 1 - i) / LATEST_FLIGHTS);
                points.add(new Point(
                        flight.time(),
                        shown(mode.kind(), flight.value()),
                        shown(mode.kind(), fitted),
                        flight.weight() < 1 && Math.abs(flight.value() - fitted) > OUTLYING * series.scatter()));
            }
        });
        return points.isEmpty()
                ? Optional.empty()
                : Optional.of(new Trend(
                        mode.kind(),
                        mode.engine(),
                        shown(mode.kind(), series.healthy()),
                        shown(mode.kind(), Estimate.NORMAL_95 * series.scatter()),
                        points));
    }

    private @Nullable Measure present(FaultMode mode) {
        return switch (mode.kind()) {
            case FUEL -> levels.fuel();
            case AIRFRAME -> levels.airframe();
            case ENGINE -> levels.engines().get(mode.engine() - 1);
            default -> null;
        };
    }

    /** The line is cut where a fault began or last changed, and at its repair. Each piece is at its first flight, and says whether it drifts. */
    private NavigableMap<Integer, Boolean> pieces(FaultMode mode, List<RecentFlights.Dot> readings) {
        ToIntFunction<Instant> index = time -> (int)
                readings.stream().filter(flight -> flight.time().isBefore(time)).count();
        ToIntFunction<LocalDate> dayIndex =
                day -> index.applyAsInt(day.atStartOfDay(ZoneOffset.UTC).toInstant());
        NavigableMap<Integer, Boolean> pieces = new TreeMap<>(Map.of(0, false));
        Stream.concat(findings.shown().stream().flatMap(finding -> finding.parts.stream()), tail.faults().stream())
                .filter(fault -> fault.mode().isSameAs(mode)
                        || (mode.kind() == Kind.FUEL && !fault.mode().kind().isSensor())
                        || (mode.kind().isDrag() && fault.mode().kind() == Kind.WEIGHT))
                .forEach(fault -> Stream.of(fault.onset(), fault.lastChange())
                        .forEach(day -> pieces.merge(
                                dayIndex.applyAsInt(day), fault.pattern() == ChangePattern.DRIFT, Boolean::logicalOr)));
        findings.shown().stream()
                .filter(finding ->
                        finding.parts.stream().anyMatch(part -> part.mode().isSameAs(mode) || mode.kind() == Kind.FUEL))
                .forEach(finding -> {
                    if (finding.work != null) {
                        pieces.putIfAbsent(index.applyAsInt(finding.work.time()), false);
                    } else if (finding.closure == Closure.NO_LONGER_SEEN && finding.gone != null) {
                        pieces.putIfAbsent(dayIndex.applyAsInt(finding.gone), false);
                    }
                });
        return pieces;
    }

    /** What the jobs within a piece have added by each of its flights. It is their measured effect, so that the chart agrees with the table of work. */
    private double[] steps(FaultMode mode, List<RecentFlights.Dot> piece) {
        double[] steps = new double[piece.size()];
        Set<Integer> cuts = new HashSet<>();
        for (WorkEffect effect : tail.workEffects()) {
            MaintenanceEvent work = effect.work();
            int at = (int) piece.stream()
                    .filter(flight -> flight.time().isBefore(work.time()))
                    .count();
            boolean shows = switch (mode.kind()) {
                case FUEL -> true;
                case AIRFRAME -> !effect.shared() && !work.kind().isOnEngines();
                case ENGINE ->
                    !effect.shared()
                            && work.kind().isOnEngines()
                            && (effect.share() == 1 || work.engine() == mode.engine());
                default -> false;
            };
            if (shows && at > 0 && cuts.add(at)) {

                double gain = (mode.kind() == Kind.ENGINE ? effect.inOwnFlow() : effect.recovery()).value();
                IntStream.range(at, steps.length).forEach(i -> steps[i] -= gain);
            }
        }
        return steps;
    }

    /** By least squares, with the filter's weights. What a job took off had gathered before it, so a line with a step slopes too. */
    private static IntToDoubleFunction line(List<RecentFlights.Dot> piece, boolean drifts, double[] steps) {
        ToDoubleFunction<IntToDoubleFunction> mean = value -> IntStream.range(0, piece.size())
                        .mapToDouble(i -> piece.get(i).weight() * value.applyAsDouble(i))
                        .sum()
                / piece.stream().mapToDouble(RecentFlights.Dot::weight).sum();
        IntToDoubleFunction reading = i -> piece.get(i).value() - steps[i];
        double middle = mean.applyAsDouble(i -> i);
        double level = mean.applyAsDouble(reading);
        double slope = (drifts || steps[steps.length - 1] != 0) && piece.size() > FEWEST_FOR_A_LINE
                ? mean.applyAsDouble(i -> (i - middle) * reading.applyAsDouble(i))
                        / mean.applyAsDouble(i -> (i - middle) * (i - middle))
                : 0;
        return i -> level + slope * (i - middle) + steps[i];
    }
}

package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.Projection;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.TailHistory;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.noise.Robust;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two groups within a subfleet, so far apart that they must be different aircraft: another make of engine, whose fan
 * speed means another thrust, or another wing tip.
 *
 * @param minority the smaller group
 * @param part the part of the fuel in which they differ
 * @param gap the smaller group's level in that part, less the larger's
 * @param fuel the same in the whole aircraft's fuel
 */
public record VariantSplit(List<TailHistory> minority, FaultMode.Kind part, Measure gap, Measure fuel) {
    private static final int FEWEST_FLIGHTS = 10;

    /** Only a tail's earliest flights count, so that faults which came later make no group. */
    private static final int FLIGHTS = 40;

    /** In the groups' own spread. */
    private static final double APART = 4.5;

    private static final double USUAL_SPREAD = 0.008;

    private record Tail(TailHistory history, double part, double fuel) {}

    /** Two tails may share a fault of drag, so it takes three to make a group by drag alone. */
    public static Optional<VariantSplit> among(List<TailHistory> tails, FleetModel model) {
        return split(tails, Projection.meanOf(Channel.flows(model.engines())), FaultMode.Kind.ENGINE, 2, model)
                .or(() -> split(tails, Projection.of(Channel.AIRFRAME), FaultMode.Kind.AIRFRAME, 3, model))
                .or(() -> split(tails, Projection.of(Channel.FUEL), FaultMode.Kind.FUEL, 3, model));
    }

    private static Optional<VariantSplit> split(
            List<TailHistory> histories, Projection part, FaultMode.Kind kind, int fewest, FleetModel model) {
        // Levels by fan speed and by pressure ratio do not compare.
        PowerGauge usual = 2
                                * histories.stream()
                                        .filter(tail -> tail.gauge() == PowerGauge.EPR)
                                        .count()
                        > histories.size()
                ? PowerGauge.EPR
                : PowerGauge.N1;
        List<Tail> tails = histories.stream()
                .filter(tail -> kind == FaultMode.Kind.FUEL || tail.gauge() == usual)
                .map(tail -> new Tail(tail, level(tail, part, model), level(tail, Projection.of(Channel.FUEL), model)))
                .filter(tail -> !Double.isNaN(tail.part() + tail.fuel()))
                .sorted(Comparator.comparingDouble(Tail::part))
                .toList();
        int cut = IntStream.rangeClosed(fewest, tails.size() - fewest)
                .boxed()
                .max(Comparator.comparingDouble(
                        at -> tails.get(at).part() - tails.get(at - 1).part()))
                .orElse(0);
        if (cut == 0) {
            return Optional.empty();
        }
        boolean lowerIsFewer = 2 * cut < tails.size();
        List<Tail> fewer = lowerIsFewer ? tails.subList(0, cut) : tails.subList(cut, tails.size());
        List<Tail> more = lowerIsFewer ? tails.subList(cut, tails.size()) : tails.subList(0, cut);
        double spread = Math.max(USUAL_SPREAD, spread(fewer, more, Tail::part));
        Measure gap = gap(fewer, more, Tail::part);
        return Math.abs(gap.value()) > APART * spread
                        && tails.get(cut).part() - tails.get(cut - 1).part() > 1.5 * spread
                ? Optional.of(new VariantSplit(
                        fewer.stream().map(Tail::history).toList(), kind, gap, gap(fewer, more, Tail::fuel)))
                : Optional.empty();
    }

    private static double level(TailHistory tail, Projection projection, FleetModel model) {
        ResidualSeries series = tail.series(projection, model, Long.MAX_VALUE);
        return series.size() < FEWEST_FLIGHTS ? Double.NaN : series.roughMean(0, Math.min(FLIGHTS, series.size()));
    }

    private static Measure gap(List<Tail> fewer, List<Tail> more, ToDoubleFunction<Tail> level) {
        return new Measure(
                median(fewer, level) - median(more, level),
                Math.max(USUAL_SPREAD, spread(fewer, more, level)) * Math.sqrt(1.0 / fewer.size() + 1.0 / more.size()));
    }

    private static double spread(List<Tail> fewer, List<Tail> more, ToDoubleFunction<Tail> level) {
        return Robust.scale(Stream.of(fewer, more)
                .flatMapToDouble(group -> {
                    double median = median(group, level);
                    return group.stream().mapToDouble(tail -> level.applyAsDouble(tail) - median);
                })
                .toArray());
    }

    private static double median(List<Tail> group, ToDoubleFunction<Tail> level) {
        return Robust.median(group.stream().mapToDouble(level).toArray());
    }
}

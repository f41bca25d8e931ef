package dev.dragwatch.trend;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/**
 * The zero of a type's factors: the mean of its first tails over their first flights. It is closed as soon as half of
 * them have finished learning, and no tail that breaks, ages or joins afterwards is ever part of it.
 */
public final class FleetBaseline implements Serializable {
    /** Healthy tails differ by about 1 %. One this far from the median has a fault or a wrong weight. */
    private static final double STRAY = 0.04;

    /** One busy tail closes the baseline with this many times the learning flights, if the others hardly fly. */
    private static final int PATIENCE = 4;

    private final int engines;

    /** The whole aircraft under {@link PowerGauge#NONE}, and the mean engine under each gauge. */
    private final EnumMap<PowerGauge, Level> levels = new EnumMap<>(PowerGauge.class);

    private final EnumSet<PowerGauge> closed = EnumSet.noneOf(PowerGauge.class);

    public FleetBaseline(int engines) {
        this.engines = engines;
    }

    public void update(List<TailHistory> tails, FleetModel model, int learningFlights) {
        for (PowerGauge gauge : PowerGauge.values()) {
            if (!closed.contains(gauge)) {
                update(gauge, tails, model, learningFlights);
            }
        }
    }

    /** Where a channel of the fuel, the airframe or an engine is measured from. */
    public Optional<Level> of(Channel channel) {
        Optional<Level> fuel = Optional.ofNullable(levels.get(PowerGauge.NONE));
        Optional<Level> engine = Optional.ofNullable(levels.get(channel.gauge()));
        return switch (channel.kind()) {
            case FUEL -> fuel;
            case ENGINE -> engine;
            case AIRFRAME -> fuel.flatMap(whole -> engine.map(part -> withoutPart(whole, part)));
            default -> Optional.empty();
        };
    }

    /** The engines' scatter is in the whole, so taking it out leaves less, not more. */
    private static Level withoutPart(Level whole, Level part) {
        Level rest = whole.minus(part);
        return new Level(rest.raw, rest.terms, whole.noise);
    }

    private void update(PowerGauge gauge, List<TailHistory> tails, FleetModel model, int learningFlights) {
        List<Channel> channels = gauge == PowerGauge.NONE ? List.of(Channel.FUEL) : Channel.engines(engines, gauge);
        List<List<ResidualSeries>> flown = tails.stream()
                .filter(tail -> gauge == PowerGauge.NONE || tail.gauge() == gauge)
                .map(tail -> channels.stream()
                        .map(each -> tail.series(each, model, Long.MAX_VALUE))
                        .toList())
                .filter(tail -> flights(tail) > 0)
                .toList();
        if (flown.isEmpty()) {
            return;
        }
        double[] counts = flown.stream().mapToDouble(FleetBaseline::flights).toArray();
        double most = Arrays.stream(counts).max().orElseThrow();
        List<Level> founders = flown.stream()
                .filter(tail -> 2 * flights(tail) >= Math.min(most, learningFlights))
                .map(tail -> Level.ofEngines(
                        tail.stream().map(each -> each.mean(0, each.size())).toList(), channels.size()))
                .toList();
        double median =
                Robust.median(founders.stream().mapToDouble(model::value).toArray());
        List<Level> sound = founders.stream()
                .filter(each -> Math.abs(model.value(each) - median) < STRAY)
                .toList();
        List<Level> counted = sound.isEmpty() ? founders : sound;
        levels.put(gauge, counted.stream().reduce(Level::plus).orElseThrow().times(1.0 / counted.size()));
        long learnt =
                Arrays.stream(counts).filter(count -> count >= learningFlights).count();
        if (2 * learnt >= counts.length || most >= Math.min(PATIENCE * learningFlights, 150)) {
            closed.add(gauge);
        }
    }

    private static int flights(List<ResidualSeries> tail) {
        return tail.stream().mapToInt(ResidualSeries::size).min().orElse(0);
    }
}

package dev.dragwatch.trend;

import dev.dragwatch.trend.noise.Robust;
import java.io.Serializable;
import java.util.EnumMap;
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

    /** The whole aircraft under {@link PowerGauge#NONE}, and the engines under each gauge. */
    private final EnumMap<PowerGauge, Level> levels = new EnumMap<>(PowerGauge.class);

    /** When each was closed, in epoch seconds. */
    private final EnumMap<PowerGauge, Long> closed = new EnumMap<>(PowerGauge.class);

    /**
     * Routes are known only after some weeks, so a closed baseline is measured again after each {@code refit}, for as
     * long as all its flights are kept.
     */
    public void update(List<TailHistory> tails, FleetModel model, int learningFlights, boolean refit) {
        for (PowerGauge gauge : PowerGauge.values()) {
            if (!closed.containsKey(gauge) || (refit && tails.stream().allMatch(TailHistory::isWhole))) {
                update(gauge, tails, model, learningFlights);
            }
        }
    }

    /** Where the fuel is measured from and, under a gauge, the airframe and each engine. */
    public Optional<Level> of(PowerGauge gauge, FleetModel model) {
        Level whole = levels.get(PowerGauge.NONE);
        Level gauged = levels.get(gauge);
        if (whole == null || gauged == null) {
            return Optional.empty();
        }
        double[] values = model.values(gauged);
        List<Channel> flows = Channel.flows(model.engines());
        double engine = Projection.meanOf(flows).of(values);
        flows.forEach(flow -> values[flow.index] = engine);
        values[Channel.FUEL.index] = model.values(whole)[Channel.FUEL.index];
        values[Channel.AIRFRAME.index] = values[Channel.FUEL.index] - engine;
        return Optional.of(model.withValues(gauged, values));
    }

    private void update(PowerGauge gauge, List<TailHistory> tails, FleetModel model, int learningFlights) {
        Projection part = gauge == PowerGauge.NONE
                ? Projection.of(Channel.FUEL)
                : Projection.meanOf(Channel.flows(model.engines()));
        List<ResidualSeries> flown = tails.stream()
                .filter(tail -> gauge == PowerGauge.NONE || tail.judgedBy() == gauge)
                .map(tail -> tail.series(part, model, closed.getOrDefault(gauge, Long.MAX_VALUE)))
                .filter(series -> series.size() > 0)
                .toList();
        if (flown.isEmpty()) {
            return;
        }
        int most = flown.stream().mapToInt(ResidualSeries::size).max().orElseThrow();
        List<Level> founders = flown.stream()
                .filter(series -> 2 * series.size() >= Math.min(most, learningFlights))
                .map(series -> series.mean(0, series.size()).plus(series.fleetMean(0, series.size())))
                .toList();
        double median = Robust.median(founders.stream()
                .mapToDouble(each -> part.of(model.values(each)))
                .toArray());
        List<Level> sound = founders.stream()
                .filter(each -> Math.abs(part.of(model.values(each)) - median) < STRAY)
                .toList();
        levels.put(gauge, Level.mean(sound.isEmpty() ? founders : sound));
        long learnt = flown.stream()
                .filter(series -> series.size() >= learningFlights)
                .count();
        if (2 * learnt >= flown.size() || most >= Math.min(PATIENCE * learningFlights, 150)) {
            closed.putIfAbsent(
                    gauge,
                    flown.stream()
                            .mapToLong(series -> series.time(series.size() - 1))
                            .max()
                            .orElseThrow());
        }
    }
}

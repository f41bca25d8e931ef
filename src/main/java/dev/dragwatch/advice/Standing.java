package dev.dragwatch.advice;

import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.Gauge;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a tail stands against its fleet's baseline.
 *
 * @param airframe null without a gauge of the engines' work, as is {@code engine}
 * @param engines each in its own fuel flow
 */
record Standing(
        Measure fuel, @Nullable Measure airframe, @Nullable Measure engine, List<Measure> engines) {
    /** Empty until each channel has a flight. */
    static Optional<Standing> of(Findings findings, Gauge gauge, Day day) {
        List<Level> parts = new ArrayList<>();
        for (Channel channel : Review.fuelChannels(gauge, day.engines())) {
            Level level = findings.watch(channel).level();
            Level zero = day.baseline().of(channel).orElse(null);
            if (level == null || zero == null) {
                return Optional.empty();
            }
            parts.add(level.minus(zero));
        }
        FleetModel model = day.model();
        if (gauge == Gauge.NONE) {
            return Optional.of(new Standing(model.measure(parts.get(0)), null, null, List.of()));
        }
        List<Level> engines = parts.subList(1, parts.size());
        Level engine = Level.ofEngines(engines, engines.size());
        return Optional.of(new Standing(
                model.measure(parts.get(0).plus(engine)),
                model.measure(parts.get(0)),
                model.measure(engine),
                engines.stream().map(model::measure).toList()));
    }
}

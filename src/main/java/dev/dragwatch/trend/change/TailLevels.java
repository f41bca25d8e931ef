package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.PowerGauge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a tail stands against its fleet's baseline.
 *
 * @param airframe null without a gauge of the engines' work, as is {@code engine}
 * @param engines each in its own fuel flow
 */
public record TailLevels(
        Measure fuel, @Nullable Measure airframe, @Nullable Measure engine, List<Measure> engines) {
    /** Empty until each channel has a flight. */
    public static Optional<TailLevels> of(Function<Channel, @Nullable Level> levels, PowerGauge gauge, FleetDay day) {
        List<Level> parts = new ArrayList<>();
        for (Channel channel : Channel.partsOfFuel(gauge, day.engines())) {
            Level level = levels.apply(channel);
            Level zero = day.baseline().of(channel).orElse(null);
            if (level == null || zero == null) {
                return Optional.empty();
            }
            parts.add(level.minus(zero));
        }
        FleetModel model = day.model();
        if (gauge == PowerGauge.NONE) {
            return Optional.of(new TailLevels(model.measure(parts.get(0)), null, null, List.of()));
        }
        List<Level> engines = parts.subList(1, parts.size());
        Level engine = Level.ofEngines(engines, engines.size());
        return Optional.of(new TailLevels(
                model.measure(parts.get(0).plus(engine)),
                model.measure(parts.get(0)),
                model.measure(engine),
                engines.stream().map(model::measure).toList()));
    }
}

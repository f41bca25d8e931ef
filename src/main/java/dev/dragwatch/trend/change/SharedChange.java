package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.Projection;
import dev.dragwatch.trend.Routes;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.cause.JointTest;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A change in fuel that is no single tail's.
 *
 * @param route null for the whole fleet
 * @param settled when it had all come: {@code onset}, for a step
 * @param likeliest what it looks like; null where nothing stands out, or nothing tells drag from weight
 */
public record SharedChange(
        Routes.@Nullable Route route,
        LocalDate onset,
        LocalDate settled,
        Measure size,
        FaultMode.@Nullable Kind likeliest) {
    /** {@code difference} has the change in every channel that is known. */
    static SharedChange of(
            Routes.@Nullable Route route,
            long onset,
            long settled,
            double[] difference,
            Level.Exposure exposure,
            FleetDay day) {
        double[] values = difference.clone();
        // Sisters that share a change cannot witness it.
        values[Channel.AIR_TEMPERATURE.index] = Double.NaN;
        Level level = Level.of(values, PowerGauge.N1, exposure);
        JointTest test = day.test(level, Set.of());
        FaultMode.Kind likeliest = test.likeliest().stream()
                .findFirst()
                .filter(mode ->
                        !mode.kind().isDamage() || mode.kind() == FaultMode.Kind.ENGINE || test.rulesOutWeight(mode))
                .map(FaultMode::kind)
                .orElse(null);
        return new SharedChange(
                route,
                LocalDate.ofEpochDay(onset),
                LocalDate.ofEpochDay(settled),
                day.model().measure(Projection.of(Channel.FUEL), level),
                likeliest);
    }
}

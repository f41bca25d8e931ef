package dev.dragwatch.performance.estimate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a tail's level is made of, and what it leaves out. Sizes are logarithms of the aircraft's fuel.
 *
 * @param fleet the whole fleet's change since its baseline
 * @param airframe its own, against the baseline's. Without a gauge it has the engines' too
 * @param engines each one's share; empty without a gauge
 * @param items the known items that last
 * @param route left out: what the route of its last flight adds, both ways on average; null where that is not known
 * @param sensors left out: what wrong readings add
 * @param wildFlights how many of the {@code latestFlights} lost most of their weight
 */
public record LevelParts(
        double fleet,
        double airframe,
        List<Double> engines,
        double weight,
        double items,
        @Nullable Double route,
        double sensors,
        int wildFlights,
        int latestFlights) {
    public double level() {
        return fleet + airframe + engines.stream().mapToDouble(each -> each).sum() + weight + items;
    }
}

package dev.dragwatch.performance.estimate;

import dev.dragwatch.performance.filter.Measure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a tail stands against its fleet's baseline: with the fleet's changes and its own unlisted weight, and without its
 * routes or what a wrong reading adds.
 *
 * @param airframe null without a gauge of the engines' work, as is {@code engine}
 * @param engines each in its own fuel flow
 */
public record TailLevels(
        Measure fuel, @Nullable Measure airframe, @Nullable Measure engine, List<Measure> engines) {}

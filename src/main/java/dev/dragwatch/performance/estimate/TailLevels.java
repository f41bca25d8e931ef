package dev.dragwatch.performance.estimate;

import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.phases.Phase;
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
        Measure fuel, @Nullable Measure airframe, @Nullable Measure engine, List<Measure> engines) {
    /**
     * A tail's fuel in a phase other than cruise, likewise.
     *
     * @param measured false where it follows from the tail's drag and engines alone
     * @param perDrag what drag adds to it, for each unit that it adds in cruise
     */
    public record PhaseLevel(Phase phase, Measure level, boolean measured, double perDrag) {}
}

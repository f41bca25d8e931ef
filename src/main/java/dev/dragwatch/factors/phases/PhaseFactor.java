package dev.dragwatch.factors.phases;

import dev.dragwatch.input.Names;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.phases.Phase;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One phase's factor. Until it has passed the gate, it counts from the fleet's baseline.
 *
 * @param estimate the level that it rests on; null for a tail that has not flown
 * @param anchored false while it is relative
 */
public record PhaseFactor(Phase phase, double pct, @Nullable Estimate estimate, Ground ground, boolean anchored) {

    /** Those that have one, in the order of the files. */
    public static final List<Phase> PHASES = List.of(Phase.CLIMB, Phase.DESCENT, Phase.HOLDING, Phase.TAXI);

    /** What it rests on. */
    public enum Ground {
        /** The tail's own flights in that phase. */
        MEASURED,
        /** Its drag and engines, as other phases show them. */
        MODEL,
        DEFAULT,
        HELD,
        OVERRIDE
    }

    public PhaseFactor passed(PhaseGate.Ruling ruling, Optional<Double> anchorPct) {

        return new PhaseFactor(
                phase,
                ruling.pct(),
                estimate == null ? null : estimate.plus(anchorPct.orElse(0.0)),
                ruling.waiting() == null ? ground : Ground.HELD,
                anchorPct.isPresent());
    }

    /** As the files and the settings have it. */
    public static String label(Phase phase) {
        return phase == Phase.HOLDING ? "hold" : Names.label(phase);
    }
}

package dev.dragwatch.factors.phases;

import dev.dragwatch.phases.Phase;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A tail's fuel outside the cruise.
 *
 * @param factors in the order of {@link PhaseFactor#PHASES}
 * @param taxiFuelFlow empty where no taxi is recorded
 * @param perDrag what drag adds to the fuel of all phases, for each unit that it adds in cruise
 * @param climbsOnly its flights that have counted through their climb alone
 */
public record TailPhases(List<PhaseFactor> factors, OptionalDouble taxiFuelFlow, double perDrag, int climbsOnly) {

    public PhaseFactor of(Phase phase) {
        return factors.get(PhaseFactor.PHASES.indexOf(phase));
    }

    /** NaN where no taxi is recorded. */
    public double taxiKgPerMinute() {
        return 60 * taxiFuelFlow.orElse(Double.NaN);
    }

    public TailPhases with(List<PhaseFactor> others) {
        return new TailPhases(others, taxiFuelFlow, perDrag, climbsOnly);
    }
}

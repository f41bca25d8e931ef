package dev.dragwatch.performance.estimate;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.filter.Measure;

/**
 * What a job gave back.
 *
 * @param recovery the fall in the logarithm of the aircraft's fuel, so positive for a saving
 * @param shared whether another kind of job was done between the same flights, so that the effect is that of both
 * @param share of the aircraft's fuel that went through what was worked on: 0.5 for one engine of two, and 1 for the airframe
 */
public record WorkEffect(MaintenanceEvent work, Measure recovery, boolean shared, double share) {
    public Estimate estimate() {
        return Estimate.saving(recovery);
    }

    /** For work on engines, as if all of them had had it. */
    public Measure inOwnFlow() {
        return recovery.times(1 / share);
    }
}

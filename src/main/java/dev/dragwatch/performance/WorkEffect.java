package dev.dragwatch.performance;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.filter.Measure;

/**
 * What a job gave back.
 *
 * @param recovery the fall in the logarithm of the aircraft's fuel, so positive for a saving
 * @param shared whether another kind of job was done between the same flights, so that the effect is that of both
 */
public record WorkEffect(MaintenanceEvent work, Measure recovery, boolean shared) {
    public Estimate estimate() {
        return Estimate.of(recovery);
    }
}

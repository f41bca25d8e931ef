package dev.dragwatch.performance.estimate;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.filter.Measure;

/**
 * What one tail's flights say of the work that it had in a trial.
 *
 * @param change in the logarithm of the aircraft's fuel, so negative for a saving
 * @param flights since the work, as far as they count
 * @param scatter the error that those flights' own scatter gives, which more of them would shrink
 */
public record TrialEffect(MaintenanceEvent work, Measure change, int flights, double scatter) {}

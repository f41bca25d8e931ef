package dev.dragwatch.performance.estimate;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.filter.Measure;

/**
 * The dirt on an airframe, or the fouling in one engine. Sizes are shares of the whole aircraft's fuel in cruise.
 *
 * @param engine the position from 1, or 0 for the airframe
 * @param gain what a wash would give back today
 * @param limit what that tends to without a wash
 * @param days in which it comes two thirds of the way there
 */
public record Fouling(int engine, Measure gain, double limit, double days) {
    public MaintenanceEvent.Kind wash() {
        return engine == 0 ? MaintenanceEvent.Kind.WASH : MaintenanceEvent.Kind.ENGINE_WASH;
    }

    /** As a saving. Dirt is never less than none. */
    public Estimate saving() {
        Estimate saving = Estimate.saving(gain);
        return new Estimate(saving.pct(), Math.max(0, saving.lowPct()), saving.highPct());
    }
}

package dev.dragwatch.factors;

import dev.dragwatch.performance.PlanComparison;
import dev.dragwatch.performance.estimate.Estimate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a subfleet's baseline lies in the airline's planning model.
 *
 * @param measured against the planning table, also where a setting overrules it; null without enough flights in one
 * @param coveredPct of the latest flights, those within the table; NaN with no table
 */
public record FleetAnchor(
        Origin source,
        double dragPct,
        double fuelFlowPct,
        @Nullable Estimate measured,
        double coveredPct) {
    /** Factors that count from the fleet's own baseline. */
    public static final FleetAnchor NONE = new FleetAnchor(Origin.NONE, 0, 0, null, Double.NaN);

    /** Where it comes from. */
    public enum Origin {
        NONE,
        SETTING,
        PLANNING_TABLE,
        FLIGHT_LOG,
        /** The last anchor that a planning table gave, now that it no longer covers the flights. */
        LAST_MEASURED
    }

    /**
     * The setting, or else the measurement. A table has no split, so all of that is put down to drag.
     *
     * @param plan null with no table
     *
     */
    public static FleetAnchor of(FactorSettings.@Nullable Anchor setting, @Nullable PlanComparison plan) {
        double covered = plan == null ? Double.NaN : plan.coveredPct();
        Estimate measured =
                plan == null ? null : plan.baseline().map(Estimate::of).orElse(null);
        if (setting != null) {
            return new FleetAnchor(
                    Origin.SETTING,
                    Objects.requireNonNullElse(setting.dragPct(), 0.0),
                    Objects.requireNonNullElse(setting.fuelFlowPct(), 0.0),
                    measured,
                    covered);
        }
        return measured == null
                ? new FleetAnchor(Origin.NONE, 0, 0, null, covered)
                : new FleetAnchor(Origin.PLANNING_TABLE, measured.pct(), 0, measured, covered);
    }

    /** Whether there is a planning table, and it gives no anchor. */
    public boolean isUncovered() {
        return source == Origin.NONE && !Double.isNaN(coveredPct);
    }

    public FleetAnchor keeping(double lastPct) {
        return new FleetAnchor(Origin.LAST_MEASURED, lastPct, 0, null, coveredPct);
    }

    /** From the flight log, for a subfleet that has no other. */
    public FleetAnchor logged(double pct) {
        return new FleetAnchor(Origin.FLIGHT_LOG, pct, 0, null, coveredPct);
    }

    public double totalPct() {
        return dragPct + fuelFlowPct;
    }
}

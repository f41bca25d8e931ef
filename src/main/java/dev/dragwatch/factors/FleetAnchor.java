package dev.dragwatch.factors;

import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Estimate;
import dev.dragwatch.trend.FleetBaseline;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.PowerGauge;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Where a subfleet's baseline lies in the airline's planning model.
 *
 * @param measured against the planning table, also where a setting overrules it; null without enough flights in one
 * @param coveredPct of the flights kept, those within the table; NaN with no table
 */
public record FleetAnchor(
        Origin source,
        double dragPct,
        double fuelFlowPct,
        @Nullable Estimate measured,
        double coveredPct) {
    /** Factors that count from the fleet's own baseline. */
    public static final FleetAnchor NONE = new FleetAnchor(Origin.NONE, 0, 0, null, Double.NaN);

    private static final int FEWEST_COVERED = 10;

    /** Where it comes from. */
    public enum Origin {
        NONE,
        SETTING,
        PLANNING_TABLE,
        /** The last anchor that a planning table gave, now that it no longer covers the flights. */
        LAST_MEASURED
    }

    /**
     * The setting, or else the measurement. A table has no split, so all of that is put down to drag.
     *
     * @param overPlan for each flight, the logarithm of the fleet's curve over the table: NaN outside it, and null with none
     */
    public static FleetAnchor of(
            FactorSettings.@Nullable Anchor setting,
            double @Nullable [] overPlan,
            FleetModel model,
            FleetBaseline baseline) {
        double[] within = overPlan == null
                ? new double[0]
                : Arrays.stream(overPlan).filter(Double::isFinite).toArray();
        double covered = overPlan == null ? Double.NaN : 100.0 * within.length / Math.max(1, overPlan.length);
        Estimate measured = baseline.of(PowerGauge.NONE, model)
                .filter(zero -> within.length >= FEWEST_COVERED)
                .map(zero -> Estimate.of(new Measure(
                                model.values(zero)[Channel.FUEL.index], model.error(zero, Channel.FUEL))
                        .plus(new Measure(
                                StatUtils.mean(within), Math.sqrt(StatUtils.variance(within) / within.length)))))
                .orElse(null);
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

    public double totalPct() {
        return dragPct + fuelFlowPct;
    }
}

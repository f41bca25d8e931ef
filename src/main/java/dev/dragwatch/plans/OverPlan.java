package dev.dragwatch.plans;

import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.filter.Measure;
import org.jspecify.annotations.Nullable;

/**
 * How far a tail's or a type's fuel lay over the plan, for the planned mass and time.
 *
 * @param tail blank for a type
 * @param flights those that count
 * @param over null with too few
 * @param plannedBiasPct the mean factor in the plans; NaN where the log does not give it
 * @param levelPct its mean level over those days; NaN for a type, and with no recordings
 *
 */
public record OverPlan(String tail, int flights, @Nullable Estimate over, double plannedBiasPct, double levelPct) {

    /** In points. Fuel must lie further than this from the plan, beyond doubt. */
    public static final double TOLERANCE_PCT = 1.5;

    static final int FEWEST_FLIGHTS = 20;

    /** What its interval says. */
    public enum Judgement {
        AGREES,
        UNDER_PLANNED,
        OVER_PLANNED,
        TOO_FEW
    }

    static OverPlan of(String tail, int flights, Measure over, double bias, double levelPct) {
        return new OverPlan(
                tail, flights, flights < FEWEST_FLIGHTS ? null : Estimate.of(over), Estimate.percent(bias), levelPct);
    }

    public Judgement judgement() {
        if (over == null) {
            return Judgement.TOO_FEW;
        }
        return over.lowPct() > TOLERANCE_PCT
                ? Judgement.UNDER_PLANNED
                : over.highPct() < -TOLERANCE_PCT ? Judgement.OVER_PLANNED : Judgement.AGREES;
    }

    /** The factor that would have been right. NaN where that is not known. */
    public double neededPct() {
        return over == null ? Double.NaN : over.pct() + plannedBiasPct + over.pct() * plannedBiasPct / 100;
    }
}

package dev.dragwatch.performance.change;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The odds that one cause has made the states jump, summed over the onsets.
 *
 * @param log their logarithm
 * @param fit at the likeliest onset
 */
public record Odds<C>(C cause, double log, Jump.Fit fit) {

    /**
     * Null where no onset speaks for the cause.
     *
     * @param prior the probability of the cause at an onset
     * @param widest how many times its prior's size a jump may be
     */
    public static <C> @Nullable Odds<C> of(
            C cause, Jump jump, double widest, List<Evidence> onsets, ToDoubleFunction<Onset> prior) {
        double sum = Double.NEGATIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        Jump.Fit best = null;
        for (Evidence since : onsets) {
            Jump.Fit fit = jump.fit(since, widest);
            double chance = fit == null ? 0 : prior.applyAsDouble(since.onset());
            if (fit != null && chance > 0) {
                double log = fit.logRatio() + StrictMath.log(chance);
                sum = Math.max(sum, log) + StrictMath.log1p(StrictMath.exp(-Math.abs(sum - log)));
                best = log > highest ? fit : best;
                highest = Math.max(highest, log);
            }
        }
        return best == null ? null : new Odds<>(cause, sum, best);
    }

    /** The logarithm of the highest of some odds. */
    public static double highest(Stream<? extends Odds<?>> odds) {
        return odds.mapToDouble(Odds::log).max().orElse(Double.NEGATIVE_INFINITY);
    }
}

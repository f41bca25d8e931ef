package dev.dragwatch.performance.change;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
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
     */
    public static <C> @Nullable Odds<C> of(C cause, Jump jump, List<Evidence> onsets, ToDoubleFunction<Onset> prior) {
        double sum = Double.NEGATIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        Jump.Fit best = null;
        for (Evidence since : onsets) {
            Jump.Fit fit = jump.fit(since);
            double chance = fit == null ? 0 : prior.applyAsDouble(since.onset());
            if (fit != null && chance > 0) {
                double log = fit.logRatio() + StrictMath.log(chance);
                sum = logSum(sum, log);
                best = log > highest ? fit : best;
                highest = Math.max(highest, log);
            }
        }
        return best == null ? null : new Odds<>(cause, sum, best);
    }

    /** Those of the causes that any onset speaks for, the likeliest first. */
    public static <C> List<Odds<C>> ranked(
            List<C> causes, Function<C, Jump> jump, List<Evidence> onsets, ToDoubleBiFunction<C, Onset> prior) {
        return causes.stream()
                .flatMap(cause -> Stream.ofNullable(
                        of(cause, jump.apply(cause), onsets, onset -> prior.applyAsDouble(cause, onset))))
                .sorted(Comparator.comparingDouble(odds -> -odds.log()))
                .toList();
    }

    /** The logarithm of a sum, from those of its terms. */
    public static double logSum(double one, double other) {
        double larger = Math.max(one, other);
        return Math.min(one, other) == Double.NEGATIVE_INFINITY
                ? larger
                : larger + StrictMath.log1p(StrictMath.exp(-Math.abs(one - other)));
    }

    /** The logarithm of the odds that one of some causes is true. */
    public static double total(Stream<? extends Odds<?>> odds) {
        return odds.mapToDouble(Odds::log).reduce(Double.NEGATIVE_INFINITY, Odds::logSum);
    }

    /** The logarithm of the highest of some odds. */
    public static double highest(Stream<? extends Odds<?>> odds) {
        return odds.mapToDouble(Odds::log).max().orElse(Double.NEGATIVE_INFINITY);
    }
}

package dev.dragwatch.performance;

import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.ChangeCause;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Whether a change that the fleet's mean shows is in all its tails alike, or in only some of them. */
final class CommonChange {
    /** How often in a year one cause strikes several tails on one day, as a hailstorm does, and how often it strikes a given one. */
    static final double SEVERAL_A_YEAR = 0.2;

    private static final double ONE_A_YEAR = 0.5;

    /** The shares of the tails that several may be. */
    private static final double[] SHARES = {0.15, 0.3, 0.5, 0.7};

    /** The standard deviation of such a fault, and how much it differs between the tails that it strikes. */
    private static final double FAULT = 0.02;

    private static final double UNLIKE = 0.25;

    /** In a change of the fleet, the probability that a tail has a fault of its own too. */
    private static final double OWN_FAULT = 0.01;

    /** Sizes are integrated in this many steps, to three standard deviations either way. */
    private static final int STEPS = 30;

    private CommonChange() {}

    /**
     * The logarithm of the odds that it is in all of them.
     *
     * @param tails how far each has moved, beyond what the fleet's states have taken
     * @param taken how far those have moved, by this change or by chance
     * @param rival the cause that would move the fleet
     */
    static double logOdds(List<Measure> tails, double taken, ChangeCause rival) {
        double fault = FAULT * (rival.isDrift() ? 4 : 1);
        double common = StrictMath.log(rival.yearly)
                + overSizes(
                        rival.deviation,
                        size -> sum(
                                tails,
                                tail -> (1 - OWN_FAULT) * density(tail, size - taken, UNLIKE * size / 2)
                                        + OWN_FAULT * density(tail, size - taken, fault)));
        double some = Double.NEGATIVE_INFINITY;
        for (double rest : new double[] {-taken, -taken / 2}) {
            DoubleUnaryOperator struck = share -> overSizes(
                    fault,
                    size -> sum(
                            tails,
                            tail -> (1 - share) * density(tail, rest, 0)
                                    + share * density(tail, rest + size, UNLIKE * size)));
            some = Odds.logSum(
                    some,
                    StrictMath.log(ONE_A_YEAR * tails.size() / 2)
                            + struck.applyAsDouble(1.0 / Math.max(2, tails.size())));
            for (double share : SHARES) {
                some = Odds.logSum(
                        some, StrictMath.log(SEVERAL_A_YEAR / SHARES.length / 2) + struck.applyAsDouble(share));
            }
        }
        return common - some;
    }

    /** The logarithm of a likelihood's mean over a Gaussian size. */
    private static double overSizes(double deviation, DoubleUnaryOperator logLikelihood) {
        double total = Double.NEGATIVE_INFINITY;
        for (int step = -STEPS; step <= STEPS; step++) {
            double z = 3.0 * step / STEPS;
            total = Odds.logSum(total, logLikelihood.applyAsDouble(z * deviation) - z * z / 2);
        }
        return total;
    }

    private static double sum(List<Measure> tails, ToDoubleFunction<Measure> likelihood) {
        return tails.stream()
                .mapToDouble(tail -> StrictMath.log(Math.max(Double.MIN_NORMAL, likelihood.applyAsDouble(tail))))
                .sum();
    }

    private static double density(Measure tail, double mean, double spread) {
        double deviation = StrictMath.hypot(tail.error(), spread);
        return StrictMath.exp(-Math.pow((tail.value() - mean) / deviation, 2) / 2) / deviation;
    }
}

package dev.dragwatch.performance.model;

import dev.dragwatch.performance.change.Evidence;
import dev.dragwatch.performance.filter.Tape;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The sizes of the errors that last, as factors on their priors, and how much hotter a worn engine runs. Each follows its
 * score: where the evidence for a jump scatters more than the filter claims, the states move more than it allows.
 */
public final class LastingErrors {

    /** About 8 K for each percent of flow. */
    private static final double FIRST_EXHAUST_PER_FLOW = 0.95;

    /** The change in the logarithm of a variance, for one tail's unit of excess. */
    private static final double STEP = 0.03;

    /** A fault that is not yet found must not pass for wide errors. */
    private static final double MOST_EXCESS = 6;

    /** The routes and the fleet take up some of each innovation, so the scores read low. */
    private static final double LEAST_FACTOR = 0.8;

    private static final double MOST_FACTOR = 16;

    /** A size that is learnt, the state that shows it, and over how many days. */
    private enum Size {
        AIRFRAME(ModelState.DRAG, 30),
        ENGINES(ModelState.CONSUMPTION, 30),
        PASSING(ModelState.PASSING_WEIGHT, 3);

        final ModelState state;
        final int days;

        Size(ModelState state, int days) {
            this.state = state;
            this.days = days;
        }
    }

    private static final List<Size> SIZES = List.of(Size.values());

    private double[] factors = {1, 1, 1};
    private double exhaustPerFlow = FIRST_EXHAUST_PER_FLOW;

    /** On the variance that a state gains. */
    public double factor(ModelState state) {
        Size size = switch (state) {
            case DRAG, DIRT -> Size.AIRFRAME;
            case CONSUMPTION, FOULING -> Size.ENGINES;
            default -> state.isPassing() ? Size.PASSING : null;
        };
        return size == null ? 1 : factors[SIZES.indexOf(size)];
    }

    public double exhaustPerFlow() {
        return exhaustPerFlow;
    }

    /** One tail's excess for each size, and then for the exhaust. NaN where it has none. {@code onsets} are the latest first. */
    public static double[] scores(StateLayout tail, List<Evidence> onsets, long day) {
        Function<Size, Optional<Evidence>> aged = size -> onsets.stream()
                .filter(since -> !since.onset().first() && day - since.onset().day() >= size.days)
                .findFirst();
        return Stream.concat(
                        SIZES.stream()
                                .map(size -> aged.apply(size).map(onset -> onset.excess(tail.along(size.state, 0, 1)))),
                        Stream.of(aged.apply(Size.ENGINES)
                                .map(onset -> onset.coupling(
                                        tail.along(ModelState.CONSUMPTION, 0, 1),
                                        tail.along(ModelState.EXHAUST_PROBE, 0, 1)))))
                .mapToDouble(score -> score.orElse(Double.NaN))
                .toArray();
    }

    public void learn(List<double[]> scores) {
        for (int i = 0; i < factors.length; i++) {
            factors[i] = Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, factors[i] * StrictMath.exp(step(scores, i))));
        }
        exhaustPerFlow =
                Math.max(0, Math.min(3 * FIRST_EXHAUST_PER_FLOW, exhaustPerFlow + step(scores, factors.length) / 8));
    }

    /** However many tails there are, one day moves a size no further than their mean says. */
    private static double step(List<double[]> scores, int index) {
        DoubleSummaryStatistics excess = scores.stream()
                .mapToDouble(each -> each[index])
                .filter(Double::isFinite)
                .map(each -> Math.max(-MOST_EXCESS, Math.min(MOST_EXCESS, each)))
                .summaryStatistics();
        return excess.getAverage() * Math.min(0.2, STEP * (double) excess.getCount());
    }

    public void record(Tape tape) {
        factors = tape.vector(factors);
        exhaustPerFlow = tape.number(exhaustPerFlow);
    }
}

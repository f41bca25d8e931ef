package dev.dragwatch.performance.shared;

import dev.dragwatch.performance.estimate.ModelCheck;
import dev.dragwatch.performance.estimate.ModelCheck.Aspect;
import dev.dragwatch.performance.estimate.ModelCheck.Outcome;
import dev.dragwatch.performance.filter.Codec;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Holds the latest months' innovations against what the model expects of them, and says how far intervals must widen. */
public final class ModelFit {
    /** The checks are means over about this many days with flights. */
    static final double DAYS = 90;

    /** A tail's first flights are left out, and the rest are summed in blocks of as many. */
    static final int BLOCK = 20;

    /** In standard deviations. A wild flight, or a fault that is not yet found, counts for no more. */
    static final double WILD = 3.5;

    /** A failure must lie this many standard errors beyond what is expected. */
    static final double BEYOND_CHANCE = 3;

    /** Any failure widens the intervals by at least this factor. */
    static final double LEAST_WIDENING = 1.25;

    /** The mean of a statistic over the latest months. */
    private static final class Mean {
        private double sum;
        private double count;

        void add(double value) {
            sum += value;
            count++;
        }

        void fade() {
            sum *= 1 - 1 / DAYS;
            count *= 1 - 1 / DAYS;
        }

        double get() {
            return sum / count;
        }

        void record(Codec codec) {
            sum = codec.number(sum);
            count = codec.number(count);
        }
    }

    /**
     * One flight.
     *
     * @param surprise the innovation of its fuel, in its standard deviations
     * @param offLevel its fuel less its tail's level, with no other channel's help
     * @param scatter the standard deviation that the model gives that
     */
    public record Innovation(double surprise, double offLevel, double scatter) {}

    /** What is remembered of one tail's latest flights. */
    public static final class TailSums {
        private int flights;
        private double last;
        private double surprises;
        private double offLevel;
        private double variance;

        /** Takes in a flight, and gives {@code fit} what that completes. */
        private void add(Innovation flight, ModelFit fit) {
            double surprise = clipped(flight.surprise());
            if (++flights > BLOCK) {
                fit.mean(Aspect.FLIGHT_SCATTER).add(surprise * surprise);
                fit.mean(Aspect.WILD_FLIGHTS).add(Math.abs(surprise) >= WILD ? 100 : 0);
                fit.mean(Aspect.FLIGHT_TO_FLIGHT).add(surprise * last);
                surprises += surprise;
                offLevel += flight.scatter() * clipped(flight.offLevel() / flight.scatter()) / BLOCK;
                variance += Math.pow(flight.scatter() / BLOCK, 2);
            }
            if (flights > BLOCK && flights % BLOCK == 0) {
                fit.mean(Aspect.TWENTY_FLIGHTS).add(Math.pow(clipped(surprises / Math.sqrt(BLOCK)), 2));
                fit.mean(Aspect.LEVEL_AGAINST_MEAN).add(offLevel * offLevel);
                fit.levelVariance.add(variance);
                surprises = 0;
                offLevel = 0;
                variance = 0;
            }
            last = surprise;
        }

        public void record(Codec codec) {
            flights = codec.count(flights);
            last = codec.number(last);
            surprises = codec.number(surprises);
            offLevel = codec.number(offLevel);
            variance = codec.number(variance);
        }
    }

    /** A tail's flights of one day, in order. */
    public record TailDay(TailSums sums, List<Innovation> flights) {}

    private final Map<Aspect, Mean> means = new EnumMap<>(Aspect.class);
    private final Mean levelVariance = new Mean();
    private double wandering = 1;
    private double widening = 1;

    ModelFit() {
        Stream.of(Aspect.values()).forEach(aspect -> means.put(aspect, new Mean()));
    }

    /** Takes in a day with flights. {@code timesThePrior} is how far the tails have been found to wander. */
    public void add(List<TailDay> tails, double timesThePrior) {
        means.values().forEach(Mean::fade);
        levelVariance.fade();
        tails.forEach(tail -> tail.flights().forEach(flight -> tail.sums().add(flight, this)));
        double[] ofTails = tails.stream()
                .filter(tail -> tail.sums().flights > BLOCK && !tail.flights().isEmpty())
                .mapToDouble(tail -> tail.flights().stream()
                        .mapToDouble(flight -> clipped(flight.surprise()))
                        .average()
                        .orElseThrow())
                .toArray();
        if (ofTails.length > 1) {
            double products = Math.pow(StatUtils.sum(ofTails), 2) - StatUtils.sumSq(ofTails);
            mean(Aspect.TAIL_TO_TAIL).add(products / (ofTails.length * (ofTails.length - 1.0)));
        }
        wandering = timesThePrior;
        widening = checks().stream()
                .filter(check -> check.outcome() == Outcome.FAILS)
                .mapToDouble(check -> Math.max(LEAST_WIDENING, shortfall(check)))
                .max()
                .orElse(1);
    }

    /** The factor on every standard error that is reported. */
    public double widening() {
        return widening;
    }

    public List<ModelCheck> checks() {
        double flights = mean(Aspect.FLIGHT_SCATTER).count;
        double blocks = mean(Aspect.TWENTY_FLIGHTS).count;
        double squares = mean(Aspect.FLIGHT_SCATTER).get();
        double level = 100 * Math.sqrt(levelVariance.get());
        double days = mean(Aspect.TAIL_TO_TAIL).count;
        boolean manyFlights = flights >= 5 * BLOCK;
        boolean manyBlocks = blocks >= 10;
        return List.of(
                check(Aspect.FLIGHT_SCATTER, 1, Math.sqrt(squares), 0.25, Math.sqrt(0.5 / flights), manyFlights),
                check(
                        Aspect.WILD_FLIGHTS,
                        0.5,
                        mean(Aspect.WILD_FLIGHTS).get(),
                        2.5,
                        10 / Math.sqrt(flights),
                        manyFlights),
                check(
                        Aspect.FLIGHT_TO_FLIGHT,
                        0,
                        mean(Aspect.FLIGHT_TO_FLIGHT).get() / squares,
                        0.15,
                        1 / Math.sqrt(flights),
                        manyFlights),
                check(
                        Aspect.TAIL_TO_TAIL,
                        0,
                        mean(Aspect.TAIL_TO_TAIL).get() / squares,
                        0.15,
                        1 / Math.sqrt(flights),
                        manyFlights && days >= BLOCK),
                check(
                        Aspect.TWENTY_FLIGHTS,
                        1,
                        Math.sqrt(mean(Aspect.TWENTY_FLIGHTS).get()),
                        0.3,
                        Math.sqrt(0.5 / blocks),
                        manyBlocks),
                check(Aspect.LASTING_ERRORS, 1, wandering, 2, 0, manyBlocks),
                check(
                        Aspect.LEVEL_AGAINST_MEAN,
                        level,
                        100 * Math.sqrt(mean(Aspect.LEVEL_AGAINST_MEAN).get()),
                        level / 2,
                        level * Math.sqrt(0.5 / blocks),
                        manyBlocks));
    }

    void record(Codec codec) {
        means.values().forEach(mean -> mean.record(codec));
        levelVariance.record(codec);
        wandering = codec.number(wandering);
        widening = codec.number(widening);
    }

    /** Only errors that are larger, or more alike, than the model takes them to be make an interval too narrow. */
    private static ModelCheck check(
            Aspect aspect, double expected, double observed, double allowed, double error, boolean enough) {
        return new ModelCheck(
                aspect,
                expected,
                observed,
                !enough
                        ? Outcome.TOO_FEW
                        : observed - expected > Math.max(allowed, BEYOND_CHANCE * error)
                                ? Outcome.FAILS
                                : Outcome.HOLDS);
    }

    /** How many times too small a check shows the standard error of a mean to be. The filter already allows for wild flights and for wandering. */
    private static double shortfall(ModelCheck check) {
        return switch (check.aspect()) {
            case FLIGHT_SCATTER, TWENTY_FLIGHTS, LEVEL_AGAINST_MEAN -> check.observed() / check.expected();
            case FLIGHT_TO_FLIGHT, TAIL_TO_TAIL ->
                Math.sqrt((1 + check.observed()) / Math.max(0.1, 1 - check.observed()));
            case WILD_FLIGHTS, LASTING_ERRORS -> 1;
        };
    }

    private Mean mean(Aspect aspect) {
        return Objects.requireNonNull(means.get(aspect));
    }

    private static double clipped(double deviations) {
        return Math.max(-WILD, Math.min(WILD, deviations));
    }
}

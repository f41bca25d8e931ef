package dev.dragwatch.performance.model;

import dev.dragwatch.performance.change.Evidence;
import dev.dragwatch.performance.filter.Codec;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far each of a tail's states wanders, as a factor on the variance that its prior gives it, and how much hotter a worn engine
 * runs. They are estimated by recursive maximum likelihood (Ljung and Söderström, 1983). The evidence for a jump gives the
 * likelihood's gradient in the variance of that day's noise (Koopman and Shephard, Biometrika 79, 1992), so no flight is read twice.
 */
public final class LastingErrors {
    /** A tail's evidence is taken once in this many days. */
    private static final int SAMPLE_DAYS = 7;

    // Its first flights matter most, since the priors then stand alone. They are sampled more often.
    private static final int FIRST_FLIGHTS = 40;
    private static final int FIRST_SAMPLE_DAYS = 2;

    /** The prior's standard deviation, in the logarithm of a factor. It lets a state wander half or twice as far. */
    static final double PRIOR = 1.4;

    /** A factor is never taken to be known better than this, so that it follows a fleet that changes. */
    static final double LEAST_ERROR = 0.15;

    /** The fleet and the routes take up some of each innovation, so with few tails the factors read low. */
    static final double LEAST_FACTOR = 0.25;

    /** An airline's routes may have no errors of their own. */
    static final double LEAST_FOR_A_ROUTE = 0.1;

    static final double MOST_FACTOR = 50;

    /** About 8 K for each percent of flow. */
    static final double FIRST_EXHAUST_PER_FLOW = 0.95;

    /** In variances. A fault that is not yet found must not pass for wide errors. */
    private static final double MOST_EXCESS = 6;

    /** For the same reason, the logarithm of a factor rises by no more than this in a day. */
    private static final double MOST_RISE = 0.15;

    /** An onset has most of its evidence after this many days, or sooner for a state that returns sooner. */
    public static final int EVIDENCE_DAYS = 20;

    /** The change in the exhaust's ratio, for one standard deviation of one tail's evidence, and the most for a day's. */
    private static final double EXHAUST_STEP = 0.004;

    private static final double MOST_EXHAUST_STEP = 0.025;

    /**
     * What one tail's evidence says, for each of its states: the likelihood's gradient in the logarithm of the factor, and its information.
     *
     * @param exhaust how far its exhaust went with its flow, in standard deviations; NaN if it cannot tell
     */
    public record Scores(double[] gradients, double[] information, double exhaust) {}

    private final StateLayout tail;

    // For each state, at the first index that it has.
    private double[] logFactors;
    private double[] information;

    private double[] factors;
    private double exhaustPerFlow = FIRST_EXHAUST_PER_FLOW;

    public LastingErrors(StateLayout tail) {
        this.tail = tail;
        logFactors = new double[tail.size()];
        information = tail.each(slot -> 1 / (PRIOR * PRIOR));
        factors = tail.each(slot -> 1);
    }

    /** Whether to take the evidence of a tail that has had so many flights. */
    public static boolean isDue(int flights, long daysSinceSample) {
        return daysSinceSample >= (flights <= FIRST_FLIGHTS ? FIRST_SAMPLE_DAYS : SAMPLE_DAYS);
    }

    /** On the variance that a tail's state of this index gains. */
    public double factor(int index) {
        return factors[index];
    }

    public double exhaustPerFlow() {
        return exhaustPerFlow;
    }

    /** {@code onsets} are the latest first. */
    public Scores scores(List<Evidence> onsets, long day) {
        double[] gradients = new double[tail.size()];
        double[] informations = new double[tail.size()];
        for (int i = 0; i < gradients.length; i++) {
            ModelState state = tail.slot(i).state();
            Evidence since = aged(onsets, day, Math.min(EVIDENCE_DAYS, state.days));
            double shown = since == null || state.quantity == Quantity.RATE ? 0 : since.information()[i][i];
            if (since != null && shown > 0) {
                // The share of a day's noise that the flights reveal, and the share of their evidence that is due to
                // this state.
                double revealed = factors[i] * state.noise() * shown;
                double own = Math.min(0.5, revealed * state.days);
                double weight = Math.min(0.5, SAMPLE_DAYS * revealed) / 2;
                gradients[i] = weight * Math.min(MOST_EXCESS, since.scores()[i] * since.scores()[i] / shown - 1);
                informations[i] = weight * own;
            }
        }
        Evidence since = aged(onsets, day, EVIDENCE_DAYS);
        return new Scores(
                gradients,
                informations,
                since == null
                        ? Double.NaN
                        : since.coupling(
                                tail.along(ModelState.CONSUMPTION, 0, 1), tail.along(ModelState.EXHAUST_PROBE, 0, 1)));
    }

    /** One step of Fisher scoring, with a day's evidence. */
    public void learn(List<Scores> scores) {
        double[] gradients = new double[tail.size()];
        for (Scores one : scores) {
            for (int i = 0; i < gradients.length; i++) {
                gradients[first(i)] += one.gradients()[i];
                information[first(i)] += one.information()[i];
            }
        }
        for (int i = 0; i < gradients.length && !scores.isEmpty(); i++) {
            logFactors[i] = Math.max(
                    StrictMath.log(tail.slot(i).state().standsInForTheRoute() ? LEAST_FOR_A_ROUTE : LEAST_FACTOR),
                    Math.min(
                            StrictMath.log(MOST_FACTOR),
                            logFactors[i] + Math.min(MOST_RISE, gradients[i] / information[i])));
            information[i] = Math.min(information[i], 1 / (LEAST_ERROR * LEAST_ERROR));
            factors[i] = StrictMath.exp(logFactors[first(i)]);
        }
        DoubleSummaryStatistics exhaust = scores.stream()
                .mapToDouble(Scores::exhaust)
                .filter(Double::isFinite)
                .map(each -> Math.max(-MOST_EXCESS, Math.min(MOST_EXCESS, each)))
                .summaryStatistics();
        double step = exhaust.getAverage() * Math.min(MOST_EXHAUST_STEP, EXHAUST_STEP * (double) exhaust.getCount());
        exhaustPerFlow = Math.max(0, Math.min(3 * FIRST_EXHAUST_PER_FLOW, exhaustPerFlow + step));
    }

    /** How far some of a tail's states wander together, against their priors. */
    public double timesThePrior(ModelState... states) {
        double learnt = 0;
        double prior = 0;
        for (ModelState state : states) {
            learnt += state.noise() * factors[tail.index(state, state.owner == ModelState.Owner.ENGINE ? 1 : 0)];
            prior += state.noise();
        }
        return Math.sqrt(learnt / prior);
    }

    /** The same for all that burns fuel. */
    public double fuelTimesThePrior() {
        return timesThePrior(
                ModelState.DRAG,
                ModelState.DIRT,
                ModelState.DRAG_WANDER,
                ModelState.CONSUMPTION,
                ModelState.FOULING,
                ModelState.FLOW_WANDER);
    }

    public void record(Codec codec) {
        logFactors = codec.vector(logFactors);
        information = codec.vector(information);
        factors = codec.vector(factors);
        exhaustPerFlow = codec.number(exhaustPerFlow);
    }

    /** All engines share their factors. */
    private int first(int index) {
        return tail.slot(index).engine() > 1 ? tail.index(tail.slot(index).state(), 1) : index;
    }

    private static @Nullable Evidence aged(List<Evidence> onsets, long day, double days) {
        return onsets.stream()
                .filter(since -> !since.onset().first() && day - since.onset().day() >= days)
                .findFirst()
                .orElse(null);
    }
}

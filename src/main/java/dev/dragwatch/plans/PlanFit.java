package dev.dragwatch.plans;

import dev.dragwatch.fleet.LoggedFlight;
import dev.dragwatch.performance.filter.Measure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * A robust regression of the logarithm of fuel over plan on the tail, the city pair, and how much heavier and longer the flight was than
 * planned. It is fitted by backfitting, with Tukey's biweight.
 */
final class PlanFit {

    // A flight that lay further than these from its planned mass or time, as logarithms, was another flight, such as a
    // diversion.
    private static final double FURTHEST_MASS = 0.15;
    private static final double FURTHEST_TIME = 0.35;

    // The prior: the share of fuel for each share of mass and of time, and how far a city pair's plans are off by
    // habit.
    private static final double[] SLOPES = {0.7, 0.85};
    private static final double SLOPE_ERROR = 0.3;
    private static final double PAIR_ERROR = 0.015;

    /** Fuel is logged in steps, so no scatter is smaller. */
    private static final double LEAST_SCATTER = 0.003;

    /** What the weather and the crews of 90 days leave, however many flights there are. */
    private static final double LEAST_ERROR = 0.001;

    private static final double TUKEY = 4.685;
    private static final double MAD_TO_DEVIATION = 1.4826;
    private static final int ROUNDS = 20;

    /** A tail's flights that count, their fuel over plan, and the mean factor in their plans, which is NaN unless most have one. All are logarithms. */
    record Fitted(int flights, Measure over, double bias) {}

    private final List<LoggedFlight> flights;
    private final Map<String, Integer> tails = new LinkedHashMap<>();
    private final int[] tailOf;
    private final int[] pairOf;
    private final double[][] terms;
    private final double[] residuals;
    private final double[] weights;
    private final double[] tailEffects;
    private final double[] pairEffects;
    private final double[] slopes = SLOPES.clone();
    private double scatter;

    /** Tails are told by their names. Flights with no actual fuel are left out. */
    PlanFit(List<LoggedFlight> logged) {
        flights = logged.stream()
                .filter(each -> each.fuel() > 0
                        && Math.abs(log(each.massRatio())) < FURTHEST_MASS
                        && Math.abs(log(each.timeRatio())) < FURTHEST_TIME)
                .toList();
        Map<String, Integer> pairs = new HashMap<>();
        tailOf = flights.stream()
                .mapToInt(each -> tails.computeIfAbsent(each.tail(), unused -> tails.size()))
                .toArray();
        pairOf = flights.stream()
                .mapToInt(each -> pairs.computeIfAbsent(each.cityPair(), unused -> pairs.size()))
                .toArray();
        terms = new double[][] {
            flights.stream().mapToDouble(each -> log(each.massRatio())).toArray(),
            flights.stream().mapToDouble(each -> log(each.timeRatio())).toArray()
        };
        residuals = flights.stream()
                .mapToDouble(each -> Math.log(each.fuel() / each.plannedFuel()))
                .toArray();
        for (int k = 0; k < terms.length; k++) {
            takeOut(slopes[k], terms[k]);
        }
        weights = new double[residuals.length];
        pairEffects = new double[pairs.size()];
        tailEffects = new double[tails.size()];
        IntStream.range(0, residuals.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> tailOf[i]))
                .forEach((tail, own) -> tailEffects[tail] = new Median()
                        .evaluate(own.stream().mapToDouble(i -> residuals[i]).toArray()));
        Arrays.setAll(residuals, i -> residuals[i] - tailEffects[tailOf[i]]);
        for (int round = 0; round < ROUNDS && !flights.isEmpty(); round++) {
            reweigh();
            refit(pairOf, pairEffects, Math.pow(scatter / PAIR_ERROR, 2));
            refit(tailOf, tailEffects, 0);
            refitSlopes();
        }
    }

    /** By their names. A tail's fuel over plan is that on the city pairs of all the tails together. */
    Map<String, Fitted> tails() {
        double[] ofTail = sums(tailOf, tailEffects.length, i -> weights[i]);
        double[] ofPair = sums(pairOf, pairEffects.length, i -> weights[i]);
        double usualPair = IntStream.range(0, ofPair.length)
                        .mapToDouble(i -> ofPair[i] * pairEffects[i])
                        .sum()
                / StatUtils.sum(ofPair);
        double[] counted = sums(tailOf, ofTail.length, i -> weights[i] > 0 ? 1 : 0);
        double[] biased =
                sums(tailOf, ofTail.length, i -> Double.isNaN(flights.get(i).plannedBiasPct()) ? 0 : weights[i]);
        double[] biases = sums(
                tailOf, ofTail.length, i -> weights[i] * log(1 + flights.get(i).plannedBiasPct() / 100));

        // A city pair that few other tails fly cannot be told from this one.
        Map<Long, Double> shared = new HashMap<>();
        IntStream.range(0, weights.length).forEach(i -> shared.merge(key(i), weights[i], Double::sum));
        double[] unknown = sums(tailOf, ofTail.length, i -> {
            double own = Objects.requireNonNull(shared.get(key(i)));
            return weights[i] * own / (1 / (PAIR_ERROR * PAIR_ERROR) + (ofPair[pairOf[i]] - own) / (scatter * scatter));
        });
        Map<String, Fitted> fitted = new LinkedHashMap<>();
        tails.forEach((name, i) -> fitted.put(
                name,
                new Fitted(
                        (int) counted[i],
                        new Measure(
                                tailEffects[i] + usualPair,
                                Math.sqrt(scatter * scatter / ofTail[i]
                                        + (ofTail.length > 1 ? unknown[i] / (ofTail[i] * ofTail[i]) : 0)
                                        + LEAST_ERROR * LEAST_ERROR)),
                        2 * biased[i] > ofTail[i] ? biases[i] / biased[i] : Double.NaN)));
        return fitted;
    }

    /** Of all the flights. */
    Measure over() {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * (tailEffects[tailOf[i]] + pairEffects[pairOf[i]]);
        }
        double count = StatUtils.sum(weights);
        return new Measure(sum / count, Math.hypot(scatter / Math.sqrt(count), LEAST_ERROR));
    }

    private long key(int flight) {
        return (long) tailOf[flight] * pairEffects.length + pairOf[flight];
    }

    /** Zero for a ratio that is not given. */
    private static double log(double ratio) {
        return Double.isNaN(ratio) ? 0 : Math.log(ratio);
    }

    private void reweigh() {
        scatter = Math.max(
                LEAST_SCATTER,
                MAD_TO_DEVIATION
                        * new Median()
                                .evaluate(
                                        Arrays.stream(residuals).map(Math::abs).toArray()));
        Arrays.setAll(weights, i -> Math.pow(Math.max(0, 1 - Math.pow(residuals[i] / (TUKEY * scatter), 2)), 2));
    }

    /** {@code prior} is the weight, in flights, that draws each effect to zero. */
    private void refit(int[] groups, double[] effects, double prior) {
        double[] weight = sums(groups, effects.length, i -> weights[i]);
        double[] steps = sums(groups, effects.length, i -> weights[i] * residuals[i]);
        Arrays.setAll(steps, g -> weight[g] + prior > 0 ? (steps[g] - prior * effects[g]) / (weight[g] + prior) : 0);
        Arrays.setAll(effects, g -> effects[g] + steps[g]);
        Arrays.setAll(residuals, i -> residuals[i] - steps[groups[i]]);
    }

    private void refitSlopes() {
        double prior = Math.pow(scatter / SLOPE_ERROR, 2);
        for (int k = 0; k < terms.length; k++) {
            double evidence = prior * (SLOPES[k] - slopes[k]);
            double information = prior;
            for (int i = 0; i < weights.length; i++) {
                evidence += weights[i] * terms[k][i] * residuals[i];
                information += weights[i] * terms[k][i] * terms[k][i];
            }
            slopes[k] += evidence / information;
            takeOut(evidence / information, terms[k]);
        }
    }

    private void takeOut(double slope, double[] term) {
        Arrays.setAll(residuals, i -> residuals[i] - slope * term[i]);
    }

    private static double[] sums(int[] groups, int count, IntToDoubleFunction value) {
        double[] sums = new double[count];
        for (int i = 0; i < groups.length; i++) {
            sums[groups[i]] += value.applyAsDouble(i);
        }
        return sums;
    }
}

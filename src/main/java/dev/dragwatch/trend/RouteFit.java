package dev.dragwatch.trend;

import dev.dragwatch.trend.Routes.Leg;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Gives each direction of each route its level, from the tails that change routes. Only differences within a few days
 * of one tail count, so that neither a tail's own level nor its faults are taken for a route's.
 */
final class RouteFit {
    private static final int PERIOD_FLIGHTS = 24;
    private static final int FEWEST_FLIGHTS = 4;

    /** Legs beyond the most flown are so many that their errors hardly last. */
    private static final int MOST_LEGS = 400;

    /** Of the two directions' errors. */
    private static final double CORRELATION = 0.65;

    /** In a flight's standard deviations, the most that it may pull. */
    private static final double MOST_PULL = 6;

    private final List<Leg> legs;
    private final Map<Leg, Integer> places = new HashMap<>();
    private final double[] flights;
    private final double[] limits;

    // The normal equations, for the change in each leg's level.
    private final double[][] xx;
    private final double[][] xy;

    private RouteFit(List<Leg> legs, double[] limits) {
        this.legs = legs;
        this.limits = limits;
        legs.forEach(leg -> places.put(leg, places.size()));
        flights = new double[legs.size()];
        xx = new double[legs.size()][legs.size()];
        xy = new double[legs.size()][limits.length];
    }

    /** Says whether any level has moved, after which the flights must be normalised again. */
    static boolean fit(List<List<Sample>> stretches, NoiseModel noise, int engines) {
        Map<Leg, Integer> counts = new LinkedHashMap<>();
        stretches.stream()
                .flatMap(List::stream)
                .map(sample -> sample.leg)
                .filter(Objects::nonNull)
                .forEach(leg -> counts.merge(leg, 1, Integer::sum));
        List<Leg> legs = counts.entrySet().stream()
                .filter(leg -> leg.getValue() >= FEWEST_FLIGHTS)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_LEGS)
                .map(Map.Entry::getKey)
                .toList();
        if (legs.isEmpty()) {
            return false;
        }
        RouteFit fit = new RouteFit(
                legs,
                Channel.all(engines).stream()
                        .mapToDouble(channel -> MOST_PULL * noise.scatter(Projection.of(channel)))
                        .toArray());
        for (List<Sample> stretch : stretches) {
            List<Sample> routed = stretch.stream()
                    .filter(sample -> fit.places.containsKey(sample.leg))
                    .toList();
            for (int start = 0; start < routed.size(); start += PERIOD_FLIGHTS) {
                fit.add(routed.subList(start, Math.min(routed.size(), start + PERIOD_FLIGHTS)));
            }
        }
        Projection fuel = Projection.of(Channel.FUEL);
        fit.solve(
                noise.variance(fuel, new Level.Exposure(1, 0, 0)) / noise.variance(fuel, new Level.Exposure(0, 0, 1)));
        return true;
    }

    private void add(List<Sample> period) {
        int[] rows = period.stream()
                .mapToInt(sample -> Objects.requireNonNull(places.get(sample.leg)))
                .toArray();
        for (int row : rows) {
            flights[row]++;
            xx[row][row]++;
            for (int other : rows) {
                xx[row][other] -= 1.0 / rows.length;
            }
        }
        for (int channel = 0; channel < limits.length; channel++) {
            double sum = 0;
            int count = 0;
            for (Sample sample : period) {
                if (!Float.isNaN(sample.own[channel])) {
                    sum += sample.own[channel];
                    count++;
                }
            }
            for (int i = 0; i < rows.length; i++) {
                double pull = period.get(i).own[channel] - sum / count;
                xy[rows[i]][channel] +=
                        Double.isNaN(pull) ? 0 : Math.max(-limits[channel], Math.min(limits[channel], pull));
            }
        }
    }

    /** One prior serves every channel, so that an error which cancels between them still cancels in the levels. */
    private void solve(double precision) {
        for (int i = 0; i < legs.size(); i++) {
            for (int j = 0; j < legs.size(); j++) {
                Leg leg = legs.get(j);
                if (leg.route == legs.get(i).route && leg.since == legs.get(i).since) {
                    double prior = precision * (i == j ? 1 : -CORRELATION) / (1 - CORRELATION * CORRELATION);
                    xx[i][j] += prior;
                    for (int channel = 0; channel < limits.length; channel++) {
                        xy[i][channel] -= prior * leg.level[channel];
                    }
                }
            }
        }
        RealMatrix covariance = new CholeskyDecomposition(MatrixUtils.createRealMatrix(xx), 1, 0)
                .getSolver()
                .getInverse();
        RealMatrix change = covariance.multiply(MatrixUtils.createRealMatrix(xy));
        // What all routes share cannot be known, and harms no comparison: it is the error about their mean that counts.
        RealVector shares =
                new ArrayRealVector(flights).mapDivide(Arrays.stream(flights).sum());
        RealVector withMean = covariance.operate(shares);
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            for (int channel = 0; channel < limits.length; channel++) {
                leg.level[channel] += (float) change.getEntry(i, channel);
            }
            double variance = covariance.getEntry(i, i) - 2 * withMean.getEntry(i) + withMean.dotProduct(shares);
            leg.unknown = Math.max(0, Math.min(1, precision * variance));
        }
    }
}

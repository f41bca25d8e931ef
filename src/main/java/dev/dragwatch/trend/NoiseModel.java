package dev.dragwatch.trend;

import dev.dragwatch.trend.noise.ErrorSizes;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * How a type's flights err, once the routes' and the fleet's levels are taken out: each on its own, and in runs. Where
 * a route's level is not known, its error is still in the flights, and the runs are those of flights that have had no
 * such level taken out.
 */
public final class NoiseModel implements Serializable {
    /** Until the flights show it: the variance of a route's load sheets, over a flight's own, where lift does not weigh them. */
    private static final double USUAL_ROUTE_RATIO = 0.7;

    private final ErrorSizes corrected;
    private final ErrorSizes uncorrected;
    private transient volatile @Nullable Map<List<Channel>, Sizes> remembered;

    private record Sizes(
            double[][] own, double[][] onKnownRoutes, double[][] onUnknownRoutes, double degreesOfFreedom) {}

    /** Each stretch is a tail's flights with no known change among them. */
    NoiseModel(List<List<Sample>> stretches, double optimism) {
        corrected = learn(stretches, sample -> sample.own, optimism);
        boolean routed = stretches.stream().flatMap(List::stream).anyMatch(sample -> sample.leg != null);
        uncorrected = routed ? learn(stretches, NoiseModel::withRoute, optimism) : corrected;
    }

    /** One flight's own standard deviation. */
    public double scatter(Projection projection) {
        return Math.sqrt(projection.variance(sizes(projection.channels).own()));
    }

    public double degreesOfFreedom(Projection projection) {
        return sizes(projection.channels).degreesOfFreedom();
    }

    /** Of a level's channels, without the curves' errors. */
    public double[][] covariance(List<Channel> channels, Level.Exposure exposure) {
        Sizes sizes = sizes(channels);
        double[][] sum = new double[channels.size()][channels.size()];
        for (int i = 0; i < sum.length; i++) {
            for (int j = 0; j < sum.length; j++) {
                sum[i][j] = exposure.own() * sizes.own()[i][j]
                        + exposure.onKnownRoutes() * sizes.onKnownRoutes()[i][j]
                        + exposure.onUnknownRoutes() * sizes.onUnknownRoutes()[i][j];
            }
            sum[i][i] += channels.get(i).leastError * channels.get(i).leastError;
        }
        return sum;
    }

    public double variance(Projection projection, Level.Exposure exposure) {
        return projection.variance(covariance(projection.channels, exposure));
    }

    /** What is left of each error in a weighted sum of a tail's successive flights. */
    Level.Exposure exposure(List<Sample> flights, double[] shares) {
        double own = 0;
        for (int i = 0; i < shares.length; i++) {
            own += shares[i] * shares[i] * flights.get(i).relativeVariance;
        }
        return new Level.Exposure(
                own,
                ErrorSizes.varianceOfSum(
                        shares.length,
                        i -> shares[i] * Math.sqrt(1 - flights.get(i).routeUnknown()),
                        corrected.correlation()),
                ErrorSizes.varianceOfSum(
                        shares.length,
                        i -> shares[i] * Math.sqrt(flights.get(i).routeUnknown()),
                        uncorrected.correlation()));
    }

    /** The first of these channels, less the part of one flight's error that the others show. */
    Projection sharpened(List<Channel> channels) {
        RealVector first = new ArrayRealVector(channels.size());
        first.setEntry(0, 1);
        RealVector weights = new CholeskyDecomposition(
                        MatrixUtils.createRealMatrix(sizes(channels).own()), 1, 0)
                .getSolver()
                .solve(first);
        return new Projection(channels, weights.mapDivide(weights.getEntry(0)).toArray());
    }

    private Sizes sizes(List<Channel> channels) {
        Map<List<Channel>, Sizes> memory = remembered;
        if (memory == null) {
            memory = new ConcurrentHashMap<>();
            remembered = memory;
        }
        return memory.computeIfAbsent(channels, unused -> {
            int[] indices = channels.stream().mapToInt(channel -> channel.index).toArray();
            double[] usual = channels.stream()
                    .mapToDouble(channel -> channel.usualScatter)
                    .toArray();
            IntPredicate tied = i -> channels.get(i).isCorrelated();
            ErrorSizes.Covariances known = corrected.covariances(indices, usual, ErrorSizes.PRIOR_RATIO, tied);
            boolean unweighed = !channels.contains(Channel.PITCH)
                    && (channels.contains(Channel.FUEL) || channels.contains(Channel.AIRFRAME));
            ErrorSizes.Covariances unknown = uncorrected.covariances(
                    indices, usual, unweighed ? USUAL_ROUTE_RATIO : ErrorSizes.PRIOR_RATIO, tied);
            return new Sizes(known.own(), known.lasting(), unknown.lasting(), known.degreesOfFreedom());
        });
    }

    private static ErrorSizes learn(List<List<Sample>> stretches, Function<Sample, float[]> channels, double optimism) {
        return new ErrorSizes(
                stretches.stream()
                        .map(flights -> flights.stream().map(channels).toList())
                        .toList(),
                Channel.FUEL.index,
                optimism);
    }

    private static float[] withRoute(Sample sample) {
        float[] values = sample.own.clone();
        for (int i = 0; i < values.length; i++) {
            values[i] += sample.onRoute(i);
        }
        return values;
    }
}

package dev.dragwatch.trend.noise;

import dev.dragwatch.trend.noise.BlockMeans.Scale;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The sizes of two errors in a fleet's flights: each flight's own, and one that lasts and fades from flight to flight. */
public final class ErrorSizes implements Serializable {
    /** The assumed scatter counts as this many flights. */
    private static final double PRIOR_DEGREES_OF_FREEDOM = 6;

    // The lasting variance over a flight's own, before the flights show it, and the standard deviation of that guess.
    public static final double PRIOR_RATIO = 0.25;
    private static final double PRIOR_SPREAD = 0.35;

    /** The flights over which a lasting error may fall to 1/e. The middle one is about a tail's stay on a route. */
    private static final List<Double> MEMORIES = List.of(5.0, 10.0, 20.0, 40.0, 80.0);

    /** The covariances of some channels' errors, and the degrees of freedom behind the first. */
    public record Covariances(double[][] own, double[][] lasting, double degreesOfFreedom) {}

    private final BlockMeans blocks;
    private final double optimism;
    private final double correlation;
    private final double ratio;

    /**
     * Learns from stretches of flights, each flight an array of channels.
     *
     * @param lead the channel that tells how long errors last
     * @param optimism how much the variance of these flights understates that of new ones
     */
    public ErrorSizes(List<List<float[]>> stretches, int lead, double optimism) {
        blocks = new BlockMeans(stretches);
        this.optimism = optimism;
        List<Scale> scales = blocks.scales(new int[] {lead});
        double usual = MEMORIES.get(MEMORIES.size() / 2);
        correlation = fading(MEMORIES.stream()
                .min(Comparator.comparingDouble(memory ->
                        deviance(scales, fading(memory)) + 2 * StrictMath.pow(StrictMath.log(memory / usual), 2)))
                .orElseThrow());
        ratio = ratio(scales, correlation);
    }

    /** Of the lasting errors of a tail's successive flights. */
    public double correlation() {
        return correlation;
    }

    /**
     * The errors of some channels.
     *
     * @param usual the scatter to assume in each
     * @param usualRatio the lasting variance to assume, over a flight's own
     * @param tied which of them may have correlated errors
     */
    public Covariances covariances(int[] channels, double[] usual, double usualRatio, IntPredicate tied) {
        RealMatrix own = MatrixUtils.createRealMatrix(channels.length, channels.length);
        RealMatrix lasting = own.copy();
        int[] together = IntStream.range(0, channels.length).filter(tied).toArray();
        double degreesOfFreedom =
                together.length == 0 ? Double.MAX_VALUE : learn(together, channels, usual, usualRatio, own, lasting);
        for (int alone :
                IntStream.range(0, channels.length).filter(tied.negate()).toArray()) {
            double its = learn(new int[] {alone}, channels, usual, usualRatio, own, lasting);
            degreesOfFreedom = together.length == 0 ? Math.min(degreesOfFreedom, its) : degreesOfFreedom;
        }
        return new Covariances(own.getData(), lasting.getData(), degreesOfFreedom);
    }

    /** Fills in the rows and columns of a group, and gives its degrees of freedom. */
    private double learn(
            int[] group, int[] channels, double[] usual, double usualRatio, RealMatrix allOwn, RealMatrix allLasting) {
        List<Scale> scales =
                blocks.scales(Arrays.stream(group).map(i -> channels[i]).toArray());
        Scale pairs = scales.get(0);
        double seen = pairs.degreesOfFreedom() / optimism;
        double degreesOfFreedom = seen + PRIOR_DEGREES_OF_FREEDOM;
        RealMatrix assumed = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(group).mapToDouble(i -> usual[i] * usual[i]).toArray());
        // Weights for several channels are chosen by the same flights, which makes them look better than they are.
        double overfit = 1 + (group.length - 1) / degreesOfFreedom;
        RealMatrix own = pairs.covariance()
                .scalarMultiply(pairs.length() * optimism * seen)
                .add(assumed.scalarMultiply(PRIOR_DEGREES_OF_FREEDOM))
                .scalarMultiply(overfit / degreesOfFreedom);
        double precision = 1 / (PRIOR_SPREAD * PRIOR_SPREAD);
        RealMatrix lasting = own.scalarMultiply(usualRatio * precision);
        for (Scale scale : scales.subList(1, scales.size())) {
            double weight = precision(scale, pairs, correlation, ratio);
            lasting = lasting.add(lasting(scale, pairs, correlation).scalarMultiply(weight));
            precision += weight;
        }
        lasting = positive(lasting.scalarMultiply(1 / precision), own);
        for (int i = 0; i < group.length; i++) {
            for (int j = 0; j < group.length; j++) {
                allOwn.setEntry(group[i], group[j], own.getEntry(i, j));
                allLasting.setEntry(group[i], group[j], lasting.getEntry(i, j));
            }
        }
        return degreesOfFreedom;
    }

    /** A difference of estimates may have directions of negative variance. They are cleared, on the scale of {@code own}. */
    private static RealMatrix positive(RealMatrix estimate, RealMatrix own) {
        RealMatrix root = new CholeskyDecomposition(own, 1, 0).getL();
        RealMatrix whiten = new LUDecomposition(root, 0).getSolver().getInverse();
        RealMatrix white = whiten.multiply(estimate).multiply(whiten.transpose());
        EigenDecomposition eigen =
                new EigenDecomposition(white.add(white.transpose()).scalarMultiply(0.5));
        RealMatrix back = root.multiply(eigen.getV());
        double[] cleared = Arrays.stream(eigen.getRealEigenvalues())
                .map(value -> Math.max(0, value))
                .toArray();
        return back.multiply(MatrixUtils.createRealDiagonalMatrix(cleared)).multiply(back.transpose());
    }

    /** The lasting covariance that one length of block implies. */
    private static RealMatrix lasting(Scale scale, Scale pairs, double correlation) {
        return scale.covariance()
                .subtract(pairs.covariance().scalarMultiply((double) pairs.length() / scale.length()))
                .scalarMultiply(1 / gain(scale, pairs, correlation));
    }

    /** Of that, over a flight's own variance. */
    private static double precision(Scale scale, Scale pairs, double correlation, double ratio) {
        double gain = gain(scale, pairs, correlation);
        return scale.degreesOfFreedom() / 2 * StrictMath.pow(gain / (1.0 / scale.length() + gain * ratio), 2);
    }

    /** One channel's lasting variance over its own. */
    private static double ratio(List<Scale> scales, double correlation) {
        Scale pairs = scales.get(0);
        double own = pairs.length() * pairs.covariance().getEntry(0, 0);
        double ratio = PRIOR_RATIO;
        for (int pass = 0; pass < 3 && own > 0; pass++) {
            double precision = 1 / (PRIOR_SPREAD * PRIOR_SPREAD);
            double sum = PRIOR_RATIO * precision;
            for (Scale scale : scales.subList(1, scales.size())) {
                double weight = precision(scale, pairs, correlation, ratio);
                sum += weight * lasting(scale, pairs, correlation).getEntry(0, 0) / own;
                precision += weight;
            }
            ratio = Math.max(0, sum / precision);
        }
        return ratio;
    }

    /** Twice the negative log-likelihood of one channel's scales, but for a constant. */
    private static double deviance(List<Scale> scales, double correlation) {
        Scale pairs = scales.get(0);
        double own = pairs.length() * pairs.covariance().getEntry(0, 0);
        double ratio = ratio(scales, correlation);
        double sum = 0;
        for (Scale scale : scales.subList(1, own > 0 ? scales.size() : 1)) {
            double expected = own * (1.0 / scale.length() + gain(scale, pairs, correlation) * ratio);
            sum += scale.degreesOfFreedom()
                    * (StrictMath.log(expected) + scale.covariance().getEntry(0, 0) / expected);
        }
        return sum;
    }

    /** What a lasting error of unit variance adds to a scale, beyond what the shortest scale took for a flight's own. */
    private static double gain(Scale scale, Scale pairs, double correlation) {
        return allanVariance(scale.length(), correlation)
                - allanVariance(pairs.length(), correlation) * pairs.length() / scale.length();
    }

    private static double allanVariance(int length, double correlation) {
        return varianceOfSum(2 * length, i -> (i < length ? -1.0 : 1.0) / length, correlation) / 2;
    }

    /** The variance of a weighted sum of successive errors of unit variance, whose correlation fades geometrically. */
    public static double varianceOfSum(int count, IntToDoubleFunction weight, double correlation) {
        double carried = 0;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            double each = weight.applyAsDouble(i);
            sum += each * (2 * carried + each);
            carried = correlation * (carried + each);
        }
        return sum;
    }

    private static double fading(double memory) {
        return StrictMath.exp(-1 / memory);
    }
}

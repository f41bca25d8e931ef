package dev.dragwatch.trend;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One number from several channels, as their weighted sum. */
public final class Projection {
    private static final List<Projection> SINGLE = Arrays.stream(Channel.values())
            .map(channel -> meanOf(List.of(channel)))
            .toList();

    final List<Channel> channels;
    final double[] weights;

    /** The channels with a weight, as indices. */
    private final int[] indices;

    private final double[] nonZero;

    public Projection(List<Channel> channels, double[] weights) {
        this.channels = channels;
        this.weights = weights;
        int[] used =
                IntStream.range(0, weights.length).filter(i -> weights[i] != 0).toArray();
        indices = Arrays.stream(used).map(i -> channels.get(i).index).toArray();
        nonZero = Arrays.stream(used).mapToDouble(i -> weights[i]).toArray();
    }

    public static Projection of(Channel channel) {
        return SINGLE.get(channel.index);
    }

    public static Projection meanOf(List<Channel> channels) {
        double[] weights = new double[channels.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        return new Projection(channels, weights);
    }

    /** NaN when a channel that counts is unknown. */
    public double of(double[] values) {
        double sum = 0;
        for (int i = 0; i < indices.length; i++) {
            sum += nonZero[i] * values[indices[i]];
        }
        return sum;
    }

    double of(float[] values) {
        double sum = 0;
        for (int i = 0; i < indices.length; i++) {
            sum += nonZero[i] * values[indices[i]];
        }
        return sum;
    }

    /** Of so many flights at once, given each channel's values by its index. */
    double[] ofEach(IntFunction<double[]> channel, int flights) {
        double[] sums = new double[flights];
        for (int i = 0; i < indices.length; i++) {
            double[] values = channel.apply(indices[i]);
            double weight = nonZero[i];
            for (int flight = 0; flight < flights; flight++) {
                sums[flight] += weight * values[flight];
            }
        }
        return sums;
    }

    /** From the covariance of this projection's channels. */
    double variance(double[][] covariance) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < weights.length; j++) {
                sum += weights[i] * covariance[i][j] * weights[j];
            }
        }
        return sum;
    }
}

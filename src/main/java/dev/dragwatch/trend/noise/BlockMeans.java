package dev.dragwatch.trend.noise;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Differences between the means of neighbouring blocks of a tail's flights, at several lengths of block. A flight's own
 * error shrinks with the length and a lasting one grows, which tells them apart (Allan, 1966).
 */
final class BlockMeans implements Serializable {
    /** The shortest is a round trip, in which the errors of the two directions cancel. */
    private static final List<Integer> LENGTHS = List.of(2, 8, 20, 48);

    private static final int MOST_ROWS = 1500;

    /** Blocks move on by half their length, so each difference is worth this much of an independent one. */
    private static final double WORTH = 0.5;

    /** In robust standard deviations. Beyond it lies a fault, which is no noise. */
    private static final double TRIM = 4;

    /** The covariance of a block's mean, and the degrees of freedom behind it. */
    record Scale(int length, RealMatrix covariance, double degreesOfFreedom) {}

    /** By length, by difference and by channel. */
    private final float[][][] rows = new float[LENGTHS.size()][][];

    /** The largest difference that counts, by length and by channel. */
    private final float[][] limits = new float[LENGTHS.size()][];

    /** Each stretch is a tail's flights with no known change among them. */
    BlockMeans(List<List<float[]>> stretches) {
        for (int scale = 0; scale < rows.length; scale++) {
            int length = LENGTHS.get(scale);
            int stride = length / 2;
            int total = stretches.stream()
                    .mapToInt(flights -> Math.max(0, flights.size() - 2 * length + stride) / stride)
                    .sum();
            int thinning = total / MOST_ROWS + 1;
            List<float[]> differences = new ArrayList<>();
            int count = 0;
            for (List<float[]> flights : stretches) {
                for (int start = 0; start + 2 * length <= flights.size(); start += stride) {
                    if (count++ % thinning == 0) {
                        differences.add(difference(flights, start, length));
                    }
                }
            }
            rows[scale] = differences.toArray(float[][]::new);
            limits[scale] = new float[differences.isEmpty() ? 0 : differences.get(0).length];
            for (int channel = 0; channel < limits[scale].length; channel++) {
                double[] values = new double[differences.size()];
                for (int row = 0; row < values.length; row++) {
                    values[row] = rows[scale][row][channel];
                }
                limits[scale][channel] = (float) (TRIM * Robust.scale(values));
            }
        }
    }

    /** Shortest first, from the differences that have all these channels. */
    List<Scale> scales(int[] channels) {
        return IntStream.range(0, rows.length)
                .mapToObj(scale -> scale(scale, channels))
                .toList();
    }

    private Scale scale(int scale, int[] channels) {
        List<float[]> kept = new ArrayList<>(Arrays.asList(rows[scale]));
        for (int channel : channels) {
            kept.removeIf(row -> Float.isNaN(row[channel]));
        }
        for (int channel : channels) {
            float limit = kept.isEmpty() ? 0 : limits[scale][channel];
            // A channel that mostly stands still has no scale to trim by.
            kept.removeIf(row -> limit > 0 && Math.abs(row[channel]) > limit);
        }
        double[][] covariance = new double[channels.length][channels.length];
        for (int i = 0; i < channels.length; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (float[] row : kept) {
                    sum += (double) row[channels[i]] * row[channels[j]];
                }
                covariance[i][j] = sum / 2 / Math.max(1, kept.size());
                covariance[j][i] = covariance[i][j];
            }
        }
        return new Scale(LENGTHS.get(scale), MatrixUtils.createRealMatrix(covariance), kept.size() * WORTH);
    }

    private static float[] difference(List<float[]> flights, int start, int length) {
        float[] difference = new float[flights.get(start).length];
        for (int channel = 0; channel < difference.length; channel++) {
            difference[channel] =
                    mean(flights, start + length, length, channel) - mean(flights, start, length, channel);
        }
        return difference;
    }

    /** NaN when over a quarter of the flights lack the channel. */
    private static float mean(List<float[]> flights, int start, int length, int channel) {
        double sum = 0;
        int count = 0;
        for (int i = start; i < start + length; i++) {
            float value = flights.get(i)[channel];
            if (!Float.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return 4 * count < 3 * length ? Float.NaN : (float) (sum / count);
    }
}

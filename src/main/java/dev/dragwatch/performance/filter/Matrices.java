package dev.dragwatch.performance.filter;

import java.util.Arrays;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.R064Store;

/**
 * Algebra on arrays of rows. The matrices of one flight are small and mostly zero, and plain loops that skip the zeros
 * are several times faster on them than a library's calls. Inverses are ojAlgo's.
 */
public final class Matrices {

    private Matrices() {}

    /** Over the length of the first. */
    public static double dot(double[] one, double[] other) {
        // Two sums do not wait for each other.
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < one.length; i += 2) {
            even += one[i] * other[i];
            odd += one[i + 1] * other[i + 1];
        }
        return even + odd + (i < one.length ? one[i] * other[i] : 0);
    }

    /** Adds a multiple of {@code row} to {@code sum}, as far as both reach. */
    public static void add(double[] sum, double factor, double[] row) {
        if (factor != 0) {
            int length = Math.min(sum.length, row.length);
            for (int i = 0; i < length; i++) {
                sum[i] += factor * row[i];
            }
        }
    }

    /** Adds a weighted sum of rows of one length to {@code sum}, and gives it. Four rows at a time take half as long. */
    public static double[] addRows(double[] sum, double[] weights, double[][] rows) {
        int count = Math.min(weights.length, rows.length);
        int waiting = 0;
        int first = 0;
        int second = 0;
        int third = 0;
        for (int k = 0; k < count; k++) {
            if (weights[k] != 0) {
                switch (waiting++) {
                    case 0 -> first = k;
                    case 1 -> second = k;
                    case 2 -> third = k;
                    default -> {
                        addFour(
                                sum,
                                weights[first],
                                rows[first],
                                weights[second],
                                rows[second],
                                weights[third],
                                rows[third],
                                weights[k],
                                rows[k]);
                        waiting = 0;
                    }
                }
            }
        }
        if (waiting == 1) {
            add(sum, weights[first], rows[first]);
        } else if (waiting > 1) {
            addFour(
                    sum,
                    weights[first],
                    rows[first],
                    weights[second],
                    rows[second],
                    waiting > 2 ? weights[third] : 0,
                    rows[third],
                    0,
                    rows[first]);
        }
        return sum;
    }

    private static void addFour(
            double[] sum, double a, double[] p, double b, double[] q, double c, double[] r, double d, double[] s) {
        int length = Math.min(sum.length, p.length);
        for (int i = 0; i < length; i++) {
            sum[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
        }
    }

    /** The product, where {@code left} may lack its last columns, which are then zero. */
    public static double[][] times(double[][] left, double[][] right) {
        double[][] product = new double[left.length][];
        for (int i = 0; i < left.length; i++) {
            product[i] = addRows(new double[right[0].length], left[i], right);
        }
        return product;
    }

    /** The same, written over {@code room}. */
    public static double[][] times(double[][] left, double[][] right, double[][] room) {
        for (int i = 0; i < left.length; i++) {
            Arrays.fill(room[i], 0);
            addRows(room[i], left[i], right);
        }
        return room;
    }

    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(matrix[i], vector);
        }
        return product;
    }

    /** Adds a multiple of the transpose of {@code left}, times {@code right}. */
    public static void addCross(double[][] sum, double factor, double[][] left, double[][] right) {
        double[] weights = new double[left.length];
        for (int i = 0; i < Math.min(sum.length, left[0].length); i++) {
            for (int k = 0; k < left.length; k++) {
                weights[k] = factor * left[k][i];
            }
            addRows(sum[i], weights, right);
        }
    }

    /** Adds {@code left} times the transpose of {@code right}, where that is symmetric. */
    static void addSymmetric(double[][] sum, double[][] left, double[][] right) {
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j <= i; j++) {
                sum[i][j] += dot(left[i], right[j]);
                sum[j][i] = sum[i][j];
            }
        }
    }

    public static double[][] plus(double[][] one, double factor, double[][] other) {
        double[][] sum = copy(one);
        for (int i = 0; i < sum.length; i++) {
            add(sum[i], factor, other[i]);
        }
        return sum;
    }

    public static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        Arrays.setAll(copy, i -> matrix[i].clone());
        return copy;
    }

    /** Java makes an array of arrays in one step far more slowly than row by row. */
    public static double[][] zeros(int rows, int columns) {
        double[][] zeros = new double[rows][];
        for (int i = 0; i < rows; i++) {
            zeros[i] = new double[columns];
        }
        return zeros;
    }

    public static double[][] identity(int size) {
        double[][] identity = zeros(size, size);
        for (int i = 0; i < size; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    public static double[] unit(int size, int index) {
        double[] unit = new double[size];
        unit[index] = 1;
        return unit;
    }

    /** The rows and columns of these indices. */
    public static double[][] select(double[][] matrix, int[] indices) {
        double[][] selected = new double[indices.length][];
        Arrays.setAll(selected, i -> select(matrix[indices[i]], indices));
        return selected;
    }

    public static double[] select(double[] vector, int[] indices) {
        double[] selected = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            selected[i] = vector[indices[i]];
        }
        return selected;
    }

    /** Of a covariance. It is scaled to correlations first, since its states differ in size by many powers of ten. */
    public static double[][] inverse(double[][] covariance) {
        int size = covariance.length;
        double[] scales = new double[size];
        Arrays.setAll(scales, i -> 1 / Math.sqrt(covariance[i][i]));
        R064Store scaled = R064Store.FACTORY.make(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                scaled.set(i, j, (covariance[i][j] + covariance[j][i]) / 2 * scales[i] * scales[j]);
            }
        }
        Cholesky<Double> cholesky = Cholesky.R064.make(scaled);
        if (!cholesky.decompose(scaled)) {
            throw new IllegalStateException("A covariance is not positive definite");
        }
        double[][] raw = cholesky.getInverse().toRawCopy2D();
        double[][] inverse = zeros(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                inverse[i][j] = (raw[i][j] + raw[j][i]) / 2 * (scales[i] * scales[j]);
            }
        }
        return inverse;
    }
}

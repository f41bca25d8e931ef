package dev.dragwatch.trend.cause;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;

/** The sizes of some faults that best explain a change in several channels, by generalised least squares. */
final class JointFit {
    /** In smallest sizes: the fault that a signature's uncertainty is scaled to, until its size is known. */
    private static final double USUAL_SIZE = 2;

    /** In smallest sizes: a prior so wide that it matters only for faults that the channels cannot tell apart. */
    private static final double ANY_SIZE = 100;

    private final List<Signature> faults;
    private final DecompositionSolver noise;
    private final double logDeterminant;

    /** Each fault's effect, times the inverse of the noise. */
    private final double[][] whitened;

    /** Of the sizes. */
    private final double[][] covariance;

    JointFit(double[][] noise, List<Signature> faults) {
        this(
                noise,
                faults,
                faults.stream()
                        .mapToDouble(fault -> USUAL_SIZE * fault.smallest())
                        .toArray());
    }

    /** The larger a fault, the more of the change may be put down to the uncertainty of its signature. */
    private JointFit(double[][] measured, List<Signature> faults, double[] sizes) {
        this.faults = List.copyOf(faults);
        double[][] sum = Arrays.stream(measured).map(double[]::clone).toArray(double[][]::new);
        for (int fault = 0; fault < sizes.length; fault++) {
            for (double[] way : faults.get(fault).uncertainties()) {
                for (int i = 0; i < way.length; i++) {
                    for (int j = 0; j < way.length && way[i] != 0; j++) {
                        sum[i][j] += sizes[fault] * sizes[fault] * way[i] * way[j];
                    }
                }
            }
        }
        CholeskyDecomposition factor = decompose(sum);
        noise = factor.getSolver();
        logDeterminant = StrictMath.log(factor.getDeterminant());
        whitened = faults.stream().map(fault -> solve(fault.effect())).toArray(double[][]::new);
        double[][] precision = new double[sizes.length][];
        for (int i = 0; i < sizes.length; i++) {
            precision[i] = along(faults.get(i).effect());
            precision[i][i] += StrictMath.pow(ANY_SIZE * faults.get(i).smallest(), -2);
        }
        covariance = sizes.length == 0
                ? precision
                : decompose(precision).getSolver().getInverse().getData();
    }

    /** Fits twice, so that each signature is as uncertain as its fault is large. */
    static JointFit of(double[][] noise, List<Signature> faults, double[] change) {
        JointFit first = new JointFit(noise, faults);
        return faults.isEmpty() ? first : new JointFit(noise, faults, first.sizes(change));
    }

    double[] sizes(double[] change) {
        double[] along = along(change);
        return Arrays.stream(covariance).mapToDouble(row -> dot(row, along)).toArray();
    }

    double variance(int fault) {
        return covariance[fault][fault];
    }

    /** The weights of the channels in one fault's size. */
    double[] weights(int fault) {
        double[] weights = new double[whitened[fault].length];
        for (int other = 0; other < whitened.length; other++) {
            for (int i = 0; i < weights.length; i++) {
                weights[i] += covariance[fault][other] * whitened[other][i];
            }
        }
        return weights;
    }

    /** What the faults leave unexplained. */
    double[] rest(double[] change) {
        double[] rest = change.clone();
        double[] sizes = sizes(change);
        for (int fault = 0; fault < sizes.length; fault++) {
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= sizes[fault] * faults.get(fault).effect()[i];
            }
        }
        return rest;
    }

    double chiSquare(double[] rest) {
        return dot(rest, solve(rest));
    }

    /** Twice the negative log-likelihood, but for a constant. */
    double deviance(double[] rest) {
        return chiSquare(rest) + logDeterminant;
    }

    /** About how much of the chi-square one more fault would take away. */
    double gain(Signature another, double[] rest) {
        double[] white = solve(another.effect());
        double[] along = along(another.effect());
        double information = dot(white, another.effect()) + StrictMath.pow(ANY_SIZE * another.smallest(), -2);
        for (int i = 0; i < along.length; i++) {
            information -= along[i] * dot(covariance[i], along);
        }
        double pull = dot(white, rest);
        return pull * pull / information;
    }

    private double[] along(double[] values) {
        double[] along = new double[whitened.length];
        Arrays.setAll(along, fault -> dot(whitened[fault], values));
        return along;
    }

    private double[] solve(double[] values) {
        return noise.solve(new ArrayRealVector(values, false)).toArray();
    }

    private static CholeskyDecomposition decompose(double[][] matrix) {
        // Variances in SI span many powers of ten, so the library's absolute checks are turned off.
        return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MAX_VALUE, 0);
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}

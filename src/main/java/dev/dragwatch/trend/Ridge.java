package dev.dragwatch.trend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * Solves a regression with a normal prior about the book, whose width the flights choose by marginal likelihood. A
 * type that follows the book keeps a stiff curve, and one that is far from it gets a free one.
 */
final class Ridge {
    /** The assumed scatter counts as this many flights. */
    static final double PRIOR_FREEDOM = 6;

    /** Narrowest first. A wide prior must earn its place, so that a few flights stay near the book. */
    private static final List<Width> WIDTHS =
            List.of(new Width(0.3, 0), new Width(1, 0), new Width(3, 2.5), new Width(10, 4), new Width(30, 5));

    /** Each degree's prior over that of the degree below. */
    private static final List<Double> CURVATURES = List.of(0.15, 0.4);

    /** Of the priors that the flights cannot tell apart by this log-likelihood, the widest is the honest one. */
    private static final double UNDECIDED = 2;

    // Errors in recorded weight are most of the scatter, and bias the fuel's slopes. Their variance cannot be measured,
    // so it is taken as a share of the scatter's, up to what load sheets are known for, and half the correction is
    // doubted.
    private static final double WEIGHT_SHARE = 0.75;
    private static final double MOST_WEIGHT_ERROR = 0.008;
    private static final double BIAS_DOUBT = 0.5;

    private record Width(double slopes, double penalty) {}

    private record Solution(
            Cholesky<Double> factor, double[] precision, double[] coefficients, double variance, double evidence) {}

    private Ridge() {}

    static Fit solve(NormalEquations sums, Curve curve) {
        List<Solution> solutions = new ArrayList<>();
        for (Width width : WIDTHS) {
            CURVATURES.forEach(curvature -> solve(sums, curve, width, curvature).ifPresent(solutions::add));
        }
        double best = solutions.stream().mapToDouble(Solution::evidence).max().orElse(0);
        return solutions.stream()
                .filter(each -> each.evidence() >= best - UNDECIDED)
                .reduce((narrower, wider) -> wider)
                .map(chosen -> fit(sums, chosen, curve))
                .orElseGet(() -> Fit.none(curve));
    }

    private static Optional<Solution> solve(NormalEquations sums, Curve curve, Width width, double curvature) {
        R064Store matrix = R064Store.FACTORY.make(Cubic.TERMS, Cubic.TERMS);
        double[] precision = new double[Cubic.TERMS];
        for (int i = 0; i < Cubic.TERMS; i++) {
            double prior = curve.usualSlope * width.slopes() * StrictMath.pow(curvature, Cubic.degree(i) - 1);
            precision[i] = 1 / (prior * prior);
            for (int j = 0; j < i; j++) {
                matrix.set(i, j, sums.xx[i][j]);
                matrix.set(j, i, sums.xx[i][j]);
            }
            matrix.set(i, i, sums.xx[i][i] + precision[i]);
        }
        Cholesky<Double> factor = Cholesky.R064.make(matrix);
        if (!factor.decompose(matrix)) {
            return Optional.empty();
        }
        double[] coefficients =
                factor.getSolution(R064Store.FACTORY.column(sums.xy)).toRawCopy1D();
        MatrixStore<Double> lower = factor.getL();
        double residual = sums.yy;
        double complexity = 0;
        for (int i = 0; i < Cubic.TERMS; i++) {
            residual -= coefficients[i] * sums.xy[i];
            complexity += StrictMath.log(lower.doubleValue(i, i) / Math.sqrt(precision[i]));
        }
        double freedom = sums.freedom + PRIOR_FREEDOM;
        double variance = (Math.max(0, residual) + PRIOR_FREEDOM * curve.usualScatter * curve.usualScatter) / freedom;
        double evidence = -complexity - freedom / 2 * StrictMath.log(variance) - width.penalty();
        return Optional.of(new Solution(factor, precision, coefficients, variance, evidence));
    }

    private static Fit fit(NormalEquations sums, Solution solution, Curve curve) {
        double[][] covariance = solution.factor().getInverse().toRawCopy2D();
        double weightVariance = curve == Curve.FUEL
                ? Math.min(WEIGHT_SHARE * solution.variance(), MOST_WEIGHT_ERROR * MOST_WEIGHT_ERROR)
                : 0;
        double[] bias = solution.factor()
                .getSolution(R064Store.FACTORY.column(sums.weightErrorEffect))
                .multiply(weightVariance)
                .toRawCopy1D();
        double[] coefficients = new double[Cubic.TERMS];
        double[] centre = new double[Cubic.TERMS];
        double parameters = 0;
        for (int i = 0; i < Cubic.TERMS; i++) {
            parameters += 1 - solution.precision()[i] * covariance[i][i];
            coefficients[i] = solution.coefficients()[i] - bias[i];
            centre[i] = sums.sumOfTerms[i] / sums.weight;
            for (int j = 0; j < Cubic.TERMS; j++) {
                covariance[i][j] = covariance[i][j] * solution.variance() + BIAS_DOUBT * BIAS_DOUBT * bias[i] * bias[j];
            }
        }
        double freedom = sums.freedom + PRIOR_FREEDOM;
        return new Fit(
                coefficients, covariance, centre, Math.sqrt(solution.variance()), freedom / (freedom - parameters));
    }
}

package dev.dragwatch.trend.curve;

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
    private static final double PRIOR_DEGREES_OF_FREEDOM = 6;

    /** Narrowest first. A wide prior must earn its place, so that a few flights stay near the book. */
    private static final List<Width> WIDTHS =
            List.of(new Width(0.3, 0), new Width(1, 0), new Width(3, 2.5), new Width(10, 4), new Width(30, 5));

    /** Each degree's prior over that of the degree below. */
    private static final List<Double> CURVATURES = List.of(0.15, 0.4);

    /** Of the priors that the flights cannot tell apart by this log-likelihood, the widest is the honest one. */
    private static final double UNDECIDED = 2;

    private record Width(double slopes, double penalty) {}

    private record Solution(
            Cholesky<Double> factor, double[] precision, double[] coefficients, double variance, double evidence) {}

    private Ridge() {}

    static CurveFit solve(NormalEquations sums, Curve curve, double fuelScatter) {
        List<Solution> solutions = new ArrayList<>();
        for (Width width : WIDTHS) {
            CURVATURES.forEach(curvature -> solve(sums, curve, width, curvature).ifPresent(solutions::add));
        }
        double best = solutions.stream().mapToDouble(Solution::evidence).max().orElse(0);
        return solutions.stream()
                .filter(each -> each.evidence() >= best - UNDECIDED)
                .reduce((narrower, wider) -> wider)
                .map(chosen ->
                        fit(sums, chosen, Double.isNaN(fuelScatter) ? chosen.variance() : fuelScatter * fuelScatter))
                .orElseGet(() -> CurveFit.none(curve));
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
        double degreesOfFreedom = sums.degreesOfFreedom + PRIOR_DEGREES_OF_FREEDOM;
        double variance = (Math.max(0, residual) + PRIOR_DEGREES_OF_FREEDOM * curve.usualScatter * curve.usualScatter)
                / degreesOfFreedom;
        double evidence = -complexity - degreesOfFreedom / 2 * StrictMath.log(variance) - width.penalty();
        return Optional.of(new Solution(factor, precision, coefficients, variance, evidence));
    }

    private static CurveFit fit(NormalEquations sums, Solution solution, double fuelVariance) {
        double[][] covariance = solution.factor().getInverse().toRawCopy2D();
        double weightVariance = WeightError.variance(fuelVariance);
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
                covariance[i][j] = covariance[i][j] * solution.variance()
                        + WeightError.BIAS_UNCERTAINTY * WeightError.BIAS_UNCERTAINTY * bias[i] * bias[j];
            }
        }
        double degreesOfFreedom = sums.degreesOfFreedom + PRIOR_DEGREES_OF_FREEDOM;
        return new CurveFit(
                coefficients,
                covariance,
                centre,
                Math.sqrt(solution.variance()),
                degreesOfFreedom / (degreesOfFreedom - parameters));
    }
}

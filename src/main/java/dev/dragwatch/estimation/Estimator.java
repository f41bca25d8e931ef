package dev.dragwatch.estimation;

import dev.dragwatch.cruise.Observations;

/** A recursive equation-error estimator of the six coefficients. */
public interface Estimator {
    Trace run(Observations observations, Tuning tuning);

    /** CG-EEM on plain arrays, with analytic Jacobians. */
    static Estimator fast() {
        return new FastEstimator();
    }

    /** CG-EEM as the paper writes it, with 6 × 6 matrices and finite differences: the reference for the fast form. */
    static Estimator literal() {
        return new LiteralEstimator((covariance, gain, jacobian) -> covariance);
    }

    /** Recursive least squares, which the paper compares with. A forgetting factor of 1 forgets nothing. */
    static Estimator recursiveLeastSquares(double forgetting) {
        return new LiteralEstimator((covariance, gain, jacobian) -> covariance
                .subtract(gain.multiply(jacobian).multiply(covariance))
                .divide(forgetting));
    }
}

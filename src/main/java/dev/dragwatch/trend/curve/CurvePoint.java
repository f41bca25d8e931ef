package dev.dragwatch.trend.curve;

/**
 * One flight in one regression.
 *
 * @param load the first condition: lift coefficient, or the engines' work
 * @param loadPerWeight how far a relative error in recorded weight moves {@code load}
 * @param responsePerWeight how far it moves the response
 */
public record CurvePoint(
        double load,
        double mach,
        double pressure,
        double isaDeviation,
        double response,
        double loadPerWeight,
        double responsePerWeight) {
    private static final double WEIGHT_STEP = 0.01;

    double[] terms() {
        double[] terms = new double[Cubic.TERMS];
        Cubic.add(load, mach, pressure, isaDeviation, 1, terms);
        return terms;
    }

    /**
     * A wrong weight moves the lift coefficient and the response together, which a regression takes for a slope. Adds
     * that false covariance, for a weight error of unit variance.
     */
    void addWeightErrorEffect(double weight, double[] sum) {
        if (responsePerWeight != 0) {
            double share = weight * responsePerWeight / (2 * WEIGHT_STEP);
            Cubic.add(load + WEIGHT_STEP * loadPerWeight, mach, pressure, isaDeviation, share, sum);
            Cubic.add(load - WEIGHT_STEP * loadPerWeight, mach, pressure, isaDeviation, -share, sum);
        }
    }
}

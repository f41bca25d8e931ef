package dev.dragwatch.trend.curve;

import dev.dragwatch.trend.curve.NormalEquations.Row;
import dev.dragwatch.trend.noise.Robust;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** Learns one curve from a fleet's periods, by iteratively reweighted least squares. */
public final class CurveLearner implements Serializable {
    /** A residual beyond this many standard deviations loses weight with its fourth power. */
    private static final double TRUSTED = 2.5;

    /** Below this many degrees of freedom the last curve is no good start, and the weights need more passes. */
    private static final int YOUNG = 200;

    private final Curve curve;
    private final NormalEquations settled = new NormalEquations();
    private CurveFit fit;
    private int degreesOfFreedom;

    public CurveLearner(Curve curve) {
        this.curve = curve;
        fit = CurveFit.none(curve);
    }

    public CurveFit fit() {
        return fit;
    }

    /**
     * Fits the curve to the settled periods and to these, whose weights are still open to revision.
     *
     * @param fuelScatter bounds the errors in recorded weight; NaN for the fuel's curve, which has its own
     */
    public void refit(List<List<CurvePoint>> open, double fuelScatter) {
        List<List<Row>> periods = open.stream()
                .map(CurveLearner::rows)
                .filter(rows -> !rows.isEmpty())
                .toList();
        if (periods.isEmpty()) {
            return;
        }
        if (degreesOfFreedom == 0) {
            fit = new CurveFit(fit.coefficients(), fit.covariance(), medianTerms(periods), fit.scatter(), 1);
        }
        int passes = degreesOfFreedom < YOUNG ? 3 : 1;
        for (int pass = 0; pass < passes; pass++) {
            NormalEquations sums = settled.copy();
            List<double[]> residuals = periods.stream().map(this::residuals).toList();
            double scale = Math.max(
                    fit.scatter(),
                    Robust.scale(
                            residuals.stream().flatMapToDouble(Arrays::stream).toArray()));
            for (int i = 0; i < periods.size(); i++) {
                sums.add(periods.get(i), weights(periods.get(i), residuals.get(i), scale));
            }
            fit = Ridge.solve(sums, curve, fuelScatter);
            degreesOfFreedom = sums.degreesOfFreedom;
        }
    }

    /** Takes a period in for good, so that its flights need not be kept. */
    public void settle(List<CurvePoint> period) {
        List<Row> rows = rows(period);
        if (!rows.isEmpty()) {
            settled.add(rows, weights(rows, residuals(rows), fit.scatter()));
        }
    }

    private static List<Row> rows(List<CurvePoint> period) {
        return period.stream()
                .filter(point -> Double.isFinite(point.response()))
                .map(point -> new Row(point, point.terms()))
                .toList();
    }

    private double[] residuals(List<Row> period) {
        double[] residuals = new double[period.size()];
        Arrays.setAll(
                residuals, i -> period.get(i).response() - fit.at(period.get(i).terms()));
        double level = Robust.median(residuals);
        Arrays.setAll(residuals, i -> residuals[i] - level);
        return residuals;
    }

    private double[] weights(List<Row> period, double[] residuals, double scale) {
        double[] weights = new double[residuals.length];
        for (int i = 0; i < weights.length; i++) {
            double excess = residuals[i] / (TRUSTED * scale);
            weights[i] = 1 / Math.max(1 + fit.remoteness(period.get(i).terms()), excess * excess * excess * excess);
        }
        return weights;
    }

    private static double[] medianTerms(List<List<Row>> periods) {
        double[] centre = new double[Cubic.TERMS];
        Arrays.setAll(
                centre,
                i -> Robust.median(periods.stream()
                        .flatMap(List::stream)
                        .mapToDouble(row -> row.terms()[i])
                        .toArray()));
        return centre;
    }
}

package dev.dragwatch.trend.curve;

import java.io.Serializable;

/**
 * A fitted curve.
 *
 * @param covariance of the coefficients
 * @param centre the mean terms of the flights behind it
 * @param scatter of one flight about the curve
 * @param optimism how much the variance of those flights' residuals understates that of new ones
 */
public record CurveFit(double[] coefficients, double[][] covariance, double[] centre, double scatter, double optimism)
        implements Serializable {
    /** The distance from the fleet's usual conditions, in their units, at which a flight counts half. */
    private static final double REACH = 5;

    /** No cubic is the truth: this much of the scatter for each unit moved. */
    private static final double MISFIT = 0.05;

    /** The book, unchanged. */
    static CurveFit none(Curve curve) {
        return new CurveFit(
                new double[Cubic.TERMS],
                new double[Cubic.TERMS][Cubic.TERMS],
                new double[Cubic.TERMS],
                curve.usualScatter,
                1);
    }

    public double at(double[] terms) {
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += coefficients[i] * terms[i];
        }
        return sum;
    }

    /** The variance of the curve's change between two sets of conditions, given the change in their terms. */
    public double variance(double[] change) {
        double sum = 0;
        for (int i = 0; i < change.length; i++) {
            double[] line = covariance[i];
            double across = 0;
            for (int j = 0; j < i; j++) {
                across += line[j] * change[j];
            }
            sum += change[i] * (2 * across + line[i] * change[i]);
        }
        return Math.max(0, sum) + MISFIT * MISFIT * scatter * scatter * distanceSquared(change);
    }

    /** The variance that normalisation adds to one flight, over its own. It grows quickly outside the conditions seen. */
    public double relativeVariance(double[] terms) {
        return variance(fromCentre(terms)) / (scatter * scatter) + remoteness(terms);
    }

    /** Keeps the odd low, slow flight from bending a cubic that is meant for cruise. */
    double remoteness(double[] terms) {
        double ratio = distanceSquared(fromCentre(terms)) / (REACH * REACH);
        return ratio * ratio * ratio;
    }

    private double[] fromCentre(double[] terms) {
        double[] change = new double[terms.length];
        for (int i = 0; i < change.length; i++) {
            change[i] = terms[i] - centre[i];
        }
        return change;
    }

    private static double distanceSquared(double[] change) {
        double sum = 0;
        for (int i = 0; i < Cubic.CONDITIONS; i++) {
            sum += change[i] * change[i];
        }
        return sum;
    }
}

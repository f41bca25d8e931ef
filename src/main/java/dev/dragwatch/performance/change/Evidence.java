package dev.dragwatch.performance.change;

import dev.dragwatch.performance.filter.Matrices;

/**
 * What all the measurements since an onset say of a jump of the states on it. It is large, so keep the odds and not this.
 *
 * @param scores the innovations, weighted by what each state's jump would add to them
 * @param information their covariance, where there is no jump
 */
public record Evidence(Onset onset, double[] scores, double[][] information) {
    public double evidenceFor(double[] direction) {
        return Matrices.dot(scores, direction);
    }

    /** The covariance of the evidence for two directions, where there is no jump. */
    public double informationOn(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < scores.length; i++) {
            sum += one[i] == 0 ? 0 : one[i] * Matrices.dot(information[i], other);
        }
        return sum;
    }

    /** The square of the evidence for a direction, in its variance, less the one that this is on average. */
    public double excess(double[] direction) {
        return Math.pow(evidenceFor(direction), 2) / informationOn(direction, direction) - 1;
    }

    /** The product of the evidence for one direction and of what remains of that for another, in their standard deviations. */
    public double coupling(double[] one, double[] other) {
        double information = informationOn(one, one);
        double slope = informationOn(one, other) / information;
        return evidenceFor(one)
                * (evidenceFor(other) - slope * evidenceFor(one))
                / Math.sqrt(information * (informationOn(other, other) - slope * slope * information));
    }
}

package dev.dragwatch.performance.change;

import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import java.util.Arrays;
import java.util.List;

/**
 * What all the measurements since an onset say of a jump of the states on it. It is large, so keep the odds and not this.
 *
 * @param scores the innovations, weighted by what each state's jump would add to them
 * @param information their covariance, where there is no jump
 */
public record Evidence(Onset onset, double[] scores, double[][] information) {
    /** A hundred times the rounding of single precision, in which evidence is kept. */
    private static final double LEAST_SHARE = 1e-5;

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

    /** Of a jump along a direction, without a prior. */
    public Measure size(double[] direction) {
        double shown = informationOn(direction, direction);
        return new Measure(evidenceFor(direction) / shown, 1 / Math.sqrt(shown));
    }

    /** Whether the evidence for a direction is over so many of its standard deviations. {@code moved} has its states that are not zero. */
    boolean shows(double[] direction, int[] moved, double deviations) {
        // This is asked of every cause at every onset, and a direction is nearly all zeros.
        double evidence = 0;
        double variance = 0;
        for (int i : moved) {
            evidence += direction[i] * scores[i];
            for (int j : moved) {
                variance += direction[i] * direction[j] * information[i][j];
            }
        }
        return evidence * evidence > deviations * deviations * variance;
    }

    /** For jumps along some directions, in place of the states. */
    Evidence along(double[][] directions) {
        double[][] seen = Matrices.times(directions, information);
        double[][] between = new double[directions.length][];
        Arrays.setAll(between, i -> Matrices.times(directions, seen[i]));
        return new Evidence(onset, Matrices.times(directions, scores), between);
    }

    /** What would remain, had the filter also allowed for a jump at this onset. */
    public Evidence given(List<Jump.Part> parts) {
        double[] left = scores.clone();
        double[][] rest = Matrices.copy(information);
        for (Jump.Part part : parts) {
            double[][] seen = {Matrices.addRows(new double[left.length], part.direction(), rest)};
            double gain = updated(part.variance(), Matrices.dot(seen[0], part.direction()));
            Matrices.add(left, -part.mean(), seen[0]);
            Matrices.add(left, -gain * Matrices.dot(left, part.direction()), seen[0]);
            Matrices.addCross(rest, -gain, seen, seen);
        }
        return new Evidence(onset, left, rest);
    }

    /** A jump's variance, given some information on it. A negative variance takes a jump back, and rounding must not turn its sign. */
    static double updated(double variance, double information) {
        return variance / Math.max(LEAST_SHARE, 1 + variance * Math.max(0, information));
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

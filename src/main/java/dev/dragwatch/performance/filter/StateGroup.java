package dev.dragwatch.performance.filter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian states, given those of their ancestors in a {@link TreeFilter}. Each state is a regression on a constant and
 * the ancestors' states, plus an error of the group's own.
 */
public final class StateGroup {

    /** The variance of a measurement that is taken as exact. */
    private static final double ALL_BUT_EXACT = 1e-12;

    private static final double ROUNDING = 1e-6;

    /** A row for each state. Its columns are the constant, the root's states, and then the branch's. */
    double[][] regression;

    double[][] covariance;

    /** The branch that a leaf is given at present. */
    @Nullable
    StateGroup branch;

    /**
     * What the group has taken from a measurement, whitened. Each matrix has a row for each channel.
     *
     * @param loadings on the group's states
     * @param gain the change of each state, for one unit of each channel's innovation
     * @param left the measurement that remains for the ancestors: with unit noise, it is zero times their states
     */
    public record Update(double[][] loadings, double[][] gain, double[][] left) {}

    /** A measurement with the group's states put in. {@code variance} is what their own errors give it. */
    record Projected(double[][] loadings, double[][] shared, double[][] cross, double[][] variance) {}

    /**
     * How a group's states before a step follow from those after it, for the groups that are regressed on them.
     *
     * @param noisy the states that gained noise
     * @param noiseGiven for each of them, that noise as a regression on the ancestors and the new states
     * @param noiseLeft the covariance that this leaves
     */
    record Backstep(Dynamics dynamics, int firstColumn, int[] noisy, double[][] noiseGiven, double[][] noiseLeft) {}

    StateGroup(int columns, double[] variances) {
        regression = Matrices.zeros(variances.length, columns);
        covariance = Matrices.zeros(variances.length, variances.length);
        for (int i = 0; i < variances.length; i++) {
            covariance[i][i] = variances[i];
        }
    }

    public int size() {
        return covariance.length;
    }

    /** Whether a state may be anything but its mean, given the ancestors. */
    public boolean isUncertain(int state) {
        return covariance[state][state] > 0;
    }

    /** Adds a state, as a weighted sum of the present ones, and gives its index. With no weights it is exactly zero. */
    public int add(double... weights) {
        int added = size();
        double[] cross = Matrices.addRows(new double[added + 1], weights, covariance);
        cross[added] = Matrices.dot(weights, cross);
        regression = Arrays.copyOf(regression, added + 1);
        regression[added] = Matrices.addRows(new double[regression[0].length], weights, regression);
        covariance = Arrays.copyOf(covariance, added + 1);
        for (int i = 0; i < added; i++) {
            covariance[i] = Arrays.copyOf(covariance[i], added + 1);
            covariance[i][added] = cross[i];
        }
        covariance[added] = cross;
        return added;
    }

    public void remove(int state) {
        int[] others = IntStream.range(0, size()).filter(i -> i != state).toArray();
        regression = Arrays.stream(others).mapToObj(i -> regression[i]).toArray(double[][]::new);
        covariance = Matrices.select(covariance, others);
    }

    /** Some of a leaf's states as a leaf of their own, which is on no branch. */
    public StateGroup copyOf(int[] states) {
        StateGroup copy = new StateGroup(0, new double[0]);
        copy.regression =
                Arrays.stream(states).mapToObj(i -> regression[i].clone()).toArray(double[][]::new);
        copy.covariance = Matrices.select(covariance, states);
        copy.branch = branch;
        copy.moveTo(null);
        return copy;
    }

    /** Puts the states of such a copy in place of some of these. Given the root, they are independent of the rest. */
    public void replace(int[] states, StateGroup copy) {
        Arrays.stream(states).forEach(this::clear);
        for (int i = 0; i < states.length; i++) {
            regression[states[i]] = copy.regression[i].clone();
            for (int j = 0; j < states.length; j++) {
                covariance[states[i]][states[j]] = copy.covariance[i][j];
            }
        }
    }

    /** Makes a state exactly zero. */
    public void clear(int state) {
        Arrays.fill(regression[state], 0);
        Arrays.fill(covariance[state], 0);
        for (double[] row : covariance) {
            row[state] = 0;
        }
    }

    /** The update by a measurement that a state is zero, given the ancestors. */
    public void observeZero(int state) {
        absorb(
                project(new double[][] {Matrices.unit(size(), state)}, Matrices.zeros(1, regression[0].length)),
                new double[][] {{ALL_BUT_EXACT}});
    }

    /** Adds a jump of uncertain size along a direction. */
    public void disturb(double[] direction, double mean, double variance) {
        for (int i = 0; i < direction.length; i++) {
            regression[i][0] += mean * direction[i];
            for (int j = 0; j < direction.length; j++) {
                covariance[i][j] += variance * (direction[i] * direction[j]);
            }
        }
    }

    /** The same with a negative variance. Where rounding would leave no true covariance, only the means move. */
    public void narrow(double[] direction, double mean, double variance) {
        double[][] narrowed = Matrices.copy(covariance);
        Matrices.addCross(narrowed, variance, new double[][] {direction}, new double[][] {direction});
        for (int i = 0; i < size(); i++) {
            // Shares and rates may be exactly known, or known from each other.
            narrowed[i][i] += ROUNDING * covariance[i][i] + ALL_BUT_EXACT * ALL_BUT_EXACT;
        }
        disturb(direction, mean, Double.isFinite(new Whitener(narrowed).distance(direction)) ? variance : 0);
    }

    /** Adds a constant and a multiple of one of the root's states to a state. */
    public void shift(int state, double constant, int rootState, double factor) {
        regression[state][0] += constant;
        regression[state][1 + rootState] += factor;
    }

    /** The root's update. */
    void correct(double[] shift, double[][] corrected) {
        for (int i = 0; i < shift.length; i++) {
            regression[i][0] += shift[i];
        }
        covariance = corrected;
    }

    /** For a group that no other is regressed on. */
    public void step(Dynamics dynamics) {
        dynamics.move(regression);
        dynamics.move(covariance);
        for (int i = 0; i < size(); i++) {
            dynamics.move(covariance[i]);
            for (int j = 0; j < i; j++) {
                covariance[i][j] = covariance[j][i];
            }
        }
        for (int i = 0; i < dynamics.noise().length; i++) {
            covariance[i][i] += dynamics.noise()[i];
        }
    }

    /** After a step. {@code precision} is the inverse of the new covariance. */
    Backstep backstep(Dynamics dynamics, double[][] precision) {
        double[] noise = dynamics.noise();
        int[] noisy = IntStream.range(0, noise.length).filter(i -> noise[i] > 0).toArray();
        int first = regression[0].length;
        double[][] given = Matrices.zeros(noisy.length, first + size());
        double[][] left = Matrices.zeros(noisy.length, noisy.length);
        for (int k = 0; k < noisy.length; k++) {
            for (int j = 0; j < size(); j++) {
                given[k][first + j] = noise[noisy[k]] * precision[noisy[k]][j];
                Matrices.add(given[k], -given[k][first + j], regression[j]);
            }
            for (int l = 0; l < noisy.length; l++) {
                left[k][l] = (k == l ? noise[noisy[k]] : 0)
                        - noise[noisy[k]] * noise[noisy[l]] * precision[noisy[k]][noisy[l]];
            }
        }
        return new Backstep(dynamics, first, noisy, given, left);
    }

    /** Keeps this group true to an ancestor that has stepped. What the ancestor's new states do not tell becomes the group's own error. */
    void follow(Backstep step) {
        double[][] onNoise = Matrices.zeros(size(), step.noisy.length);
        for (int i = 0; i < size(); i++) {
            step.dynamics.moveWeights(regression[i], step.firstColumn);
            for (int k = 0; k < step.noisy.length; k++) {
                onNoise[i][k] = -regression[i][step.firstColumn + step.noisy[k]];
            }
            Matrices.addRows(regression[i], onNoise[i], step.noiseGiven);
        }
        if (step.noisy.length > 0) {
            Matrices.addSymmetric(covariance, Matrices.times(onNoise, step.noiseLeft), onNoise);
        }
    }

    /** Makes a leaf independent of its branch, and gives it another. */
    public void moveTo(@Nullable StateGroup other) {
        StateGroup former = branch;
        if (former != null && former != other) {
            int first = former.regression[0].length;
            double[][] onBranch = columnsFrom(regression, first);
            for (int i = 0; i < size(); i++) {
                Arrays.fill(regression[i], first, regression[i].length, 0);
                Matrices.addRows(regression[i], onBranch[i], former.regression);
            }
            Matrices.addSymmetric(covariance, Matrices.times(onBranch, former.covariance), onBranch);
        }
        branch = other;
    }

    /** Overwrites {@code shared}. */
    Projected project(double[][] loadings, double[][] shared) {
        for (int i = 0; i < shared.length; i++) {
            Matrices.addRows(shared[i], loadings[i], regression);
        }
        double[][] cross = Matrices.times(loadings, covariance);
        double[][] variance = Matrices.zeros(loadings.length, loadings.length);
        Matrices.addSymmetric(variance, loadings, cross);
        return new Projected(loadings, shared, cross, variance);
    }

    /** The Kalman update, given the ancestors. Overwrites the projection. */
    Update absorb(Projected seen, double[][] noise) {
        Whitener whitener = new Whitener(Matrices.plus(seen.variance, 1, noise));
        Update update = new Update(
                whitener.whitenRows(seen.loadings), whitener.whitenRows(seen.cross), whitener.whitenRows(seen.shared));
        Matrices.addCross(regression, -1, update.gain, update.left);
        Matrices.addCross(covariance, -1, update.gain, update.gain);
        return update;
    }

    static double[][] columnsFrom(double[][] rows, int first) {
        double[][] columns = new double[rows.length][];
        Arrays.setAll(columns, i -> Arrays.copyOfRange(rows[i], first, rows[i].length));
        return columns;
    }

    /** A leaf that is read must already have been moved to its branch. */
    public void record(Codec codec) {
        regression = codec.matrix(regression);
        covariance = codec.matrix(covariance);
    }
}

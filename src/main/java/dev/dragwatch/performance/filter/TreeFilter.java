package dev.dragwatch.performance.filter;

import dev.dragwatch.performance.filter.StateGroup.Update;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Kalman filter whose states form a tree: one root, any number of branches, and leaves that are each on one branch or on
 * none. A measurement touches one leaf, its branch and the root, so its cost does not depend on how many others there are.
 *
 * <p>Branches are taken to be independent given the root, and leaves given their branch. That is exact until an ancestor
 * gains noise or a leaf changes its branch. The covariance that this would leave between groups is dropped.
 */
public final class TreeFilter {

    /** Work on fewer groups than this is not worth sharing out. */
    private static final int FEWEST_TO_SHARE = 6;

    /** Measurements are summed this many at a time. */
    private static final int BATCH = 32;

    private final StateGroup root;
    private final int rootColumns;
    private final int branchStates;

    /** A one, and then the root's means. */
    private double[] point;

    private double[][] precision;

    /** What the measurements since {@link #close} say of the root, as the lower half of their rows' cross product. */
    private double[][] information;

    /**
     * Channels that are each a weighted sum of states, plus noise.
     *
     * @param shared for each channel, the negative of its value, and then its weights on the root's and the branch's states
     * @param own its weights on the leaf's first states
     */
    public record Equations(double[][] shared, double[][] own) {}

    /**
     * What a batch of measurements did to the root.
     *
     * @param carry the share of an error in the root's states that it left
     * @param information the inverse of the innovations' covariance, in the root's states
     * @param evidence the innovations, weighted by that
     */
    public record Correction(double[][] carry, double[][] information, double[] evidence) {}

    public TreeFilter(double[] rootVariances, int branchStates) {
        root = new StateGroup(1, rootVariances);
        rootColumns = 1 + rootVariances.length;
        this.branchStates = branchStates;
        point = Matrices.unit(rootColumns, 0);
        precision = new double[rootVariances.length][rootVariances.length];
        for (int i = 0; i < rootVariances.length; i++) {
            precision[i][i] = 1 / rootVariances[i];
        }
        information = lowerHalf();
    }

    public StateGroup newBranch(double[] variances) {
        return new StateGroup(rootColumns, variances);
    }

    public StateGroup newLeaf(double[] variances) {
        return new StateGroup(rootColumns + branchStates, variances);
    }

    public static <T> Stream<T> sharedOut(Collection<T> work) {
        return work.size() < FEWEST_TO_SHARE ? work.stream() : work.parallelStream();
    }

    /** Steps the root, and keeps all the other groups true to it. */
    public void stepRoot(Dynamics dynamics, Collection<StateGroup> others) {
        root.step(dynamics);
        refresh();
        StateGroup.Backstep step = root.backstep(dynamics, precision);
        sharedOut(others).forEach(group -> group.follow(step));
    }

    /** Steps a branch, and keeps the leaves that are on it true to it. */
    public void stepBranch(StateGroup branch, Dynamics dynamics, Collection<StateGroup> leaves) {
        branch.step(dynamics);
        StateGroup.Backstep step = branch.backstep(dynamics, new Whitener(branch.covariance).precision());
        leaves.forEach(leaf -> leaf.follow(step));
    }

    /** What a leaf expects of a measurement. Forecasts for different leaves may be made and absorbed side by side. */
    public Forecast forecast(StateGroup leaf, Equations measurement) {
        return new Forecast(leaf, leaf.project(measurement.own(), measurement.shared()));
    }

    /** A measurement against what was expected of it. The root is as it was at the last {@link #close}. */
    public final class Forecast {
        private final StateGroup leaf;
        private final StateGroup.Projected projected;

        private Forecast(StateGroup leaf, StateGroup.Projected projected) {
            this.leaf = leaf;
            this.projected = projected;
        }

        public double[] innovation() {
            return residual(projected.shared(), leaf.branch);
        }

        /** What the leaf's and the branch's errors give the innovation. It lacks the root's, and the noise. */
        public double[][] localCovariance() {
            double[][] covariance = Matrices.copy(projected.variance());
            if (leaf.branch != null) {
                double[][] onBranch = StateGroup.columnsFrom(projected.shared(), rootColumns);
                Matrices.addSymmetric(covariance, Matrices.times(onBranch, leaf.branch.covariance), onBranch);
            }
            return covariance;
        }

        /** With the root's errors too, which costs as much as the update. */
        public double[][] covariance() {
            double[][] onRoot = new double[projected.shared().length][];
            Arrays.setAll(
                    onRoot, i -> Arrays.copyOfRange(throughBranch(projected.shared()[i], leaf.branch), 1, rootColumns));
            double[][] covariance = localCovariance();
            Matrices.addSymmetric(covariance, Matrices.times(onRoot, root.covariance), onRoot);
            return covariance;
        }

        /** Updates the leaf. What is left goes on to its branch, or else to the root. */
        public Update absorb(double[][] noise) {
            return leaf.absorb(projected, noise);
        }
    }

    /** Updates a branch with what a leaf has left. Different branches may do so side by side. */
    public Update absorbInBranch(StateGroup branch, Update ofLeaf) {
        double[][] left = ofLeaf.left();
        double[][] shared = new double[left.length][];
        Arrays.setAll(shared, i -> Arrays.copyOf(left[i], rootColumns));
        return branch.absorb(
                branch.project(StateGroup.columnsFrom(left, rootColumns), shared), Matrices.identity(left.length));
    }

    /** Notes what is left for the root. The sum is made in a fixed order, so the number of cores changes nothing. */
    public void absorbInRoot(List<Update> updates) {
        IntStream.range(0, (updates.size() + BATCH - 1) / BATCH)
                .parallel()
                .mapToObj(batch -> {
                    double[][] sum = lowerHalf();
                    for (Update update :
                            updates.subList(BATCH * batch, Math.min(updates.size(), BATCH * (batch + 1)))) {
                        Matrices.addCross(sum, 1, update.left(), update.left());
                    }
                    return sum;
                })
                .toList()
                .forEach(sum -> information = Matrices.plus(information, 1, sum));
    }

    /** Updates the root with all that has been noted. */
    public Correction close() {
        int size = root.size();
        double[][] learnt = new double[size][size];
        double[] gradient = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                learnt[i][j] = information[1 + Math.max(i, j)][1 + Math.min(i, j)];
                gradient[i] -= learnt[i][j] * point[1 + j];
            }
            gradient[i] -= information[1 + i][0];
        }
        double[][] before = precision;
        precision = Matrices.plus(before, 1, learnt);
        double[][] covariance = Matrices.inverse(precision);
        double[] shift = Matrices.times(covariance, gradient);
        root.correct(shift, covariance);
        Arrays.setAll(point, i -> i == 0 ? 1 : root.regression[i - 1][0]);
        information = lowerHalf();
        double[][] carry = Matrices.times(root.covariance, before);
        return new Correction(carry, Matrices.times(learnt, carry), Matrices.times(before, shift));
    }

    /** The whitened innovations of an update, with the ancestors as they are known now. */
    public double[] residual(double[][] left, @Nullable StateGroup branch) {
        double[] states = Arrays.copyOf(point, rootColumns + branchStates);
        if (branch != null) {
            System.arraycopy(Matrices.times(branch.regression, point), 0, states, rootColumns, branchStates);
        }
        double[] residual = Matrices.times(left, states);
        Arrays.setAll(residual, i -> -residual[i]);
        return residual;
    }

    /** The mean of each state of a leaf or a branch. */
    public double[] means(StateGroup group) {
        double[] means = residual(group.regression, group.branch);
        Arrays.setAll(means, i -> -means[i]);
        return means;
    }

    /** That of a weighted sum of a group's first states. */
    public double meanOf(StateGroup group, double[] weights) {
        return -residual(
                new double[][] {Matrices.addRows(new double[rootColumns + branchStates], weights, group.regression)},
                group.branch)[0];
    }

    public double[] rootMeans() {
        return Arrays.copyOfRange(point, 1, rootColumns);
    }

    /** A weighted sum of the root's first states. */
    public Linear ofRoot(double... weights) {
        double[] onRoot = new double[rootColumns];
        System.arraycopy(weights, 0, onRoot, 1, weights.length);
        return new Linear(onRoot, 0);
    }

    /** A weighted sum of the first states of a leaf, or of a branch. */
    public Linear of(StateGroup leaf, double[] weights) {
        double[] row = Matrices.addRows(new double[rootColumns + branchStates], weights, leaf.regression);
        double variance = quadratic(weights, leaf.covariance);
        if (leaf.branch != null) {
            variance += quadratic(Arrays.copyOfRange(row, rootColumns, row.length), leaf.branch.covariance);
        }
        return new Linear(throughBranch(row, leaf.branch), variance);
    }

    public double mean(Linear sum) {
        return Matrices.dot(sum.onRoot(), point);
    }

    public double variance(Linear sum) {
        return Math.max(
                0, sum.variance() + quadratic(Arrays.copyOfRange(sum.onRoot(), 1, rootColumns), root.covariance));
    }

    /** Between two calls of {@link #close}, nothing else is kept. */
    public void record(Codec codec) {
        root.record(codec);
        precision = codec.matrix(precision);
        point = codec.vector(point);
    }

    private double[] throughBranch(double[] row, @Nullable StateGroup branch) {
        double[] onRoot = Arrays.copyOf(row, rootColumns);
        return branch == null
                ? onRoot
                : Matrices.addRows(onRoot, Arrays.copyOfRange(row, rootColumns, row.length), branch.regression);
    }

    private static double quadratic(double[] weights, double[][] covariance) {
        return Matrices.dot(weights, Matrices.addRows(new double[weights.length], weights, covariance));
    }

    private void refresh() {
        precision = Matrices.inverse(root.covariance);
        for (int i = 0; i < root.size(); i++) {
            point[1 + i] = root.regression[i][0];
        }
    }

    private double[][] lowerHalf() {
        double[][] half = new double[rootColumns][];
        Arrays.setAll(half, i -> new double[i + 1]);
        return half;
    }
}

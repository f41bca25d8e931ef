package dev.dragwatch.performance.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tree against a textbook Kalman filter on one dense covariance, and against least squares. */
class TreeFilterTest {
    private static final int ROOT = 3;
    private static final int BRANCH = 2;
    private static final int LEAF = 2;
    private static final int BRANCHES = 2;
    private static final int LEAVES = 4;
    private static final int STATES = ROOT + BRANCHES * BRANCH + LEAVES * LEAF;
    private static final double[][] NOISE = {{0.5, 0.2}, {0.2, 0.3}};

    /** A tree, the dense filter and the true states, side by side. Every prior has unit variance. */
    private static final class Fleet {
        final Random random;
        final TreeFilter tree = new TreeFilter(new double[] {1, 1, 1}, BRANCH);
        final List<StateGroup> branches = Stream.generate(() -> tree.newBranch(new double[] {1, 1}))
                .limit(BRANCHES)
                .toList();
        final List<StateGroup> leaves = Stream.generate(() -> tree.newLeaf(new double[] {1, 1}))
                .limit(LEAVES)
                .toList();
        final RealVector truth;
        RealVector mean = new ArrayRealVector(STATES);
        RealMatrix covariance = MatrixUtils.createRealIdentityMatrix(STATES);
        RealMatrix normal = MatrixUtils.createRealIdentityMatrix(STATES);
        RealVector moment = new ArrayRealVector(STATES);

        Fleet(long seed) {
            random = new Random(seed);
            truth = new ArrayRealVector(gaussians(STATES));
        }

        double[] gaussians(int count) {
            return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
        }

        static int first(int leaf) {
            return ROOT + BRANCHES * BRANCH + leaf * LEAF;
        }

        /** Gives the whitened innovation. */
        double[] measure(int leaf, int branch) {
            double[][] shared = {gaussians(1 + ROOT + BRANCH), gaussians(1 + ROOT + BRANCH)};
            double[][] own = {gaussians(LEAF), gaussians(LEAF)};
            double[][] rows = new double[2][STATES];
            for (int i = 0; i < 2; i++) {
                // As a tail's drag and the fleet's do, each group's first state moves the first channel alike.
                shared[0][1] = 1;
                shared[0][1 + ROOT] = 1;
                own[0][0] = 1;
                System.arraycopy(shared[i], 1, rows[i], 0, ROOT);
                System.arraycopy(shared[i], 1 + ROOT, rows[i], ROOT + branch * BRANCH, BRANCH);
                System.arraycopy(own[i], 0, rows[i], first(leaf), LEAF);
            }
            RealMatrix h = MatrixUtils.createRealMatrix(rows);
            RealMatrix r = MatrixUtils.createRealMatrix(NOISE);
            RealVector value = h.operate(truth)
                    .add(new CholeskyDecomposition(r).getL().operate(new ArrayRealVector(gaussians(2))));
            RealMatrix gain = covariance
                    .multiply(h.transpose())
                    .multiply(MatrixUtils.inverse(
                            h.multiply(covariance).multiply(h.transpose()).add(r)));
            mean = mean.add(gain.operate(value.subtract(h.operate(mean))));
            covariance = covariance.subtract(gain.multiply(h).multiply(covariance));
            covariance = covariance.add(covariance.transpose()).scalarMultiply(0.5);
            RealMatrix weighed = h.transpose().multiply(MatrixUtils.inverse(r));
            normal = normal.add(weighed.multiply(h));
            moment = moment.add(weighed.operate(value));

            shared[0][0] = -value.getEntry(0);
            shared[1][0] = -value.getEntry(1);
            leaves.get(leaf).moveTo(branches.get(branch));
            TreeFilter.Forecast forecast = tree.forecast(leaves.get(leaf), new TreeFilter.Equations(shared, own));
            double[] white = new Whitener(Matrices.plus(forecast.covariance(), 1, NOISE)).whiten(forecast.innovation());
            tree.absorbInRoot(List.of(tree.absorbInBranch(branches.get(branch), forecast.absorb(NOISE))));
            return white;
        }

        /** The first state returns to zero, and the second walks. */
        Dynamics step(int first, double variance) {
            Dynamics step = new Dynamics(new double[] {0.95, 1}, new double[] {variance, variance / 4}, List.of());
            RealMatrix f = MatrixUtils.createRealIdentityMatrix(STATES);
            f.setEntry(first, first, 0.95);
            mean = f.operate(mean);
            covariance = f.multiply(covariance).multiply(f.transpose());
            for (int i = 0; i < 2; i++) {
                covariance.addToEntry(first + i, first + i, step.noise()[i]);
                truth.setEntry(
                        first + i,
                        step.kept()[i] * truth.getEntry(first + i)
                                + Math.sqrt(step.noise()[i]) * random.nextGaussian());
            }
            return step;
        }

        void stepLeaves() {
            for (int leaf = 0; leaf < LEAVES; leaf++) {
                leaves.get(leaf).step(step(first(leaf), 0.01));
            }
        }

        void stepAll() {
            stepLeaves();
            tree.stepRoot(
                    step(0, 0.005),
                    Stream.concat(leaves.stream(), branches.stream()).toList());
            for (int i = 0; i < BRANCHES; i++) {
                StateGroup branch = branches.get(i);
                tree.stepBranch(
                        branch,
                        step(ROOT + i * BRANCH, 0.001),
                        leaves.stream().filter(leaf -> leaf.branch == branch).toList());
            }
        }

        /** A leaf's first state plus the root's, as a factor is. */
        Measure level(int leaf) {
            Linear sum = tree.of(leaves.get(leaf), new double[] {1}).plus(1, tree.ofRoot(1));
            return new Measure(tree.mean(sum), Math.sqrt(tree.variance(sum)));
        }

        static Measure level(int leaf, RealVector mean, RealMatrix covariance) {
            RealVector row = new ArrayRealVector(STATES);
            row.setEntry(0, 1);
            row.setEntry(first(leaf), 1);
            return new Measure(row.dotProduct(mean), Math.sqrt(row.dotProduct(covariance.operate(row))));
        }
    }

    private static void assertSame(Measure found, Measure exact, double errors) {
        assertThat(found.value()).isCloseTo(exact.value(), within(errors * exact.error()));
        assertThat(found.error()).isCloseTo(exact.error(), within(errors * exact.error()));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void withMovingLeavesItIsTheDenseFilterToRounding(long seed) {
        Fleet fleet = new Fleet(seed);
        for (int day = 0; day < 40; day++) {
            fleet.stepLeaves();
            IntStream.range(0, LEAVES).forEach(leaf -> fleet.measure(leaf, leaf % BRANCHES));
            fleet.tree.close();
            IntStream.range(0, LEAVES)
                    .forEach(leaf ->
                            assertSame(fleet.level(leaf), Fleet.level(leaf, fleet.mean, fleet.covariance), 1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {4, 5, 6})
    void withConstantStatesItIsLeastSquares(long seed) {
        Fleet fleet = new Fleet(seed);
        for (int flight = 1; flight <= 120; flight++) {
            int leaf = fleet.random.nextInt(LEAVES);
            fleet.measure(leaf, leaf % BRANCHES);
            if (flight % 8 == 0) {
                fleet.tree.close();
            }
        }
        RealMatrix covariance = MatrixUtils.inverse(fleet.normal);
        IntStream.range(0, LEAVES)
                .forEach(leaf -> assertSame(
                        fleet.level(leaf), Fleet.level(leaf, covariance.operate(fleet.moment), covariance), 1e-9));
    }

    /** The tree drops covariances here. A miss of a fifth of a standard error adds 2 % to the true error. */
    @Test
    void whenAncestorsMoveAndLeavesChangeBranchItStaysNearTheDenseFilter() {
        DoubleSummaryStatistics misses = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (long seed = 0; seed < 20; seed++) {
            Fleet fleet = new Fleet(seed);
            for (int day = 0; day < 60; day++) {
                fleet.stepAll();
                for (int leaf = 0; leaf < LEAVES; leaf++) {
                    fleet.measure(leaf, (leaf + day / 3) % BRANCHES);
                }
                fleet.tree.close();
                Measure exact = Fleet.level(0, fleet.mean, fleet.covariance);
                misses.accept(Math.pow((fleet.level(0).value() - exact.value()) / exact.error(), 2));
                ratios.accept(fleet.level(0).error() / exact.error());
            }
        }

        assertThat(Math.sqrt(misses.getAverage())).isLessThan(0.2);
        assertThat(ratios.getAverage()).isCloseTo(1, within(0.02));
    }

    /** Of 16,000 values, a variance is known to 0.011 and a correlation to 0.008. Each is held to four times that. */
    @Test
    void onDataFromItsOwnModelItsInnovationsAreWhiteWithUnitVariance() {
        Fleet fleet = new Fleet(7);
        DoubleStream.Builder all = DoubleStream.builder();
        for (int day = 0; day < 2000; day++) {
            fleet.stepAll();
            for (int leaf = 0; leaf < LEAVES; leaf++) {
                DoubleStream.of(fleet.measure(leaf, (leaf + day / 3) % BRANCHES))
                        .forEach(all);
                fleet.tree.close();
            }
        }
        double[] white = all.build().toArray();
        assertThat(StatUtils.sumSq(white) / white.length).isCloseTo(1, within(0.045));
        for (int lag = 1; lag <= 24; lag++) {
            assertThat(Matrices.dot(Arrays.copyOfRange(white, lag, white.length), white) / white.length)
                    .as("at lag %d", lag)
                    .isCloseTo(0, within(0.032));
        }
    }
}

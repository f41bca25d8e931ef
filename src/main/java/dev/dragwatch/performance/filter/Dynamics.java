package dev.dragwatch.performance.filter;

import java.util.Arrays;
import java.util.List;

/**
 * How a group's states move in one step. States beyond these arrays stay as they are, unless they are fed.
 *
 * @param kept the share of each state that remains
 * @param noise the variance that each gains
 * @param feeds a state that feeds another is not fed itself
 */
public record Dynamics(double[] kept, double[] noise, List<Rate> feeds) {

    /** A rate that adds to a level. */
    public record Rate(int level, int rate, double factor) {}

    /** A step in which one state gains this variance, and nothing else happens. */
    public static Dynamics jump(double[] direction, double variance) {
        return new Dynamics(
                new double[0],
                Arrays.stream(direction).map(each -> each * each * variance).toArray(),
                List.of());
    }

    /** Multiplies a matrix by the transition from the left, in place. */
    public void move(double[][] rows) {
        for (int i = 0; i < kept.length; i++) {
            if (kept[i] != 1) {
                Matrices.add(rows[i], kept[i] - 1, rows[i]);
            }
        }
        feeds.forEach(feed -> Matrices.add(rows[feed.level], feed.factor, rows[feed.rate]));
    }

    /** Multiplies a vector by the transition, in place. */
    void move(double[] states) {
        for (int i = 0; i < kept.length; i++) {
            states[i] *= kept[i];
        }
        for (Rate feed : feeds) {
            states[feed.level] += feed.factor * states[feed.rate];
        }
    }

    /** Turns weights on the states before a step, which begin at {@code first}, into weights on those after it. */
    void moveWeights(double[] weights, int first) {
        for (int i = 0; i < kept.length; i++) {
            weights[first + i] /= kept[i];
        }
        for (Rate feed : feeds) {
            weights[first + feed.rate] -= feed.factor * weights[first + feed.level];
        }
    }
}

package dev.dragwatch.performance.change;

import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A way in which states may jump: a Gaussian size along a direction, and side effects along others.
 *
 * @param widest a size far beyond the prior widens the prior up to this many times, as heavy tails would
 * @param moved the states in which the direction is not zero
 *
 */
public record Jump(
        double[] direction, double mean, double deviation, double widest, List<SideEffect> sideEffects, int[] moved) {

    public Jump(double[] direction, double mean, double deviation, double widest, List<SideEffect> sideEffects) {
        this(direction, mean, deviation, widest, sideEffects, moved(direction));
    }

    private static int[] moved(double[] direction) {
        return IntStream.range(0, direction.length)
                .filter(i -> direction[i] != 0)
                .toArray();
    }

    // In standard deviations: with less evidence than this for the main direction, and for each side effect, no jump is
    // likely.
    private static final double LEAST_EVIDENCE = 1.5;
    private static final double LEAST_SIDE_EVIDENCE = 3;

    /**
     * What may move with a jump, either way and independently of its other side effects.
     *
     * @param direction one standard deviation of it
     * @param proportional whether that is for each unit of the jump's size
     * @param chance the probability that it moves at all
     */
    public record SideEffect(double[] direction, boolean proportional, double chance, int[] moved) {

        public SideEffect(double[] direction, boolean proportional, double chance) {
            this(direction, proportional, chance, Jump.moved(direction));
        }
    }

    /** One direction of a jump, and the prior of its size. */
    public record Part(double[] direction, double mean, double variance) {
        /** What takes it back: independent jumps add their means and their variances. */
        public Part negated() {
            return new Part(direction, -mean, -variance);
        }

        public Part record(Codec codec) {
            return new Part(codec.vector(direction), codec.number(mean), codec.number(variance));
        }
    }

    /**
     * A jump at one onset.
     *
     * @param logRatio the logarithm of its likelihood, over that of no jump
     * @param size along the main direction, without its prior
     * @param variances the priors that the filter should allow, the main one first
     */
    public record Fit(Onset onset, double logRatio, double size, double[] variances) {
        public Fit record(Codec codec) {
            return new Fit(
                    new Onset(
                            codec.whole(onset.day()),
                            codec.number(onset.chances()),
                            codec.flag(onset.first()),
                            codec.count(onset.measurements())),
                    codec.number(logRatio),
                    codec.number(size),
                    codec.vector(variances));
        }
    }

    /** The same directions, with another prior of the size. */
    public Jump sized(double otherMean, double otherDeviation) {
        return new Jump(direction, otherMean, otherDeviation, 1, sideEffects);
    }

    /** With the variances of a {@link Fit}. */
    public List<Part> parts(double[] variances) {
        return IntStream.range(0, variances.length)
                .mapToObj(i -> new Part(direction(i), i == 0 ? mean : 0, variances[i]))
                .toList();
    }

    /** Null where nothing speaks for it. */
    public @Nullable Fit fit(Evidence since) {
        if (!since.shows(direction, moved, LEAST_EVIDENCE) && !showsASideEffect(since)) {
            return null;
        }
        double[][] directions = new double[1 + sideEffects.size()][];
        Arrays.setAll(directions, this::direction);
        Evidence along = since.along(directions);
        if (!(along.information()[0][0] > 0)) {
            return null;
        }
        // The priors depend on the size, so a first fit finds that.
        double size = fit(along, deviation, Math.abs(mean) + deviation).size();
        double widened = Math.min(widest * deviation, Math.max(deviation, Math.abs(size - mean) / 2));
        return fit(along, widened, Math.min(Math.abs(size), Math.abs(mean) + 3 * widened));
    }

    private boolean showsASideEffect(Evidence since) {
        for (SideEffect effect : sideEffects) {
            if (since.shows(effect.direction(), effect.moved(), LEAST_SIDE_EVIDENCE)) {
                return true;
            }
        }
        return false;
    }

    /** Takes in each direction in turn. A side effect keeps as much of its variance as it is probable. */
    private Fit fit(Evidence along, double mainDeviation, double size) {
        double[] scores = along.scores().clone();
        double[][] information = Matrices.copy(along.information());
        double[] variances = new double[scores.length];
        double logRatio = mean * (scores[0] - mean * information[0][0] / 2);
        Matrices.add(scores, -mean, information[0]);
        for (int i = 0; i < variances.length; i++) {
            SideEffect effect = i == 0 ? null : sideEffects.get(i - 1);
            double variance = effect == null ? mainDeviation * mainDeviation : effect.proportional() ? size * size : 1;
            double chance = effect == null ? 1 : effect.chance();
            double spread = 1 + variance * Math.max(0, information[i][i]);
            double present = StrictMath.log(chance / Math.sqrt(spread)) + variance * scores[i] * scores[i] / spread / 2;
            double either = Odds.logSum(present, StrictMath.log1p(-chance));
            logRatio += either;
            variances[i] = variance * StrictMath.exp(present - either);
            double[][] seen = {information[i].clone()};
            double gain = variances[i] / (1 + variances[i] * Math.max(0, seen[0][i]));
            Matrices.add(scores, -gain * scores[i], seen[0]);
            Matrices.addCross(information, -gain, seen, seen);
        }
        return new Fit(along.onset(), logRatio, mean + scores[0] / information[0][0], variances);
    }

    private double[] direction(int part) {
        return part == 0 ? direction : sideEffects.get(part - 1).direction();
    }
}

package dev.dragwatch.performance.change;

import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Whitener;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way in which states may jump: a Gaussian size along a direction, and smaller sizes along others.
 *
 * @param spills directions that each take an independent amount, whose standard deviation is the main size
 */
public record Jump(double[] direction, double mean, double deviation, List<double[]> spills) {

    /** Evidence under this many standard deviations cannot make any jump likely. */
    private static final double LEAST_EVIDENCE = 1.5;

    /** One direction of a jump, and the prior of its size. */
    public record Part(double[] direction, double mean, double variance) {}

    /**
     * A jump at one onset.
     *
     * @param logRatio the logarithm of its likelihood, over that of no jump
     * @param size along the main direction, as the evidence alone has it
     * @param parts the main one first
     */
    public record Fit(Onset onset, double logRatio, double size, double error, List<Part> parts) {}

    /** Null where nothing speaks for it. A size far beyond the prior widens it, up to {@code widest} times, as heavy tails would. */
    public @Nullable Fit fit(Evidence since, double widest) {
        double evidence = since.evidenceFor(direction);
        double information = since.informationOn(direction, direction);
        if (!(information > 0 && evidence * evidence > LEAST_EVIDENCE * LEAST_EVIDENCE * information)) {
            return null;
        }
        double size = evidence / information;
        double widened = Math.min(widest * deviation, Math.max(deviation, Math.abs(size - mean) / 2));
        double spilt = Math.min(Math.abs(size), Math.abs(mean) + 3 * widened);
        List<Part> parts = new ArrayList<>(List.of(new Part(direction, mean, widened * widened)));
        spills.forEach(spill -> parts.add(new Part(spill, 0, spilt * spilt)));
        int count = parts.size();
        // In units of the priors, the posterior's precision is the identity plus the information.
        double[][] precision = Matrices.identity(count);
        double[] pull = new double[count];
        for (int i = 0; i < count; i++) {
            Part part = parts.get(i);
            double scale = Math.sqrt(part.variance());
            double[] seen = Matrices.addRows(new double[direction.length], part.direction(), since.information());
            pull[i] = scale * (since.evidenceFor(part.direction()) - mean * Matrices.dot(seen, direction));
            for (int j = 0; j <= i; j++) {
                precision[i][j] += scale
                        * Math.sqrt(parts.get(j).variance())
                        * Matrices.dot(seen, parts.get(j).direction());
            }
        }
        Whitener posterior = new Whitener(precision);
        double logRatio = mean * (evidence - mean * information / 2)
                + (posterior.distance(pull) - posterior.logDeterminant()) / 2;
        return new Fit(since.onset(), logRatio, size, 1 / Math.sqrt(information), parts);
    }
}

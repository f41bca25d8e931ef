package dev.dragwatch.trend.change;

import dev.dragwatch.trend.noise.Weighted;
import java.util.Optional;

/** Finds the step or the drift that best explains a stretch of flights, by generalised likelihood ratio. It only
 * places a change: whether that is beyond chance is for the noise model to say. */
public final class ChangeSearch {
    /** Fewer flights than this may be one day's wrong load sheets. */
    public static final int FEWEST = 3;

    /** A score below this is everyday noise, and not worth a search for drifts. */
    private static final double NOTEWORTHY = 2.8;

    private static final int SHORTEST_DRIFT = 16;
    private static final int DRIFT_STRIDE = 3;

    /** What a drift must add to a step's squared score, for its extra freedom. */
    private static final double DRIFT_PENALTY = 5;

    private final Weighted series;

    // Running sums of weight and value, which give any step's score in constant time.
    private final double[] w;
    private final double[] wy;

    /** The same with the index, for drifts. Few searches get that far. */
    private record Moments(double[] wi, double[] wii, double[] wiy) {}

    /** Which changes are looked for. */
    public enum Direction {
        UP,
        DOWN,
        EITHER;

        double along(double score) {
            return this == UP ? score : this == DOWN ? -score : Math.abs(score);
        }
    }

    ChangeSearch(Weighted series) {
        this.series = series;
        w = new double[series.size() + 1];
        wy = new double[w.length];
        double weights = 0;
        double values = 0;
        for (int i = 0; i < w.length - 1; i++) {
            weights += series.weight(i);
            values += series.weight(i) * (series.value(i) - series.value(0));
            w[i + 1] = weights;
            wy[i + 1] = values;
        }
    }

    private Moments moments() {
        double[] wi = new double[w.length];
        double[] wii = new double[w.length];
        double[] wiy = new double[w.length];
        for (int i = 0; i < w.length - 1; i++) {
            double weight = series.weight(i);
            wi[i + 1] = wi[i] + weight * i;
            wii[i + 1] = wii[i] + weight * i * i;
            wiy[i + 1] = wiy[i] + weight * i * (series.value(i) - series.value(0));
        }
        return new Moments(wi, wii, wiy);
    }

    /** The best step with at least so many values on each side, unless all are plainly noise. */
    Optional<Change> bestStep(int from, int to, int fewestBefore, int fewestAfter, Direction direction) {
        int bestStart = -1;
        double best = NOTEWORTHY;
        double total = w[to] - w[from];
        double sum = wy[to] - wy[from];
        for (int start = from + fewestBefore; start <= to - fewestAfter; start++) {
            double after = w[to] - w[start];
            double excess = (wy[to] - wy[start]) * total - after * sum;
            // The score's square, multiplied out: most steps are ruled out with no division and no root.
            if (excess * excess > best * best * after * (total - after) * total
                    && direction.along(score(from, to, start)) > best) {
                best = direction.along(score(from, to, start));
                bestStart = start;
            }
        }
        return bestStart < 0
                ? Optional.empty()
                : Optional.of(new Change(from, to, bestStart, bestStart, score(from, to, bestStart)));
    }

    /** The best change with at least {@code fewestBefore} flights before it, unless all are plainly noise. */
    public Optional<Change> best(int from, int to, int fewestBefore, Direction direction) {
        Change step = bestStep(from, to, fewestBefore, FEWEST, direction).orElse(null);
        if (step == null) {
            return Optional.empty();
        }
        Moments moments = moments();
        int bestStart = step.start();
        int bestEnd = bestStart;
        double best = Math.sqrt(step.score() * step.score() + DRIFT_PENALTY);
        for (int start = from + fewestBefore; start < to - SHORTEST_DRIFT; start += DRIFT_STRIDE) {
            for (int end = to - 1; end >= start + SHORTEST_DRIFT; end -= DRIFT_STRIDE) {
                double score = direction.along(score(from, to, start, end, moments));
                if (score > best) {
                    best = score;
                    bestStart = start;
                    bestEnd = end;
                }
            }
        }
        double score = bestEnd == bestStart
                ? Math.copySign(best, step.score())
                : Math.copySign(Math.sqrt(best * best - DRIFT_PENALTY), score(from, to, bestStart, bestEnd, moments));
        return Optional.of(new Change(from, to, bestStart, bestEnd, score));
    }

    /** Of a step. */
    private double score(int from, int to, int start) {
        return score(from, to, w[to] - w[start], w[to] - w[start], wy[to] - wy[start]);
    }

    /** Of a drift. */
    private double score(int from, int to, int start, int end, Moments moments) {
        double zero = start - 1.0;
        double perFlight = 1 / (end - zero);
        double weight = w[end] - w[start];
        double index = moments.wi()[end] - moments.wi()[start];
        double squares = moments.wii()[end] - moments.wii()[start];
        double products = moments.wiy()[end] - moments.wiy()[start];
        double after = w[to] - w[end];
        return score(
                from,
                to,
                after + (index - zero * weight) * perFlight,
                after + (squares - 2 * zero * index + zero * zero * weight) * perFlight * perFlight,
                wy[to] - wy[end] + (products - zero * (wy[end] - wy[start])) * perFlight);
    }

    /** Of a shape h, from the weighted sums of h, its square, and its product with the values. */
    private double score(int from, int to, double wh, double whh, double why) {
        double total = w[to] - w[from];
        return (why - wh * (wy[to] - wy[from]) / total) / Math.sqrt(whh - wh * wh / total);
    }
}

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

    // Running sums of weight, value and index, which give any shape's score in constant time.
    private final double[] w;
    private final double[] wy;
    private final double[] wi;
    private final double[] wii;
    private final double[] wiy;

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
        int n = series.size();
        w = new double[n + 1];
        wy = new double[n + 1];
        wi = new double[n + 1];
        wii = new double[n + 1];
        wiy = new double[n + 1];
        for (int i = 0; i < n; i++) {
            double weight = series.weight(i);
            double y = series.value(i) - series.value(0);
            w[i + 1] = w[i] + weight;
            wy[i + 1] = wy[i] + weight * y;
            wi[i + 1] = wi[i] + weight * i;
            wii[i + 1] = wii[i] + weight * i * i;
            wiy[i + 1] = wiy[i] + weight * i * y;
        }
    }

    /** The best step with at least so many values on each side, unless all are plainly noise. */
    Optional<Change> bestStep(int from, int to, int fewestBefore, int fewestAfter, Direction direction) {
        int bestStart = -1;
        double best = NOTEWORTHY;
        for (int start = from + fewestBefore; start <= to - fewestAfter; start++) {
            double score = direction.along(score(from, to, start, start));
            if (score > best) {
                best = score;
                bestStart = start;
            }
        }
        return bestStart < 0
                ? Optional.empty()
                : Optional.of(new Change(from, to, bestStart, bestStart, score(from, to, bestStart, bestStart)));
    }

    /** The best change with at least {@code fewestBefore} flights before it, unless all are plainly noise. */
    public Optional<Change> best(int from, int to, int fewestBefore, Direction direction) {
        Change step = bestStep(from, to, fewestBefore, FEWEST, direction).orElse(null);
        if (step == null) {
            return Optional.empty();
        }
        int bestStart = step.start();
        int bestEnd = bestStart;
        double best = Math.sqrt(step.score() * step.score() + DRIFT_PENALTY);
        for (int start = from + fewestBefore; start < to - SHORTEST_DRIFT; start += DRIFT_STRIDE) {
            for (int end = to - 1; end >= start + SHORTEST_DRIFT; end -= DRIFT_STRIDE) {
                double score = direction.along(score(from, to, start, end));
                if (score > best) {
                    best = score;
                    bestStart = start;
                    bestEnd = end;
                }
            }
        }
        double strength = bestEnd == bestStart ? best : Math.sqrt(best * best - DRIFT_PENALTY);
        return Optional.of(
                new Change(from, to, bestStart, bestEnd, Math.copySign(strength, score(from, to, bestStart, bestEnd))));
    }

    private double score(int from, int to, int start, int end) {
        double wh = w[to] - w[end];
        double whh = wh;
        double why = wy[to] - wy[end];
        if (end > start) {
            double zero = start - 1.0;
            double length = end - zero;
            double weight = w[end] - w[start];
            double index = wi[end] - wi[start];
            wh += (index - zero * weight) / length;
            whh += (wii[end] - wii[start] - 2 * zero * index + zero * zero * weight) / (length * length);
            why += (wiy[end] - wiy[start] - zero * (wy[end] - wy[start])) / length;
        }
        double total = w[to] - w[from];
        return (why - wh * (wy[to] - wy[from]) / total) / Math.sqrt(whh - wh * wh / total);
    }
}

package dev.dragwatch.lab.detection;

import dev.dragwatch.performance.estimate.Estimate;
import org.jspecify.annotations.Nullable;

/** How many of some trials came out one way. */
public record Share(int hits, int trials) {
    public static final Share NONE = new Share(0, 0);

    public static Share of(boolean hit) {
        return new Share(hit ? 1 : 0, 1);
    }

    static Share covering(@Nullable Estimate estimate, double truthPct) {
        return of(estimate != null && estimate.lowPct() <= truthPct && truthPct <= estimate.highPct());
    }

    public Share plus(Share other) {
        return new Share(hits + other.hits, trials + other.trials);
    }

    public double pct() {
        return 100.0 * hits / trials;
    }
}

package dev.dragwatch.performance.estimate;

import dev.dragwatch.performance.filter.Measure;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A change in fuel, in percent, with its 95 % interval. Positive means more fuel. */
public record Estimate(double pct, double lowPct, double highPct) {
    public static final double NORMAL_95 = 1.96;

    /** From the logarithm of a ratio. */
    public static Estimate of(Measure log) {
        return new Estimate(percent(log.value()), percent(log.bound(-NORMAL_95)), percent(log.bound(NORMAL_95)));
    }

    public static @Nullable Estimate ofNullable(@Nullable Measure log) {
        return log == null ? null : of(log);
    }

    /** From a fall in the logarithm, as a share of the fuel before it. It is a change with the other sign, so the two never disagree. */
    public static Estimate saving(Measure fall) {
        return of(fall.times(-1)).negated();
    }

    public Estimate plus(double points) {
        return new Estimate(pct + points, lowPct + points, highPct + points);
    }

    public Estimate negated() {
        return new Estimate(-pct, -highPct, -lowPct);
    }

    public static double percent(double log) {
        return 100 * StrictMath.expm1(log);
    }

    /** To a tenth of a point, with its interval. */
    public String describe() {
        return String.format(Locale.ROOT, "%+.1f %% (95 %% interval %+.1f to %+.1f)", pct, lowPct, highPct)
                .replace("-0.0", "0.0")
                .replace("+0.0", "0.0");
    }
}

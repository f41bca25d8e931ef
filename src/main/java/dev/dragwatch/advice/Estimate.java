package dev.dragwatch.advice;

/** A change in fuel, in percent, with its 95 % interval. Positive means more fuel. */
public record Estimate(double pct, double lowPct, double highPct) {
    private static final double NORMAL_95 = 1.96;

    /** From the logarithm of a ratio, and its standard error. */
    static Estimate ofLog(double log, double error) {
        return new Estimate(percent(log), percent(log - NORMAL_95 * error), percent(log + NORMAL_95 * error));
    }

    static double percent(double log) {
        return 100 * StrictMath.expm1(log);
    }
}

package dev.dragwatch.trend.curve;

/** What is assumed of errors in recorded weight, which are most of the scatter of fuel and cannot be measured. */
public final class WeightError {
    /** Their share of the variance of a usual flight's fuel. */
    private static final double USUAL_SHARE = 0.6;

    /** How much of the correction for their bias in the fuel's slopes counts as uncertain. */
    static final double BIAS_UNCERTAINTY = 0.5;

    /** A percent of weight moves fuel by 0.9 %, so the weight's own variance is this much larger than its effect's. */
    private static final double PER_FUEL_VARIANCE = 1.25;

    /** The largest s.d. that load sheets are known for. */
    private static final double LARGEST = 0.008;

    private WeightError() {}

    static double variance(double fuelVariance) {
        return Math.min(USUAL_SHARE * PER_FUEL_VARIANCE * fuelVariance, LARGEST * LARGEST);
    }

    /** A flight's variance over the usual one, where a wrong weight matters {@code ratio} times as much as usual. */
    public static double relativeVariance(double ratio) {
        return 1 - USUAL_SHARE + USUAL_SHARE * ratio * ratio;
    }
}

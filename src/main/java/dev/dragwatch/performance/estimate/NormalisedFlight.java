package dev.dragwatch.performance.estimate;

import java.time.Instant;
import java.util.Arrays;

/**
 * One flight's fuel, from what was measured to what it says of its tail, as known at the end of its day. Sizes are logarithms of ratios.
 *
 * @param raw against the book
 * @param route what its route added
 * @param sensors what wrong readings added
 * @param fuel what remains without those and without its conditions: its tail's level from the fleet baseline, and its own error
 * @param engines the same for each engine's own flow; empty without a gauge
 * @param weight from 0 for a wild flight, to 1
 * @param surprise its fuel less what was predicted for it, in that prediction's standard deviations
 */
public record NormalisedFlight(
        Instant start,
        double raw,
        double route,
        double sensors,
        double fuel,
        double[] engines,
        double weight,
        double surprise) {
    /** NaN without a gauge. */
    public double airframe() {
        return fuel - Arrays.stream(engines).average().orElse(Double.NaN);
    }

    /** In percent, such that the raw deviation and the three corrections add up to what remains. */
    public double conditionsCorrectionPct() {
        return Estimate.percent(fuel + sensors + route) - Estimate.percent(raw);
    }

    public double routeCorrectionPct() {
        return Estimate.percent(fuel + sensors) - Estimate.percent(fuel + sensors + route);
    }

    public double sensorsCorrectionPct() {
        return Estimate.percent(fuel) - Estimate.percent(fuel + sensors);
    }
}

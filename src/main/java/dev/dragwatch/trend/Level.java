package dev.dragwatch.trend;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * A weighted mean of flights in every channel, or a difference of such means, without what routes and the fleet share.
 * It keeps the flights' conditions beside their raw values, so a baseline stored years ago and today's flights are
 * always normalised by the same curves.
 */
public final class Level implements Serializable {
    final double[] raw;
    final Terms terms;
    final PowerGauge gauge;
    final Exposure exposure;

    /** How much of each of the {@link NoiseModel}'s covariances is left in the mean. */
    public record Exposure(double own, double onKnownRoutes, double onUnknownRoutes) implements Serializable {
        public Exposure plus(Exposure other) {
            return new Exposure(
                    own + other.own, onKnownRoutes + other.onKnownRoutes, onUnknownRoutes + other.onUnknownRoutes);
        }

        Exposure times(double factor) {
            return new Exposure(own * factor, onKnownRoutes * factor, onUnknownRoutes * factor);
        }
    }

    Level(double[] raw, Terms terms, PowerGauge gauge, Exposure exposure) {
        this.raw = raw;
        this.terms = terms;
        this.gauge = gauge;
        this.exposure = exposure;
    }

    /** Values that are already normalised. */
    public static Level of(double[] values, PowerGauge gauge, Exposure exposure) {
        return new Level(values, new Terms((values.length - Channel.FLOW_1.index) / 2), gauge, exposure);
    }

    /** The mean of levels whose errors are independent. */
    static Level mean(List<Level> levels) {
        Level sum = levels.stream().reduce(Level::plus).orElseThrow();
        double share = 1.0 / levels.size();
        return sum.combine(share, sum, 0, sum.exposure.times(share * share));
    }

    public PowerGauge gauge() {
        return gauge;
    }

    public boolean has(Channel channel) {
        return Double.isFinite(raw[channel.index]);
    }

    /** Less a level whose error is independent of this one's. */
    public Level minus(Level other) {
        return combine(1, other, -1, exposure.plus(other.exposure));
    }

    /** Plus a level whose error is independent of this one's. */
    public Level plus(Level other) {
        return combine(1, other, 1, exposure.plus(other.exposure));
    }

    /** Half-way to another reading of the same flights, with the larger error of the two. */
    public Level halfwayTo(Level other) {
        return combine(0.5, other, 0.5, exposure.own() > other.exposure.own() ? exposure : other.exposure);
    }

    /** As if no error lasted. */
    public Level withOwnErrorsOnly() {
        return new Level(raw, terms, gauge, new Exposure(exposure.own(), 0, 0));
    }

    public Level widened(double factor) {
        return new Level(raw, terms, gauge, exposure.times(factor * factor));
    }

    /** Splits by different gauges do not compare. */
    private Level combine(double weight, Level other, double otherWeight, Exposure combined) {
        double[] sum = new double[raw.length];
        Arrays.setAll(
                sum,
                i -> i >= Channel.AIRFRAME.index && gauge != other.gauge
                        ? Double.NaN
                        : weight * raw[i] + otherWeight * other.raw[i]);
        return new Level(sum, terms.combine(weight, other.terms, otherWeight), gauge, combined);
    }
}

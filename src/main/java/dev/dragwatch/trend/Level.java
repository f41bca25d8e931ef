package dev.dragwatch.trend;

import java.io.Serializable;
import java.util.List;

/**
 * A weighted mean of flights, or a difference of such means. It keeps the flights' conditions beside their raw value,
 * so a baseline stored years ago and today's flights are always normalised by the same curves.
 */
public final class Level implements Serializable {
    public final double raw;
    public final Terms terms;

    /** The standard error from the flights' own scatter. */
    public final double noise;

    public Level(double raw, Terms terms, double noise) {
        this.raw = raw;
        this.terms = terms;
        this.noise = noise;
    }

    /** Less a level whose scatter is independent of this one's. */
    public Level minus(Level other) {
        return combine(other, -1, StrictMath.hypot(noise, other.noise));
    }

    /** Plus a level whose scatter is independent of this one's. */
    public Level plus(Level other) {
        return combine(other, 1, StrictMath.hypot(noise, other.noise));
    }

    /** The share of some of an aircraft's engines in its fuel. Their scatter is common: the fuel and the bleed. */
    public static Level ofEngines(List<Level> levels, int engines) {
        return levels.stream()
                .reduce((sum, each) -> sum.combine(each, 1, sum.noise + each.noise))
                .orElseThrow()
                .times(1.0 / engines);
    }

    public Level times(double factor) {
        Terms scaled = new Terms();
        scaled.add(terms, factor);
        return new Level(raw * factor, scaled, noise * Math.abs(factor));
    }

    public Level widened(double factor) {
        return new Level(raw, terms, noise * factor);
    }

    private Level combine(Level other, double sign, double combinedNoise) {
        Terms sum = new Terms();
        sum.add(terms, 1);
        sum.add(other.terms, sign);
        return new Level(raw + sign * other.raw, sum, combinedNoise);
    }
}

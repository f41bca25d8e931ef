package dev.dragwatch.phases;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The time and the metered fuel of a flight's phases.
 *
 * @param parts only those that were recorded from their start to their end. Taxi needs both its parts
 * @param fuel from take-off to landing; NaN unless all of that was recorded
 */
public record Trip(Map<Phase, Burn> parts, double fuel) {

    /** That of a result from before release 1.3.0. */
    public static final Trip UNKNOWN = new Trip(Map.of(), Double.NaN);

    /** One phase's. */
    public record Burn(int seconds, double fuel) {}

    public Trip {
        parts = Collections.unmodifiableMap(new TreeMap<>(parts));
    }

    /** NaN for a phase that it lacks. */
    public double fuelOf(Phase phase) {
        Burn burn = parts.get(phase);
        return burn == null ? Double.NaN : burn.fuel;
    }

    public double secondsOf(Phase phase) {
        Burn burn = parts.get(phase);
        return burn == null ? Double.NaN : burn.seconds;
    }
}

package dev.dragwatch.factors;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.input.Require;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How factors are published.
 *
 * @param defaultPct the least factor of a tail with too few flights, or none lately
 * @param anchors by type designator
 */
public record FactorSettings(Smoothing smoothing, double defaultPct, Map<String, Anchor> anchors) {
    public static final FactorSettings DEFAULTS = new FactorSettings(Smoothing.NIGHTLY, 2.0, Map.of());

    public FactorSettings {
        Require.between("default-pct", defaultPct, -9.9, 9.9);
        SortedMap<String, Anchor> byDesignator = new TreeMap<>();
        anchors.forEach((name, anchor) -> Require.that(
                byDesignator.put(AircraftTypes.normalise(name), anchor) == null,
                "anchors has " + name + " twice. Keep one"));
        anchors = Collections.unmodifiableSortedMap(byDesignator);
    }

    Anchor anchor(String designator) {
        return anchors.getOrDefault(AircraftTypes.normalise(designator), new Anchor(null, null));
    }

    /** Where a type's fleet baseline lies in the airline's planning model; a part that is left out is zero. */
    public record Anchor(@Nullable Double dragPct, @Nullable Double fuelFlowPct) {
        public Anchor {
            Require.between("drag-pct", Objects.requireNonNullElse(dragPct, 0.0), -20, 20);
            Require.between("fuel-flow-pct", Objects.requireNonNullElse(fuelFlowPct, 0.0), -20, 20);
        }
    }

    /** When a factor may change. */
    public enum Smoothing {
        /** Any night on which the estimate has really moved. */
        NIGHTLY,
        /** On the first of the month, to the mean of the last three months, rounded up. */
        MONTHLY
    }
}

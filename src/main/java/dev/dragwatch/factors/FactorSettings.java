package dev.dragwatch.factors;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.input.Require;
import dev.dragwatch.phases.Phase;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How factors are published.
 *
 * @param defaultPct the least factor of a tail with too few flights, or none lately
 * @param anchors by type designator, or by that and a variant after a hyphen
 * @param largestFallPct a factor further under its tail's trusted level is held, unless something explains it
 * @param largestFirstGapPct so is a first factor further under its sisters'
 * @param floorPct and a first factor under this
 * @param warnWithoutAnchor whether relative factors have a warning in the file that is imported. Importers may refuse such rows, so only a new home asks for it
 */
public record FactorSettings(
        Smoothing smoothing,
        double defaultPct,
        Map<String, Anchor> anchors,
        double largestFallPct,
        double largestFirstGapPct,
        double floorPct,
        boolean warnWithoutAnchor) {
    public static final FactorSettings DEFAULTS =
            new FactorSettings(Smoothing.NIGHTLY, 2.0, Map.of(), 1.5, 4, -3, false);

    public FactorSettings {
        Require.between("default-pct", defaultPct, -9.9, 9.9);
        Require.between("largest-fall-pct", largestFallPct, 0.5, 100);
        Require.between("largest-first-gap-pct", largestFirstGapPct, 1, 100);
        Require.between("floor-pct", floorPct, -9.9, 9.9);
        SortedMap<String, Anchor> byDesignator = new TreeMap<>();
        anchors.forEach((name, anchor) -> Require.that(
                byDesignator.put(AircraftTypes.normalise(name), anchor) == null,
                "anchors has " + name + " twice. Keep one"));
        anchors = Collections.unmodifiableSortedMap(byDesignator);
    }

    /** For the cruise: a variant's own, or else its type's; null with neither. */
    public @Nullable Anchor anchor(Subfleet subfleet) {
        return anchorsOf(subfleet)
                .filter(Anchor::isForCruise)
                .map(each -> Anchor.of(
                        Objects.requireNonNullElse(each.dragPct, 0.0),
                        Objects.requireNonNullElse(each.fuelFlowPct, 0.0)))
                .findFirst()
                .orElse(null);
    }

    /** The same for another phase. */
    public Optional<Double> anchorPct(Subfleet subfleet, Phase phase) {
        return anchorsOf(subfleet)
                .flatMap(each -> Stream.ofNullable(each.of(phase)))
                .findFirst();
    }

    private Stream<Anchor> anchorsOf(Subfleet subfleet) {
        return Stream.of(AircraftTypes.normalise(subfleet.name()), subfleet.designator())
                .flatMap(name -> Stream.ofNullable(anchors.get(name)));
    }

    /** Where a type's fleet baseline lies in the airline's planning model; a part of the cruise's that is left out is zero. */
    public record Anchor(
            @Nullable Double dragPct,
            @Nullable Double fuelFlowPct,
            @Nullable Double climbPct,
            @Nullable Double descentPct,
            @Nullable Double holdPct,
            @Nullable Double taxiPct) {

        /** For the cruise alone. */
        public static Anchor of(double dragPct, double fuelFlowPct) {
            return new Anchor(dragPct, fuelFlowPct, null, null, null, null);
        }

        /** Null for a phase that it leaves out. */
        public @Nullable Double of(Phase phase) {
            return switch (phase) {
                case CLIMB -> climbPct;
                case DESCENT -> descentPct;
                case HOLDING -> holdPct;
                case TAXI -> taxiPct;
                case CRUISE, APPROACH -> null;
            };
        }

        /** One that names only other phases leaves the cruise to a table or the flight log. */
        boolean isForCruise() {
            return dragPct != null
                    || fuelFlowPct != null
                    || Stream.of(Phase.values()).allMatch(phase -> of(phase) == null);
        }

        public Anchor {
            Require.between("climb-pct", Objects.requireNonNullElse(climbPct, 0.0), -20, 20);
            Require.between("descent-pct", Objects.requireNonNullElse(descentPct, 0.0), -50, 50);
            Require.between("hold-pct", Objects.requireNonNullElse(holdPct, 0.0), -20, 20);
            Require.between("taxi-pct", Objects.requireNonNullElse(taxiPct, 0.0), -50, 50);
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

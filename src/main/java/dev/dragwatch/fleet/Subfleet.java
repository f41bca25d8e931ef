package dev.dragwatch.fleet;

import dev.dragwatch.aero.AircraftType;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The tails of one type and variant, which share their curves and their baseline.
 *
 * @param variant as its first tail spells it; blank for the tails that list none
 * @param others the keys of the type's tails of other variants
 */
public record Subfleet(
        String designator, String variant, AircraftType type, List<Aircraft> aircraft, Set<String> others) {
    /** A type with no variants. */
    public static Subfleet of(List<Aircraft> aircraft) {
        return new Subfleet(aircraft.get(0).designator(), "", aircraft.get(0).type(), aircraft, Set.of());
    }

    /** Such as {@code A321} or {@code A321-IAE}. */
    public String name() {
        return variant.isEmpty() ? designator : designator + "-" + variant;
    }

    /** Picks this subfleet's flights among its type's. Those of tails that are no longer listed count with no variant. */
    public Predicate<String> tails() {
        Set<String> keys = aircraft.stream().map(Aircraft::key).collect(Collectors.toSet());
        return tail -> variant.isEmpty()
                ? others.isEmpty() || !others.contains(Fleet.key(tail))
                : keys.contains(Fleet.key(tail));
    }

    /** A text that changes when {@link #tails} does. */
    public String membership() {
        return name()
                + (variant.isEmpty() ? others.stream() : aircraft.stream().map(Aircraft::key))
                        .sorted()
                        .toList();
    }
}

package dev.dragwatch.fleet;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Which of one tail's load sheets count. The highest edition for a departure does, and then the one that a later run read.
 *
 * @param standing by departure. Several that differ contradict each other, and then none is used
 */
public record SheetEditions(NavigableMap<Long, List<Sheet>> standing) {

    /** No two legs depart this close together, so a lower edition there is for the same flight. */
    private static final long SAME_FLIGHT_MS = Duration.ofMinutes(30).toMillis();

    /**
     * A stored sheet.
     *
     * @param departure in milliseconds
     * @param run rises with the run that first read it
     */
    public record Sheet(long id, long departure, double mass, int edition, long run) {}

    public static SheetEditions of(List<Sheet> sheets) {
        Comparator<Sheet> rank = Comparator.comparingInt(Sheet::edition).thenComparingLong(Sheet::run);
        NavigableMap<Long, List<Sheet>> best =
                sheets.stream().collect(Collectors.groupingBy(Sheet::departure, TreeMap::new, Collectors.toList()));
        best.replaceAll((departure, own) -> {
            Sheet top = Collections.max(own, rank);
            return own.stream().filter(sheet -> rank.compare(sheet, top) == 0).toList();
        });
        NavigableMap<Long, List<Sheet>> standing = new TreeMap<>(best);
        standing.values()
                .removeIf(own ->
                        best
                                .subMap(own.get(0).departure - SAME_FLIGHT_MS, own.get(0).departure + SAME_FLIGHT_MS)
                                .values()
                                .stream()
                                .anyMatch(near -> near.get(0).edition > own.get(0).edition));
        return new SheetEditions(standing);
    }

    /** Whether no other sheet has replaced it. */
    public boolean stands(Sheet sheet) {
        return standing.getOrDefault(sheet.departure, List.of()).contains(sheet);
    }

    /** One that stands for the same departure, with another mass. A kilogram is the rounding of pounds. */
    public Optional<Sheet> rival(Sheet sheet) {
        return standing.getOrDefault(sheet.departure, List.of()).stream()
                .filter(other -> Math.abs(other.mass - sheet.mass) > 1)
                .findFirst();
    }

    /** Empty where the sheets contradict each other. */
    public Optional<Double> mass(long departure) {
        return standing.getOrDefault(departure, List.of()).stream()
                .limit(1)
                .filter(sheet -> rival(sheet).isEmpty())
                .map(Sheet::mass)
                .findFirst();
    }
}

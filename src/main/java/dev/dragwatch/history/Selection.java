package dev.dragwatch.history;

import dev.dragwatch.history.store.Cells;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The stored flights to estimate again.
 *
 * @param tailKeys as {@link dev.dragwatch.fleet.Fleet#key} gives them; empty for every tail
 * @param from the first day on which a flight began, or null
 * @param to the last such day, or null
 */
public record Selection(
        Set<String> tailKeys,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {
    /** Whether it may have any of a tail's flights, whose first and last starts are given. */
    boolean includes(String tailKey, List<Instant> starts) {
        return (tailKeys.isEmpty() || tailKeys.contains(tailKey))
                && (from == null || starts.stream().anyMatch(start -> start.toEpochMilli() >= Cells.startOf(from)))
                && (to == null
                        || starts.stream().anyMatch(start -> start.toEpochMilli() < Cells.startOf(to.plusDays(1))));
    }
}

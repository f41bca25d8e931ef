package dev.dragwatch.history;

import dev.dragwatch.history.store.Cells;
import java.time.Instant;
import java.time.LocalDate;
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
    boolean includes(KnownFile known) {
        Instant start = known.start();
        return (tailKeys.isEmpty() || tailKeys.contains(known.tailKey()))
                && (from == null || (start != null && start.toEpochMilli() >= Cells.startOf(from)))
                && (to == null || (start != null && start.toEpochMilli() < Cells.startOf(to.plusDays(1))));
    }
}

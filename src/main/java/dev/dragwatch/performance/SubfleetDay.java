package dev.dragwatch.performance;

import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.model.FlownFlight;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * All that one day brings a subfleet. It may be given in any order, and with known items that do not last on that day.
 *
 * @param flights in order of time, as is {@code work}
 * @param items those that last
 */
public record SubfleetDay(
        LocalDate date, List<FlownFlight> flights, List<MaintenanceEvent> work, List<KnownItem> items) {
    /** The days that a subfleet has been through, for a replay. */
    public interface Past {
        SubfleetDay day(LocalDate date);

        /** The latest snapshot that was stored at the end of a day that is {@code usable}. With none, a replay begins on the first day. */
        default Optional<Iterable<byte[]>> snapshot(Predicate<LocalDate> usable) {
            return Optional.empty();
        }
    }

    public SubfleetDay {
        flights = flights.stream().sorted(FlownFlight.ORDER).toList();
        work = work.stream()
                .sorted(Comparator.comparing(MaintenanceEvent::time).thenComparing(MaintenanceEvent::toString))
                .toList();
        items = items.stream().filter(item -> item.lastsOn(date)).toList();
    }

    long number() {
        return date.toEpochDay();
    }
}

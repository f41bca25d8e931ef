package dev.dragwatch.fleet;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A row of known-items.csv: something that an aircraft is known to carry, such as an item of its configuration deviation list.
 *
 * @param tail as fleet.csv spells it
 * @param until its last day; null while that is not known
 * @param bookPct the fuel that it should cost
 * @param planned whether flight planning adds that penalty itself
 */
public record KnownItem(
        String tail, LocalDate from, @Nullable LocalDate until, String item, double bookPct, boolean planned) {
    public boolean lastsOn(LocalDate date) {
        return !date.isBefore(from) && (until == null || !date.isAfter(until));
    }

    /** As it stood while it lasted. Filling in its last day does not make it another item. */
    public KnownItem unended() {
        return new KnownItem(tail, from, null, item, bookPct, planned);
    }

    /** As far as it bears on the days up to a date. Empty if it begins later. */
    public Optional<KnownItem> asKnownOn(LocalDate date) {
        return from.isAfter(date) ? Optional.empty() : Optional.of(lastsOn(date) ? unended() : this);
    }

    KnownItem named(String other) {
        return new KnownItem(tail, from, until, other, bookPct, planned);
    }
}

package dev.dragwatch.factors;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A factor that the fuel system was given, and what the gate knew of it.
 *
 * @param date the business date on which it was published, or found in the live file
 * @param shown the day on which the flights gave it, or from which an override asked for it
 * @param trusted the tail's trusted level from then on; null where it had none, or the gate did not pass it
 * @param confirmed what its latest flights gave, or any higher factor since. Paper alone cannot go far under this. Null where the gate did not say
 * @param hold null unless the gate held it
 */
public record PublishedFactor(
        LocalDate date,
        Factor factor,
        Via via,
        LocalDate shown,
        @Nullable FactorParts trusted,
        @Nullable FactorParts confirmed,
        @Nullable Hold hold) {

    /** How it came into the audit. */
    public enum Via {
        GATE,
        /** An engineer accepted it. It may be held, where a still lower value has not been accepted. */
        DECISION,
        /** It is that of a tail which left the fleet as this one came. */
        PREDECESSOR,
        /** It stood in the live file, and the audit had other values. */
        LIVE_FILE,
        /** From before there was a gate. What that release let fall counts as explained. */
        EARLIER_RELEASE
    }

    /**
     * What was reported as held.
     *
     * @param earlierAccepts the dates of the blank acceptances that were written before anyone could see these values
     */
    public record Hold(FactorParts values, List<LocalDate> earlierAccepts) {}

    /** One that the gate has not ruled on. */
    public static PublishedFactor found(LocalDate date, Factor factor, Via via) {
        return new PublishedFactor(date, factor, via, factor.effective(), null, null, null);
    }

    /** Whether the audit needs no new row for another one. */
    public boolean isSameAs(PublishedFactor other) {
        return factor.isSameAs(other.factor)
                && Objects.equals(hold == null ? null : hold.values, other.hold == null ? null : other.hold.values);
    }

    boolean is(Factor.Basis basis) {
        return factor.basis() == basis;
    }

    /** A hold has a row for each value that it held back. Earlier releases dated any other factor by its flights. */
    LocalDate firstPublished() {
        return is(Factor.Basis.HELD) || factor.effective().isAfter(date) ? factor.effective() : date;
    }

    PublishedFactor with(Factor other) {
        return new PublishedFactor(date, other, via, shown, trusted, confirmed, hold);
    }

    PublishedFactor through(Via other) {
        return new PublishedFactor(date, factor, other, shown, trusted, confirmed, hold);
    }
}

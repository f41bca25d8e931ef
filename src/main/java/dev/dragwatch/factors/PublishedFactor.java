package dev.dragwatch.factors;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A factor that the fuel system was given, and what the gate knew of it.
 *
 * @param date the business date on which it was published, or found in the live file
 * @param trusted the tail's trusted level from then on; null where it had none, or the gate did not pass it
 * @param heldBack what the flights gave, while it was held
 */
public record PublishedFactor(
        LocalDate date,
        Factor factor,
        Via via,
        @Nullable FactorParts trusted,
        @Nullable FactorParts heldBack) {

    /** How it came into the audit. */
    public enum Via {
        GATE,
        /** It stood in the live file, and the audit had other values. */
        LIVE_FILE,
        /** From before there was a gate. What that release let fall counts as explained. */
        EARLIER_RELEASE
    }

    /** Whether the audit needs no new row for another one. */
    public boolean isSameAs(PublishedFactor other) {
        return factor.isSameAs(other.factor) && Objects.equals(heldBack, other.heldBack);
    }

    boolean is(Factor.Basis basis) {
        return factor.basis() == basis;
    }
}

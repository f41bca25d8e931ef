package dev.dragwatch.advice;

import dev.dragwatch.performance.filter.Codec;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What has been done with a recommendation that its status does not say.
 *
 * @param deferredUntil the day on which it comes back, while it is deferred
 * @param failedRepair the day of a repair that did not end it, while it is open
 * @param movedFrom the recommendation that its engine had on the wing before
 */
public record Handling(
        @Nullable LocalDate deferredUntil,
        @Nullable LocalDate failedRepair,
        @Nullable Origin movedFrom) {
    public static final Handling NONE = new Handling(null, null, null);

    /** An earlier recommendation, with the id that it had and the day on which the replay raised it. */
    public record Origin(String id, LocalDate raised) {
        public static final Origin BLANK = new Origin("", LocalDate.EPOCH);

        public Origin record(Codec codec) {
            return new Origin(codec.text(id), codec.date(raised));
        }

        String tail() {
            return id.replaceFirst("-[a-z]+-\\d+$", "");
        }
    }

    Handling from(@Nullable Origin origin) {
        return new Handling(deferredUntil, failedRepair, origin);
    }
}

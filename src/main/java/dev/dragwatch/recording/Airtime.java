package dev.dragwatch.recording;

import java.time.Duration;
import java.time.Instant;

/**
 * When a flight was in the air, which tells its copies in other files whatever their starts.
 *
 * @param cutOff whether its file begins or ends at height
 * @param inDownload whether its start was worked out, as one of a download's flights
 */
public record Airtime(Instant from, Instant to, boolean cutOff, boolean inDownload) {
    /** Two whole files with starts of their own are two flights, even at times that cannot both be true. */
    public boolean isSameFlight(Airtime other) {
        long shared = Math.min(to.getEpochSecond(), other.to.getEpochSecond())
                - Math.max(from.getEpochSecond(), other.from.getEpochSecond());
        return (cutOff || inDownload || other.cutOff || other.inDownload)
                && 2 * shared > Math.min(seconds(), other.seconds());
    }

    public long seconds() {
        return Duration.between(from, to).toSeconds();
    }
}

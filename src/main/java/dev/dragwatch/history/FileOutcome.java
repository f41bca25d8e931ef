package dev.dragwatch.history;

import org.jspecify.annotations.Nullable;

/**
 * What became of a pending file.
 *
 * @param sha256 null when the file could not be opened
 * @param flight null when the file was still changing or has gone, and is left for the next run
 */
public record FileOutcome(
        PendingFile pending,
        @Nullable String sha256,
        @Nullable StoredFlight flight) {
    public static FileOutcome deferred(PendingFile pending) {
        return new FileOutcome(pending, null, null);
    }
}

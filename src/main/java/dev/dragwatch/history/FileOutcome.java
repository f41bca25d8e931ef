package dev.dragwatch.history;

import dev.dragwatch.recording.Airtime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a pending file.
 *
 * @param sha256 null when the file could not be opened
 * @param flights empty when the file was still changing or has gone, and is left for the next run
 * @param asListed false when the reader found the file gone, or with another size or time
 */
public record FileOutcome(PendingFile pending, @Nullable String sha256, List<Part> flights, boolean asListed) {
    /** The ids of files are this far apart, since each of their flights takes one. */
    public static final int MOST_FLIGHTS = 100_000;

    /** One flight. {@code content} is a digest that is the same for it in any copy of its file. */
    public record Part(
            StoredFlight flight,
            @Nullable String content,
            @Nullable Airtime airtime) {}

    public FileOutcome(PendingFile pending, @Nullable String sha256, List<Part> flights) {
        this(pending, sha256, flights, true);
    }

    public static FileOutcome deferred(PendingFile pending) {
        return new FileOutcome(pending, null, List.of());
    }

    public static FileOutcome different(PendingFile pending) {
        return new FileOutcome(pending, null, List.of(), false);
    }
}

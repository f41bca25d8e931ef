package dev.dragwatch.history;

import dev.dragwatch.recording.Airtime;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What became of a pending file.
 *
 * @param sha256 null when the file could not be opened
 * @param flights null when the file was still changing or has gone, and is left for the next run
 * @param asListed false when the reader found the file gone, or with another size or time
 */
public record FileOutcome(
        PendingFile pending,
        @Nullable String sha256,
        @Nullable Flights flights,
        boolean asListed) {
    /** The ids of files are this far apart, since each of their flights and cruise reports takes one. */
    public static final int MOST_FLIGHTS = 2_000_000;

    /** One flight. {@code content} is a digest that is the same for it in any copy of its file; null for a cruise report. */
    public record Part(
            StoredFlight flight,
            @Nullable String content,
            @Nullable Airtime airtime) {}

    /** A file's flights, which may be too many to hold in memory. */
    public interface Flights {
        /** Gives each in turn. False if they had to be read again, and the file has changed. */
        boolean forEach(Consumer<Part> each);
    }

    public static FileOutcome of(PendingFile pending, @Nullable String sha256, List<Part> flights) {
        return new FileOutcome(
                pending,
                sha256,
                each -> {
                    flights.forEach(each);
                    return true;
                },
                true);
    }

    public static FileOutcome deferred(PendingFile pending) {
        return new FileOutcome(pending, null, null, true);
    }

    public static FileOutcome different(PendingFile pending) {
        return new FileOutcome(pending, null, null, false);
    }
}

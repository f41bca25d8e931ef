package dev.dragwatch.recording;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Notes on a flight whose date cannot be right, as when a recorder's clock is spoofed or has lost its battery. */
public final class DoubtfulStart {
    /** A flight this long before all its tail's others is no part of a backfill. */
    public static final Duration LONG_BEFORE = Duration.ofDays(2 * 365);

    /** Time zones, and clocks that are a little off. */
    private static final Duration LEEWAY = Duration.ofDays(2);

    private static final String OPENING = "The start date ";
    private static final String REMEDY = " Check the recorder's clock, and correct the file's name or its start time.";

    private DoubtfulStart() {}

    /** A run for a past date rightly reads later flights, so the time of the file's writing counts as well as the present. */
    public static List<String> inTheFuture(@Nullable Instant start, Instant present, Instant written) {
        return start != null && start.isAfter(present.plus(LEEWAY)) && start.isAfter(written.plus(LEEWAY))
                ? List.of(OPENING + day(start) + " is in the future, and the flight counts for nothing until then."
                        + REMEDY)
                : List.of();
    }

    public static String longBefore(Instant start) {
        return OPENING + day(start) + " is years before the tail's other flights." + REMEDY;
    }

    public static Optional<String> among(List<String> notes) {
        return notes.stream().filter(note -> note.startsWith(OPENING)).findFirst();
    }

    private static LocalDate day(Instant start) {
        return LocalDate.ofInstant(start, ZoneOffset.UTC);
    }
}

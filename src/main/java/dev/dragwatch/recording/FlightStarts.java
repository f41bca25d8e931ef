package dev.dragwatch.recording;

import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.mapping.IdentityChannels;
import dev.dragwatch.recording.repair.FlightSplitter.Span;
import dev.dragwatch.recording.time.RecordedClock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates the flights of one file, which must be given in their order. */
final class FlightStarts {
    private static final Duration DAY = Duration.ofDays(1);

    private final @Nullable LocalDate namedDay;
    private @Nullable Instant start;

    // The start in an archive's name dates frames, but can be the start of only one of its entries.
    private @Nullable Instant archiveStart;
    private boolean firstInArchive;

    private @Nullable Instant lastLanding;

    /** {@code airtime} is null for one that never took off. */
    record Dated(Instant start, @Nullable Airtime airtime) {}

    FlightStarts(NamePatterns.Identity named) {
        start = named.start();
        namedDay = named.day();
    }

    void inArchiveOf(@Nullable Instant named, boolean first) {
        archiveStart = named;
        firstInArchive = first;
    }

    /** What a file says of itself counts before its name. */
    void statedBy(Source source) {
        start = source.start() == null ? start : source.start();
    }

    /** Of the file, by its name or its attributes. */
    @Nullable
    Instant start() {
        return start;
    }

    /** The same, or else its archive's. */
    @Nullable
    Instant roughStart() {
        return start == null ? archiveStart : start;
    }

    boolean hasFlown() {
        return lastLanding != null;
    }

    /** Of the next flight. Empty where nothing dates it. */
    Optional<Dated> next(Source source, IdentityChannels identity, Signals signals, Span span, boolean download) {
        RecordedClock clock = source.clock();
        // A download may be named for when it was fetched, so its own clock counts first.
        Instant first = Stream.of(
                        download ? source.start() : null, start, source.start(), firstInArchive ? archiveStart : null)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        int trusted = source.start() != null && (download || start == null) ? span.trusted(clock) : span.from();
        Optional<Instant> begins = first == null
                ? identity.start(span.from(), span.takeOff(), span.landing(), clock, namedDay)
                : Optional.of(inOrder(
                        first.plusSeconds(Math.round(clock.elapsed(trusted)) - (trusted - span.from())),
                        clock,
                        source.start() != null,
                        signals));
        return begins.map(at -> new Dated(
                at.plusSeconds(clock.padding(span.from(), trusted)),
                span.landing() > span.takeOff() ? flown(at, signals, span, download) : null));
    }

    private Airtime flown(Instant begins, Signals signals, Span span, boolean download) {
        int takeOff = span.takeOff() - span.from();
        int landing = span.landing() - span.from();
        lastLanding = begins.plusSeconds(landing);
        return new Airtime(
                begins.plusSeconds(takeOff),
                lastLanding,
                span.cutOff(),
                download,
                Airtime.Flying.of(signals, takeOff, landing));
    }

    /** A clock without a date seems to go back overnight, and a count of seconds may start again for each flight. */
    private Instant inOrder(Instant stated, RecordedClock clock, boolean dated, Signals signals) {
        if (lastLanding == null || !stated.isBefore(lastLanding.minusSeconds(60))) {
            return stated;
        }
        if (clock.timeOfDay()) {
            return stated.plus(
                    DAY.multipliedBy(Duration.between(stated, lastLanding).toDays() + 1));
        }
        if (dated) {
            return stated;
        }
        signals.note("The time starts again with this flight, so its start is taken for the end of the one before.");
        return lastLanding.plusSeconds(1);
    }
}

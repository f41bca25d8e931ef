package dev.dragwatch.job.reading;

import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.ZeroFuelMass;
import dev.dragwatch.history.FileOutcome;
import dev.dragwatch.history.PendingFile;
import dev.dragwatch.history.StoredFlight;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.Version;
import dev.dragwatch.input.Fingerprint;
import dev.dragwatch.recording.Airtime;
import dev.dragwatch.recording.DoubtfulStart;
import dev.dragwatch.recording.FlightReader;
import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Reading;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/** Reads one file and takes its flights through the method. It has no side effects, so a chunk may be processed again. */
final class FileProcessor implements ItemProcessor<PendingFile, FileOutcome> {
    private static final Logger LOG = LoggerFactory.getLogger(FileProcessor.class);

    private static final int MOST_RECORDINGS = 100_000;
    /** A file with more cruise reports is read again while they are stored, so that it costs no memory. */
    private static final int HELD_REPORTS = 500;

    private final Home home;
    private final Path inbox;
    private final LocalDate date;
    private final String settingsId;
    private final FlightReader reader;
    private final Function<Reading, FlightResult> analyser;

    FileProcessor(Home home, LocalDate date) {
        this(home, date, home.analyser()::result);
    }

    FileProcessor(Home home, LocalDate date, Function<Reading, FlightResult> analyser) {
        this.home = home;
        this.date = date;
        inbox = home.inbox();
        settingsId = home.settingsId();
        reader = home.reader(date);
        this.analyser = analyser;
    }

    @Override
    public FileOutcome process(PendingFile pending) {
        String name = pending.file().name();
        if (name.indexOf('\uFFFD') >= 0 && !exists(name)) {
            return rejected(pending, "The file's name is not valid text in this machine's locale. Rename it in UTF-8.");
        }
        Path path = inbox.resolve(name);
        long age = System.currentTimeMillis() - pending.file().modified() / 1000;
        if (!path.normalize().startsWith(inbox)
                || (age >= 0 && age < home.settings().inbox().settleS() * 1000L)) {
            return FileOutcome.deferred(pending);
        }
        FileOutcome outcome;
        try {
            outcome = read(pending, path);
        } catch (RuntimeException | StackOverflowError bug) {
            // The readers turn all that a file can do wrong into refusals, so this is ours. It must not stop the night
            // either.
            LOG.error("Internal error while reading {}", Messages.line(name), bug);
            outcome = rejected(
                    pending,
                    "Internal error (" + bug.getClass().getSimpleName()
                            + "): a fault in DragWatch, not in this file. Please report it, with the trace in the run's log. The next version tries the file again.");
        }
        return pending.file().isStillIn(inbox) ? outcome : FileOutcome.different(pending);
    }

    private record Analysed(
            String entry, StoredFlight flight, @Nullable Airtime airtime) {}

    private FileOutcome read(PendingFile pending, Path path) {
        List<Analysed> held = new ArrayList<>();
        AtomicInteger recordings = new AtomicInteger();
        AtomicInteger reports = new AtomicInteger();
        Map<String, String> digests = read(pending, path, flight -> {
            (flight.flight.report() == null ? recordings : reports).incrementAndGet();
            if (reports.get() <= HELD_REPORTS && recordings.get() <= MOST_RECORDINGS) {
                held.add(flight);
            }
        });
        if (recordings.get() > MOST_RECORDINGS || recordings.get() + reports.get() > FileOutcome.MOST_FLIGHTS) {
            return rejected(
                    pending,
                    "The file holds over " + MOST_RECORDINGS + " flights, or " + FileOutcome.MOST_FLIGHTS
                            + " cruise reports. Export fewer to a file.");
        }
        if (reports.get() > HELD_REPORTS) {
            return new FileOutcome(
                    pending, digests.get(""), each -> digests.equals(read(pending, path, parts(digests, each))), true);
        }
        // An archive lists its entries in any order. The sort keeps that of each entry's flights.
        held.sort(Comparator.comparing(Analysed::entry));
        List<FileOutcome.Part> parts = new ArrayList<>();
        held.forEach(parts(digests, parts::add));
        return FileOutcome.of(pending, digests.get(""), parts);
    }

    private Map<String, String> read(PendingFile pending, Path path, Consumer<Analysed> each) {
        return reader.read(
                path,
                pending.file().name(),
                reading -> each.accept(new Analysed(reading.entry(), analyse(pending, reading), reading.airtime())));
    }

    /** Gives each recording the digest of its entry and its number there. A report is told by its tail and time alone. */
    private static Consumer<Analysed> parts(Map<String, String> digests, Consumer<FileOutcome.Part> parts) {
        Map<String, Integer> counts = new HashMap<>();
        return each -> {
            String digest = each.flight.report() == null ? digests.get(each.entry) : null;
            int number = counts.merge(each.entry, 1, Integer::sum);
            parts.accept(new FileOutcome.Part(
                    each.flight,
                    digest == null || number == 1 ? digest : Fingerprint.of(digest + number),
                    each.airtime));
        };
    }

    private StoredFlight analyse(PendingFile pending, Reading reading) {
        Aircraft aircraft = reading.aircraft();
        FlightResult result = analyser.apply(reading);
        String name = reading.name(pending.file().name());
        String tail = aircraft == null ? Objects.requireNonNullElse(reading.tail(), "") : aircraft.tail();
        String type = aircraft == null ? "" : aircraft.designator();
        Double nominal = aircraft == null
                        || reading.massRecorded()
                        || !result.measurements().hasCruiseOrClimb()
                ? null
                : aircraft.zeroFuelMassKg();
        FlightResult noted = result.withNotesFirst(DoubtfulStart.inTheFuture(
                reading.start(),
                date.atStartOfDay(ZoneOffset.UTC).toInstant(),
                Instant.EPOCH.plus(pending.file().modified(), ChronoUnit.MICROS)));
        return new StoredFlight(
                name,
                tail,
                type,
                reading.start(),
                date,
                Version.CURRENT,
                settingsId,
                noted,
                nominal == null ? null : new ZeroFuelMass(nominal, null),
                reading.report());
    }

    private FileOutcome rejected(PendingFile pending, String reason) {
        String name = pending.file().name();
        FlightResult result = FlightResult.rejected(reason);
        StoredFlight flight = new StoredFlight(name, "", "", null, date, Version.CURRENT, settingsId, result, null);
        return FileOutcome.of(pending, null, List.of(new FileOutcome.Part(flight, null, null)));
    }

    private boolean exists(String name) {
        try {
            return Files.exists(inbox.resolve(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }
}

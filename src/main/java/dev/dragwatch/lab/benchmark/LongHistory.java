package dev.dragwatch.lab.benchmark;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.estimation.SegmentResult;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.history.FileOutcome;
import dev.dragwatch.history.InboxFile;
import dev.dragwatch.history.PendingFile;
import dev.dragwatch.history.ResultWriter;
import dev.dragwatch.history.StoredFlight;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.Version;
import dev.dragwatch.lab.simulation.FlightResults;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.performance.model.FlownFlight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.springframework.transaction.support.TransactionTemplate;

/** Fills a home's database with simulated flight results, as if their files had been read on the days they flew. */
public final class LongHistory {
    private LongHistory() {}

    /** Leaves an empty stand-in for each file in {@code archive}, which the job knows by its name, size and time. */
    static void store(Path folder, Scenario scenario, Path archive) throws IOException {
        store(folder, scenario, archive, UnaryOperator.identity());
    }

    /** The same, with each flight as a {@code recorder} gives it. */
    public static void store(Path folder, Scenario scenario, Path archive, UnaryOperator<FlownFlight> recorder)
            throws IOException {
        Home home = Home.load(folder);
        FlightResults results = new FlightResults(scenario, BenchmarkHomes.TYPE);
        String settingsId = home.settingsId();
        try (Database database = home.openDatabase()) {
            WorkList work = new WorkList(database);
            ResultWriter writer = new ResultWriter(database);
            work.begin(scenario.firstDay(), settingsId, home.resultSettings());
            TransactionTemplate transaction = new TransactionTemplate(database.transactions());
            for (int day = 1; day <= scenario.days(); day++) {
                LocalDate date = scenario.firstDay().plusDays(day - 1L);
                Files.createDirectories(archive.resolve(date.toString()));
                List<FlownFlight> flights =
                        results.flights(day).stream().map(recorder).toList();
                List<InboxFile> files = new ArrayList<>();
                for (FlownFlight flight : flights) {
                    String name =
                            date + "/" + flight.tail() + "_" + flight.start().getEpochSecond() + ".h5";
                    Path file = Files.createFile(archive.resolve(name));
                    files.add(InboxFile.of(
                            archive.getFileName() + "/" + name, Files.readAttributes(file, BasicFileAttributes.class)));
                }
                transaction.executeWithoutResult(status -> {
                    work.offer(files, settingsId, home.fleet(), null);
                    List<PendingFile> pending = work.waiting(new WorkList.Range(0, Long.MAX_VALUE), files.size());
                    writer.store(IntStream.range(0, pending.size())
                            .mapToObj(i -> outcome(pending.get(i), flights.get(i), date, settingsId))
                            .toList());
                    work.complete(date, settingsId);
                });
            }
        }
    }

    private static FileOutcome outcome(PendingFile pending, FlownFlight flight, LocalDate date, String settingsId) {
        CruiseSummary cruise = Objects.requireNonNull(flight.cruise());
        SegmentResult segment = new SegmentResult(
                new Segment(0, cruise.seconds()),
                true,
                new Coefficients(cruise.cl(), 0, 0, cruise.cd(), 0, 0),
                Coefficients.all(0),
                cruise.cl(),
                cruise.cd(),
                cruise.fuelDeviation());
        byte[] digest = new byte[32];
        new SplittableRandom(pending.id()).nextBytes(digest);
        FlightResult result = new FlightResult(
                FlightStatus.ACCEPTED,
                "",
                List.of(),
                flight.fuelBurnt(),
                Map.of(),
                List.of(segment),
                flight.trip(),
                flight.measurements());
        String name = pending.file().name();
        StoredFlight stored = new StoredFlight(
                name,
                flight.tail(),
                BenchmarkHomes.DESIGNATOR,
                flight.start(),
                date,
                Version.CURRENT,
                settingsId,
                result,
                null);
        String sha256 = HexFormat.of().formatHex(digest);
        return FileOutcome.of(pending, sha256, List.of(new FileOutcome.Part(stored, sha256, null)));
    }
}

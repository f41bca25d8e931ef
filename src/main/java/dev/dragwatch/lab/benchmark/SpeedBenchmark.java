package dev.dragwatch.lab.benchmark;

import dev.dragwatch.home.Home;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.Require;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.recording.Flight;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Measures the job against its limits. */
public final class SpeedBenchmark {
    private static final LocalDate FIRST = LocalDate.of(2026, 1, 1);
    private static final int TAILS = 20;
    private static final int FLIGHTS_PER_DAY = 2;
    private static final int HOUR_MINUTES = 60;
    private static final int SCALE = 10;

    /** What can be measured. */
    public enum Part {
        JOB,
        ESTIMATOR,
        START,
        SCALE,
        LARGE,
        DOWNLOAD,
        HISTORY
    }

    /**
     * How much to measure.
     *
     * @param flights for the job, rounded up to whole days of the fleet
     * @param nightFlights new each night over the long history, which holds a thousand such nights
     * @param runs of each measurement, whose median is given
     */
    public record Size(int flights, int nightFlights, int runs) {
        public Size {
            Require.between("--flights", flights, 1, 39_000);
            Require.between("--night-flights", nightFlights, 2, 10_000);
            Require.between("--runs", runs, 1, 25);
        }
    }

    private final BenchmarkHomes folders;
    private final Jvm jvm;
    private final Size size;
    private final @Nullable EarlierRelease earlier;
    private final SpeedTable table;

    /** @param against the launcher of an earlier release to measure beside this one */
    public SpeedBenchmark(Path work, Jvm jvm, Size size, @Nullable Path against, Consumer<String> progress)
            throws IOException {
        this.jvm = jvm;
        this.size = size;
        table = new SpeedTable(size.runs());
        folders = BenchmarkHomes.claim(work, progress);
        earlier = against == null ? null : new EarlierRelease(against.toAbsolutePath(), folders);
    }

    public List<String> run(Collection<Part> parts) throws IOException, InterruptedException {
        for (Part part : parts) {
            folders.progress().accept("Measuring: " + Names.label(part));
            switch (part) {
                case JOB -> job();
                case ESTIMATOR -> estimator();
                case START -> start();
                case SCALE -> scale();
                case LARGE -> large();
                case DOWNLOAD -> download();
                case HISTORY -> history();
            }
        }
        return table.lines();
    }

    private void job() throws IOException, InterruptedException {
        Scenario fleet = fleet();
        Path gzipped = folders.simulated(fleet);
        Path plain = folders.uncompressed(gzipped);
        SpeedTable.TimedRun whole = run -> jvm.night(BenchmarkHomes.reset(plain), fleet.lastDay(), fleet.flights())
                .seconds();
        String measured = "The whole job on " + fleet.flights() + " flights, uncompressed";
        if (earlier == null) {
            table.row(measured, table.median(whole), "");
        } else {
            EarlierRelease release = earlier;
            Path its = release.homeLike(plain);
            table.inTurn(
                    measured,
                    whole,
                    release.name(),
                    run -> release.night(BenchmarkHomes.reset(its), fleet.lastDay(), fleet.flights())
                            .seconds(),
                    "at most 0.75");
        }
        table.inTurn(
                "The job on " + fleet.flights() + " flights, gzipped, after start-up",
                run -> jvm.night(BenchmarkHomes.reset(gzipped), fleet.lastDay(), fleet.flights())
                        .jobSeconds(),
                "jhdf reading alone",
                run -> jvm.start(ReadOnlyPass.class, gzipped.resolve("inbox").toString())
                        .figures()[0],
                "at most 1.4");
    }

    private void estimator() throws IOException, InterruptedException {
        Path home = folders.simulated(BenchmarkHomes.scenario(1, FIRST, 1, 1, HOUR_MINUTES));
        double[] race = jvm.start(EstimatorRace.class, home.toString(), Integer.toString(size.runs() + 2))
                .figures();
        table.add(String.format(
                Locale.ROOT,
                "| The literal estimator, a sample | %.0f ns | The fast one, equal within %.0e | %.0f ns | %.0f | at least 20 |",
                race[0],
                race[2],
                race[1],
                race[0] / race[1]));
    }

    /** Both have run once before, so neither is making its database. */
    private void start() throws IOException, InterruptedException {
        Scenario fleet = BenchmarkHomes.scenario(TAILS, FIRST, 5, FLIGHTS_PER_DAY, HOUR_MINUTES);
        Path home = BenchmarkHomes.reset(folders.simulated(fleet));
        String bare = home.resolve("db").resolve("bare").toString();
        jvm.night(home, fleet.lastDay(), fleet.flights());
        jvm.start(BareBatchJob.class, bare);
        table.inTurn(
                "An empty night",
                run -> jvm.night(home, fleet.lastDay().plusDays(run + 1L), 0).seconds(),
                "A bare Spring Boot job on H2",
                run -> jvm.startPlainly(BareBatchJob.class, bare).seconds(),
                "at most 1");
        if (earlier != null) {
            EarlierRelease release = earlier;
            Path its = release.homeLike(home);
            release.night(its, fleet.lastDay(), fleet.flights());
            LocalDate later = fleet.lastDay().plusDays(size.runs() + 1L);
            table.inTurn(
                    "An empty night",
                    run -> jvm.night(home, later.plusDays(run), 0).seconds(),
                    release.name(),
                    run -> release.night(its, later.plusDays(run), 0).seconds(),
                    "at most 1");
        }
        table.row(
                "The bare job, with the launcher's class-data archive",
                table.median(run -> jvm.start(BareBatchJob.class, bare).seconds()),
                "");
    }

    private void scale() throws IOException, InterruptedException {
        Scenario fleet = fleet();
        Path source = folders.simulated(fleet);
        Path home = folders.fresh("scale", source);
        for (int repeat = 0; repeat < SCALE; repeat++) {
            BenchmarkHomes.redate(source, home, repeat * fleet.days());
        }
        int flights = SCALE * fleet.flights();
        LocalDate last = FIRST.plusDays((long) SCALE * fleet.days() - 1);
        table.row(
                "The job on " + flights + " flights, after start-up",
                table.median(run ->
                        jvm.night(BenchmarkHomes.reset(home), last, flights).jobSeconds()),
                "On a tenth of them",
                jobSeconds(fleet),
                "at most 11");
    }

    private void large() throws IOException, InterruptedException {
        Path source = folders.simulated(BenchmarkHomes.scenario(1, FIRST, 1, 1, 17 * HOUR_MINUTES));
        Path file = BenchmarkHomes.files(source.resolve("inbox")).get(0);
        Path home = folders.fresh("large", source);
        Files.copy(file, home.resolve("inbox").resolve(file.getFileName()));
        Path csv = home.resolve("inbox").resolve(Scenario.tailName(1) + "_20251231T0100.csv");
        WideCsv.write(firstFlight(source), csv, 520_000_000);
        table.row(
                "A 17-hour flight and a CSV of " + Files.size(csv) / 1_000_000 + " MB, at once",
                jvm.night(home, FIRST, 2).jobSeconds(),
                "fit in the heap");
    }

    /** Flights of five hours. The zip has one more, or the two would be copies. */
    private void download() throws IOException, InterruptedException {
        Path source = folders.simulated(BenchmarkHomes.scenario(2, FIRST, 1, 1, 5 * HOUR_MINUTES));
        Path home = folders.fresh("download", source);
        Files.writeString(
                Files.createDirectories(home.resolve(Home.CONFIG).resolve("recorders"))
                        .resolve("frame.yaml"),
                RawDownload.map());
        Flight flight = firstFlight(source);
        Path raw = home.resolve("inbox").resolve(Scenario.tailName(1) + "_20260101T0000.dat");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(raw))) {
            RawDownload.write(flight, 20, out);
        }
        try (ZipOutputStream zip = new ZipOutputStream(
                Files.newOutputStream(raw.resolveSibling(Scenario.tailName(2) + "_20260101T0000.zip")))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("raw.dat"));
            RawDownload.write(flight, 21, zip);
        }
        table.row(
                "Two downloads of 100 flight hours at " + RawDownload.WORDS_PER_SECOND + " words a second, "
                        + Files.size(raw) / 1_000_000 + " MB each, one zipped",
                jvm.night(home, FIRST.plusDays(7), 41).jobSeconds(),
                "fit in the heap");
    }

    private static Flight firstFlight(Path home) throws IOException {
        Path file = BenchmarkHomes.files(home.resolve("inbox")).get(0);
        return Objects.requireNonNull(Home.load(home)
                .reader()
                .read(file, file.getFileName().toString())
                .get(0)
                .flight());
    }

    private void history() throws IOException, InterruptedException {
        Scenario day =
                BenchmarkHomes.scenario(size.nightFlights() / FLIGHTS_PER_DAY, FIRST, 1, FLIGHTS_PER_DAY, HOUR_MINUTES);
        HistoryNights brief = new HistoryNights(folders, jvm, day, 100);
        HistoryNights lengthy = new HistoryNights(folders, jvm, day, 100 * SCALE);
        Scenario past = lengthy.past();
        folders.progress().accept("Judging both histories");
        brief.judge();
        double judging = lengthy.judge();
        double night = table.inTurn(
                "A night of " + day.flights() + " flights over a history of " + past.flights(),
                run -> lengthy.night(),
                "Over a tenth of it",
                run -> brief.night(),
                "at most 1.3");
        brief.restoreOldFiles();
        lengthy.restoreOldFiles();
        table.inTurn(
                "The same, with every old file still in the inbox",
                run -> lengthy.night(),
                "Over a tenth of it",
                run -> brief.night(),
                "at most 1.3");
        String afresh = "Judging " + past.flights() + " flights afresh";
        if (earlier == null) {
            table.row(afresh, judging, "");
        } else {
            EarlierRelease.LongTimes its = earlier.history(past);
            table.row(afresh, judging, earlier.name(), its.judging(), "at most 0.5");
            table.row("A night over that history", night, earlier.name(), its.night(), "at most 1");
        }
    }

    private Scenario fleet() {
        int days = (size.flights() - 1) / (TAILS * FLIGHTS_PER_DAY) + 1;
        return BenchmarkHomes.scenario(TAILS, FIRST, days, FLIGHTS_PER_DAY, HOUR_MINUTES);
    }

    private double jobSeconds(Scenario fleet) throws IOException, InterruptedException {
        Path home = folders.simulated(fleet);
        return table.median(run -> jvm.night(BenchmarkHomes.reset(home), fleet.lastDay(), fleet.flights())
                .jobSeconds());
    }
}

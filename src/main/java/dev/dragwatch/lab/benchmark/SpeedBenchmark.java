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
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.math3.stat.StatUtils;

/** Measures the job against its limits, and writes the figures as a Markdown table. */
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

    private interface Timing {
        double seconds(int run) throws IOException, InterruptedException;
    }

    private final BenchmarkHomes folders;
    private final Jvm jvm;
    private final Size size;
    private final List<String> rows = new ArrayList<>(
            List.of("| Measured | Time | Against | Time | Ratio | Target |", "|---|---|---|---|---|---|"));

    public SpeedBenchmark(Path work, Jvm jvm, Size size, Consumer<String> progress) throws IOException {
        this.jvm = jvm;
        this.size = size;
        folders = BenchmarkHomes.claim(work, progress);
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
        return rows;
    }

    private void job() throws IOException, InterruptedException {
        Scenario fleet = fleet();
        Path inbox = folders.simulated(fleet).resolve("inbox");
        double reading =
                median(run -> jvm.start(ReadOnlyPass.class, inbox.toString()).figures()[0]);
        row(
                "The job on " + fleet.flights() + " flights, after start-up",
                jobSeconds(fleet),
                "jhdf reading alone",
                reading,
                "at most 2");
    }

    private void estimator() throws IOException, InterruptedException {
        Path home = folders.simulated(BenchmarkHomes.scenario(1, FIRST, 1, 1, HOUR_MINUTES));
        double[] race = jvm.start(EstimatorRace.class, home.toString(), Integer.toString(size.runs() + 2))
                .figures();
        rows.add(String.format(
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
        // Turn and turn about, so that a busy minute on the machine slows both.
        double[] limits = new double[size.runs()];
        double night = median(run -> {
            limits[run] = jvm.start(BareBatchJob.class, bare).seconds();
            return jvm.night(home, fleet.lastDay().plusDays(run + 1L), 0).seconds();
        });
        row("An empty night", night, "A bare Spring Boot job on H2", median(run -> limits[run]), "at most 1.5");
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
        row(
                "The job on " + flights + " flights, after start-up",
                median(run ->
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
        rows.add(String.format(
                Locale.ROOT,
                "| A 17-hour flight and a CSV of %d MB, at once | %.1f s | | | | fit in the heap |",
                Files.size(csv) / 1_000_000,
                jvm.night(home, FIRST, 2).jobSeconds()));
    }

    /** Flights of five hours. The zip has one more, or the two would be copies. */
    private void download() throws IOException, InterruptedException {
        Path source = folders.simulated(BenchmarkHomes.scenario(2, FIRST, 1, 1, 5 * HOUR_MINUTES));
        Path home = folders.fresh("download", source);
        Files.writeString(
                Files.createDirectories(home.resolve(Home.CONFIG).resolve("recorders"))
                        .resolve("frame.yaml"),
                RawDownload.map());
        Path raw = home.resolve("inbox").resolve(Scenario.tailName(1) + "_20260101T0000.dat");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(raw))) {
            RawDownload.write(firstFlight(source), 20, out);
        }
        try (ZipOutputStream zip = new ZipOutputStream(
                Files.newOutputStream(raw.resolveSibling(Scenario.tailName(2) + "_20260101T0000.zip")))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("raw.dat"));
            RawDownload.write(firstFlight(source), 21, zip);
        }
        rows.add(String.format(
                Locale.ROOT,
                "| Two downloads of 100 flight hours at %d words a second, %d MB each, one zipped | %.1f s | | | | fit in the heap |",
                RawDownload.WORDS_PER_SECOND,
                Files.size(raw) / 1_000_000,
                jvm.night(home, FIRST.plusDays(7), 41).jobSeconds()));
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
        double[] brief = nights(100);
        double[] lengthy = nights(100 * SCALE);
        int night = size.nightFlights() / FLIGHTS_PER_DAY * FLIGHTS_PER_DAY;
        row(
                "A night of " + night + " flights over a history of " + 100L * SCALE * night,
                lengthy[0],
                "Over a tenth of it",
                brief[0],
                "at most 2");
        row(
                "The same, with every old file still in the inbox",
                lengthy[1],
                "Over a tenth of it",
                brief[1],
                "at most 2");
    }

    /** The seconds of a night from start to exit, first without the old files in the inbox and then with them. */
    private double[] nights(int days) throws IOException, InterruptedException {
        int tails = size.nightFlights() / FLIGHTS_PER_DAY;
        Path home = folders.fresh(
                "history", folders.simulated(BenchmarkHomes.scenario(tails, FIRST, 1, FLIGHTS_PER_DAY, HOUR_MINUTES)));
        Scenario past = BenchmarkHomes.scenario(tails, FIRST.minusDays(days), days, FLIGHTS_PER_DAY, HOUR_MINUTES);
        Path archive = home.resolve("archive");
        folders.progress().accept("Storing and judging a history of " + past.flights() + " flights");
        LongHistory.store(home, past, archive);
        jvm.night(home, past.lastDay(), 0);
        double without = median(run -> night(home, tails, run));
        Files.move(archive, home.resolve("inbox").resolve(archive.getFileName()));
        // A home that had always had them would have listed them before.
        jvm.night(home, FIRST.plusDays(size.runs() - 1L), 0);
        return new double[] {without, median(run -> night(home, tails, size.runs() + run))};
    }

    private double night(Path home, int tails, int number) throws IOException, InterruptedException {
        Scenario day = BenchmarkHomes.scenario(tails, FIRST, 1, FLIGHTS_PER_DAY, HOUR_MINUTES);
        BenchmarkHomes.redate(folders.simulated(day), home, number);
        return jvm.night(home, FIRST.plusDays(number), day.flights()).seconds();
    }

    private Scenario fleet() {
        int days = (size.flights() - 1) / (TAILS * FLIGHTS_PER_DAY) + 1;
        return BenchmarkHomes.scenario(TAILS, FIRST, days, FLIGHTS_PER_DAY, HOUR_MINUTES);
    }

    private double jobSeconds(Scenario fleet) throws IOException, InterruptedException {
        Path home = folders.simulated(fleet);
        return median(run -> jvm.night(BenchmarkHomes.reset(home), fleet.lastDay(), fleet.flights())
                .jobSeconds());
    }

    private double median(Timing timing) throws IOException, InterruptedException {
        double[] seconds = new double[size.runs()];
        for (int run = 0; run < seconds.length; run++) {
            seconds[run] = timing.seconds(run);
        }
        return StatUtils.percentile(seconds, 50);
    }

    private void row(String measured, double seconds, String against, double limit, String target) {
        rows.add(String.format(
                Locale.ROOT,
                "| %s | %.1f s | %s | %.1f s | %.2f | %s |",
                measured,
                seconds,
                against,
                limit,
                seconds / limit,
                target));
    }
}

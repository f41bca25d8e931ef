package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.WritableDataset;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.DigestUtils;
import org.springframework.util.FileSystemUtils;

/** A home in a temporary folder, and the commands run on it in this process. */
record TestHome(Path root) {
    static final String LAST_DAY = "2026-04-12";

    private static final Object ONE_JOB = new Object();

    /** What a command told its caller. */
    record Ended(int exitCode, String out, String err) {
        Ended expect(int expected) {
            assertThat(exitCode).as("exit code after:%n%s%s", out, err).isEqualTo(expected);
            return this;
        }
    }

    /** Three tails, twice a day for twelve days. XA-002's drag rises by 5 % on the ninth. Simulated once for all tests. */
    private static final class Simulated {
        static final Path HOME = simulate();

        private static Path simulate() {
            try {
                Path home = Files.createTempDirectory("dragwatch-flights");
                Runtime.getRuntime()
                        .addShutdownHook(new Thread(() -> FileSystemUtils.deleteRecursively(home.toFile())));
                command(
                                "simulate",
                                "--out",
                                home.toString(),
                                "--tails",
                                "3",
                                "--days",
                                "12",
                                "--minutes",
                                "30",
                                "--fault",
                                "2:drag-step:5:9")
                        .expect(0);
                return home;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    static Ended command(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode;
        // Spring Batch keeps running steps in a static map by their number, so two homes' jobs in one JVM would mix.
        synchronized (
                arguments.length > 0 && List.of("run", "reprocess", "demo").contains(arguments[0])
                        ? ONE_JOB
                        : new Object()) {
            // On one of JUnit's threads, its parallel streams would take up other tests, which wait for this lock.
            FutureTask<Integer> command =
                    new FutureTask<>(() -> DragWatch.execute(new PrintWriter(out), new PrintWriter(err), arguments));
            new Thread(command, "command").start();
            try {
                exitCode = command.get();
            } catch (InterruptedException | ExecutionException e) {
                throw new IllegalStateException(e);
            }
        }
        return new Ended(exitCode, out.toString(), err.toString());
    }

    /** With the simulated fleet listed, and an empty inbox. */
    static TestHome in(Path folder) throws IOException {
        command("init", folder.toString()).expect(0);
        TestHome home = new TestHome(folder);
        home.configure("fleet.csv", "tail,type,zero_fuel_mass_kg\nXA-001,A321,\nXA-002,A321,\nXA-003,A321,\n");
        return home;
    }

    /** The simulated recordings, by start. */
    static List<Path> flights() throws IOException {
        try (Stream<Path> files = Files.list(Simulated.HOME.resolve("inbox"))) {
            return files.sorted(Comparator.comparing(file -> name(file).substring("XA-001_".length())))
                    .toList();
        }
    }

    /** A new aircraft's cruise table for those flights, with its fuel flows scaled. */
    static String planningTable(double scale) throws IOException {
        return scaleLastColumn(Simulated.HOME.resolve("simulated-planning-table.csv"), scale);
    }

    static String scaleLastColumn(Path table, double scale) throws IOException {
        return Pattern.compile("(?m)\\d+$")
                .matcher(Files.readString(table))
                .replaceAll(cell -> Long.toString(Math.round(scale * Long.parseLong(cell.group()))));
    }

    /** The same home elsewhere, with its files' times. */
    TestHome copyTo(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                Files.copy(
                        file,
                        folder.resolve(root.relativize(file)),
                        StandardCopyOption.COPY_ATTRIBUTES,
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return new TestHome(folder);
    }

    /** The simulated flights, in which some channels of one tail are scaled. */
    TestHome receive(List<Path> flights, String tail, String channels, float scale) throws IOException {
        for (Path flight : flights) {
            if (name(flight).startsWith(tail)) {
                rewrite(flight, inbox(name(flight)), tail, channels, scale);
            } else {
                receive(flight, name(flight));
            }
        }
        return this;
    }

    static Path flight(int index) throws IOException {
        return flights().get(index);
    }

    static String name(Path file) {
        return file.getFileName().toString();
    }

    void configure(String file, String text) throws IOException {
        Files.writeString(root.resolve("jobs-config").resolve(file), text);
    }

    Path inbox(String name) {
        return root.resolve("inbox").resolve(name);
    }

    Path report(String name) {
        return root.resolve("reports").resolve(name);
    }

    TestHome receive(List<Path> flights) throws IOException {
        for (Path flight : flights) {
            receive(flight, name(flight));
        }
        return this;
    }

    Path receive(Path flight, String name) throws IOException {
        Files.createDirectories(inbox(name).getParent());
        return Files.write(inbox(name), Files.readAllBytes(flight));
    }

    /** The command's arguments, with {@code --home} added. */
    String[] arguments(String... arguments) {
        return Stream.concat(Stream.of(arguments), Stream.of("--home", root.toString()))
                .toArray(String[]::new);
    }

    Ended call(String... arguments) {
        return command(arguments(arguments));
    }

    Ended run(String date) {
        return call("run", "--date", date);
    }

    Ended run() {
        return run(LAST_DAY);
    }

    /** One column of a CSV file below reports/. */
    List<String> column(String report, String column) throws IOException {
        return rows(report, column);
    }

    /** Some columns of each row, with spaces between them. */
    List<String> rows(String report, String... columns) throws IOException {
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(report(report))) {
            return rows.stream()
                    .map(row -> Stream.of(columns).map(row::getField).collect(Collectors.joining(" ")))
                    .toList();
        }
    }

    /** Each file read under the date, as its name and status. */
    List<String> statuses(String date) throws IOException {
        return rows(date + "/flights.csv", "file", "status");
    }

    /** The flights that count, of all tails together. */
    int counted(String date) throws IOException {
        return column(date + "/tails.csv", "flights").stream()
                .mapToInt(Integer::parseInt)
                .sum();
    }

    /** A digest of every file below reports/, but for the two that hold run times. */
    SortedMap<String, String> reports() throws IOException {
        SortedMap<String, String> digests = digests(root.resolve("reports"));
        digests.keySet().removeIf(name -> name.endsWith("run.json") || name.endsWith("metrics.prom"));
        return digests;
    }

    static SortedMap<String, String> digests(Path folder) throws IOException {
        SortedMap<String, String> digests = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                digests.put(
                        folder.relativize(file).toString().replace(File.separatorChar, '/'),
                        DigestUtils.md5DigestAsHex(Files.readAllBytes(file)));
            }
        }
        return digests;
    }

    /** The rows of a query on the H2 file, as an engineer's SQL client would see them. */
    List<Map<String, Object>> query(String sql) {
        return new JdbcTemplate(new DriverManagerDataSource(
                        "jdbc:h2:file:" + root.resolve("db/dragwatch") + ";ACCESS_MODE_DATA=r", "dragwatch", ""))
                .queryForList(sql);
    }

    /** Writes a simulated recording anew, for a tail of any name and with its fuel flow scaled. */
    static void rewrite(Path flight, Path target, String tail, float fuelScale) {
        rewrite(flight, target, tail, "FF", fuelScale);
    }

    /** The same, for the channels whose names begin with {@code channels}. */
    static void rewrite(Path flight, Path target, String tail, String channels, float scale) {
        try (HdfFile from = new HdfFile(flight);
                WritableHdfFile to = HdfFile.write(target)) {
            to.putAttribute("tail", tail);
            to.putAttribute("start_time", from.getAttribute("start_time").getData());
            from.getChildren().forEach((name, node) -> {
                Object samples = ((Dataset) node).getData();
                if (name.startsWith(channels)) {
                    for (int i = 0; i < Array.getLength(samples); i++) {
                        Array.setFloat(samples, i, scale * (float) Array.getDouble(samples, i));
                    }
                }
                WritableDataset copy = to.putDataset(name, samples);
                node.getAttributes().forEach((key, attribute) -> copy.putAttribute(key, attribute.getData()));
            });
        }
    }

    /** The words of a PDF below reports/, a page at a time. */
    List<String> pages(String pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(report(pdf).toFile())) {
            return List.of(
                    new PDFTextStripper() {
                        @Override
                        public String getPageEnd() {
                            return "\f";
                        }
                    }.getText(document).replaceAll("[ \\r\\n\\u00a0]+", " ").split("\f"));
        }
    }
}

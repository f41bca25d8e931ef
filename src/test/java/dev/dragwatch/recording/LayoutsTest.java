package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.recording.format.Sources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same flight gives the same result however it was saved, and a damaged file always ends in a status. */
class LayoutsTest {
    private static final TestFlight METRIC = new TestFlight()
            .change("GW|FF.", (t, x) -> x * Units.POUND)
            .label("GW", "kg")
            .label("FF.", "kg/h");
    private static final List<String> LINES = new TestFlight().csv(1);
    private static final String PLAIN = String.join("\n", LINES) + "\n";
    private static double clean;

    @TempDir
    static Path folder;

    @BeforeAll
    static void readThePlainTable() throws IOException {
        clean = Readings.deviationPct(read(PLAIN.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void hdf5MatAndSparseRowsAgree() throws IOException {
        double hdf5 = Readings.deviationPct(Readings.read(new TestFlight().hdf5(folder)));
        assertThat(Readings.deviationPct(Readings.read(new TestFlight().mat(folder))))
                .isEqualTo(hdf5);
        byte[] sparse = gzip(String.join("\n", new TestFlight().csv(4)));
        // A table with fewer rows than the accelerometers have samples averages less noise away.
        assertThat(Readings.deviationPct(read(sparse))).isCloseTo(hdf5, within(SensorFaultsTest.TOLERANCE_PCT));
        assertThat(clean).isCloseTo(hdf5, within(SensorFaultsTest.TOLERANCE_PCT));
    }

    static Stream<Arguments> aTableAsPeopleSaveItGivesTheSameResult() {
        String european = PLAIN.replace(',', ';').replace('.', ',');
        List<String> metric = METRIC.csv(1);
        String metricRows = String.join("\n", metric.subList(1, metric.size()));
        String units = String.join(",", METRIC.units()).replace("deg", "°");
        return Stream.of(
                arguments("semicolons and decimal commas", "\uFEFF" + european.replace("\n", "\r\n"), "UTF-8"),
                arguments("Unicode text", european.replace(';', '\t'), "UTF-16"),
                arguments("no byte-order mark", PLAIN.replace('\n', '\r'), "UTF-16LE"),
                arguments("titles and a total", "Export, \"QAR\"\n\nTail,XA-001\n" + PLAIN + "\nTotal,2560\n", "UTF-8"),
                arguments("quotes and spaces", each(line -> '"' + line.replace(",", "\", \"") + '"'), "UTF-8"),
                arguments(
                        "a column of text",
                        each(line -> "\"café, \"\"x\"\"\ny\"," + line.toLowerCase(Locale.ROOT)),
                        "windows-1252"),
                arguments(
                        "rows without their last blanks",
                        each(line -> line + (line.startsWith("time") ? ",note" : "")),
                        "UTF-8"),
                arguments("repeated rows", each(line -> line + "\n" + line), "UTF-8"),
                arguments("a row of units", metric.get(0) + "\n" + units + "\n" + metricRows, "IBM850"),
                arguments(
                        "units in the names",
                        metric.get(0)
                                        .replace("GW", "GW_kg")
                                        .replace("FF1", "FF1 (kg/h)")
                                        .replace("FF2", "FF2 [kg/hr]") + "\n" + metricRows,
                        "UTF-8"),
                arguments(
                        "a row of descriptions",
                        PLAIN.replaceFirst("\n", "\nwhen" + ",a sensor".repeat(20) + ",Mach\n"),
                        "UTF-8"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void aTableAsPeopleSaveItGivesTheSameResult(String way, String text, String encoding) throws IOException {
        // The metric tables are rounded to seven digits.
        assertThat(Readings.deviationPct(read(text.getBytes(Charset.forName(encoding)))))
                .isCloseTo(clean, within(0.001));
    }

    @Test
    void aTableThatWouldBeMisreadIsRefusedWithItsCause() throws IOException {
        assertThat(rejection(PLAIN.replace("\n1500.0,", "\n1500.0,\""))).contains("quote on line 1502");
        assertThat(rejection(PLAIN.replace('.', ','))).contains("cells than the header");
        assertThat(rejection(PLAIN.replace("LATP", "GW"))).contains("GW is in the file more than once");
        assertThat(rejection(LINES.get(0))).contains("no rows");
        assertThat(rejection("Dear colleague")).contains("not a recording");
        assertThat(read(Arrays.copyOf(gzip(PLAIN), 50_000)).rejection()).contains("truncated");
    }

    @Test
    void aLargeFileThatIsHashedWhileItIsReadHasTheDigestOfItsBytes() throws Exception {
        byte[] bytes = each(line -> line + "," + "x".repeat(7000)).getBytes(StandardCharsets.UTF_8);
        assertThat(bytes.length).isGreaterThan(16 << 20);
        assertThat(Readings.READER
                        .read(Files.write(folder.resolve("large.csv"), bytes), "large.csv", flight -> {})
                        .get(""))
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hdf5", "mat", "csv", "gzip"})
    void damagedBytesAlwaysEndInAStatus(String format) throws IOException {
        TestFlight flight = new TestFlight().cut(".*", 1280, 1664).without("PITCH_RATE|WIN_.*|AOA.|LONG");
        String table = String.join("\n", flight.csv(1));
        byte[] sound = switch (format) {
            case "hdf5" -> Files.readAllBytes(flight.hdf5(folder));
            case "mat" -> Files.readAllBytes(flight.mat(folder));
            case "csv" -> table.getBytes(StandardCharsets.UTF_8);
            default -> gzip(table);
        };
        assertThat(read(sound).rejection()).isNull();
        SplittableRandom random = new SplittableRandom(11);
        int rejected = 0;
        for (int trial = 0; trial < Integer.getInteger("dragwatch.trials", 100); trial++) {
            FlightResult result = Readings.result(read(Sources.damaged(sound, random)));
            assertThat(result.reason().isBlank()).isEqualTo(result.status() == FlightStatus.ACCEPTED);
            assertThat(result.reason()).doesNotContain("Exception", folder.toString(), "\n");
            rejected += result.status() == FlightStatus.REJECTED ? 1 : 0;
        }
        assertThat(rejected).isPositive();
    }

    private static String each(UnaryOperator<String> change) {
        return LINES.stream().map(change).collect(Collectors.joining("\n"));
    }

    private static String rejection(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8)).rejection();
    }

    private static Reading read(byte[] bytes) throws IOException {
        return Readings.read(Files.write(folder.resolve(TestFlight.NAME + ".dat"), bytes));
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}

package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;

/** The names, clocks and units of real exports give the plain table's result, or are refused for what they are. */
class ExportsTest {
    private static FlightResult plain;

    @TempDir
    static Path folder;

    @BeforeAll
    static void readThePlainTable() throws IOException {
        plain = Readings.result(table().read("", folder));
    }

    static Stream<Arguments> read() {
        IntFunction<String> altitude = table().remove("ALT_STD");
        IntUnaryOperator feet = i -> Math.round(Float.parseFloat(altitude.apply(i)));
        String names = table().text().lines().findFirst().orElseThrow();
        return Stream.of(
                arguments("a second header row", names.replace(",", ",Long name of ") + "\n" + table().text(), ""),
                arguments(
                        "maps for two header rows",
                        table().text().replaceFirst("\n", "\n" + names.replace(",", ",M_") + "\n"),
                        "channels: {fuel-flow-1: {names: [M_FF1]}, fuel-flow-2: {names: [M_FF2]}}"),
                arguments(
                        "a column for each sample",
                        table().add("ALT_STD", altitude)
                                .add("ALT_STD", altitude)
                                .text(),
                        ""),
                arguments(
                        "a blank first name",
                        table().set("ALT_STD", i -> "").add("SPARE", altitude).text(),
                        "channels: {pressure-altitude: {names: [ALT_STD, SPARE]}}"),
                arguments(
                        "a coarse and a fine word",
                        table().set("ALT_STD", i -> "")
                                .add("MSH", i -> i % 4 == 0 ? String.valueOf(feet.applyAsInt(i) / 1024 * 1024) : "")
                                .add("LSH", i -> String.valueOf(feet.applyAsInt(i) % 1024))
                                .text(),
                        "channels: {pressure-altitude: {sum: [MSH, LSH]}}"),
                arguments(
                        "litres",
                        new TestTable(new TestFlight().change("FF.", (t, x) -> x * Units.POUND / 0.8))
                                .text()
                                .replaceAll("(FF\\d)", "$1 [litres per hour]"),
                        "channels: {fuel-flow-1: {density-kg-l: 0.8}, fuel-flow-2: {density-kg-l: 0.8}}"),
                arguments(
                        "CF units",
                        table().text()
                                .replace("FF1", "FF1 [lb h-1]")
                                .replace("LONP", "LONP [degrees_east]")
                                .replace("TAT", "TAT [degree_Celsius]"),
                        ""),
                arguments("a clock that is held for a superframe", clock(i -> i / 64 * 64), ""),
                arguments("a clock that is held for a frame", clock(i -> i / 4 * 4), ""),
                arguments("a clock that stops", clock(i -> i > 1200 && i < 1500 ? 1200 : i), ""),
                arguments("a clock that jumps years", clock(i -> i < 1400 ? i : i + 250_000_000), ""),
                arguments("a clock that is set back years", clock(i -> i < 1400 ? i : i - 250_000_000), ""),
                arguments("a clock that jumps minutes", clock(i -> i < 1400 ? i : i + 100), ""),
                arguments("a clock that is set back minutes", clock(i -> i < 1400 ? i : i - 240), ""),
                arguments("a clock that is spoofed for a while", clock(i -> i < 1250 || i > 1600 ? i : i + 500), ""),
                arguments(
                        "minutes that come twice",
                        table().rows(IntStream.concat(
                                        IntStream.range(0, 1500), IntStream.range(1300, TestFlight.SECONDS)))
                                .text(),
                        ""),
                arguments("three usual columns", parts("GMT HOURS", "GMT MINUTES", "GMT SECONDS", 1), ""),
                arguments("three columns under time", parts("a", "b", "c", 4), "time: [a, b, c]"),
                arguments(
                        "three mapped columns",
                        parts("a", "b", "c", 16),
                        "channels: {utc-hour: {names: [a]}, utc-minute: {names: [b]}, utc-second: {names: [c]}}"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void read(String layout, String text, String map) throws IOException {
        Reading reading = TestTable.read(text.getBytes(StandardCharsets.UTF_8), map, folder);

        assertThat(Readings.deviationPct(reading))
                .isCloseTo(100 * plain.cruise().fuelDeviation(), within(SensorFaultsTest.TOLERANCE_PCT));
        CruiseSummary cruise = Readings.result(reading).cruise();
        // A jump costs up to a period of the weight, 64 s, on each side.
        // Its step of 40 lb is then 6 % of each part's burn, of which a fitted line keeps a third. A minute's fuel
        // would be 10 %.
        assertThat(cruise.seconds())
                .isGreaterThan(
                        plain.cruise().seconds() - (reading.notes().toString().contains("3 parts") ? 256 : 128));
        assertThat(cruise.sensors().fuelMismatch())
                .isCloseTo(plain.cruise().sensors().fuelMismatch(), within(0.02));
    }

    static Stream<Arguments> refused() {
        IntFunction<String> altitude = table().remove("ALT_STD");
        return Stream.of(
                arguments("JSON", "[{\"time\": 0, \"ALT_STD\": 2277}]"),
                arguments("classic netCDF", "CDF\1\0\0\0\0"),
                arguments("bzip2", "BZh91AY&SY"),
                arguments("a row for each sample", "t_s,label,x\n0,ALT_STD,2277\n0,MACH,0.4\n0,GW,158720\n0,TAT,20\n"),
                arguments("a row for each sample", "Time,Parameter,Value\n0,P1,2277\n"),
                arguments(
                        "ALT_STD has several samples in each cell",
                        table().set("ALT_STD", i -> altitude.apply(i) + " " + altitude.apply(i))
                                .text()),
                arguments("legacy-encoding", "time,气压高度,马赫数\n0,2277,0.4\n"),
                arguments("FF1 [l/h] is by volume", table().text().replace("FF1", "FF1 [l/h]")),
                arguments(
                        "'utc-second'",
                        table().set("time", i -> String.valueOf(i % 60)).text()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void refused(String cause, String text) throws IOException {
        assertThat(TestTable.read(text.getBytes(Charset.forName("GBK")), "", folder)
                        .rejection())
                .contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GBK", "Shift_JIS", "IBM437", "US-ASCII"})
    void aDegreeSignMayBeInAnyCodePage(String encoding) throws IOException {
        byte[] text = table().text()
                .replace("TAT", "TAT [℃]".replace("℃", encoding.startsWith("IBM") ? "°C" : "℃"))
                .getBytes(Charset.forName(encoding));

        assertThat(Readings.result(TestTable.read(text, "", folder)).cruise().temperature())
                .isEqualTo(plain.cruise().temperature());
    }

    @Test
    void aMatFileIsKnownByItsHeadersEndAndAnArrayOfStructsIsRefused() throws IOException {
        Path file = new TestFlight().mat(folder);
        byte[] bytes = Files.readAllBytes(file);
        System.arraycopy("Written by a decoder".getBytes(StandardCharsets.UTF_8), 0, bytes, 0, 20);
        assertThat(Readings.read(Files.write(file, bytes)).rejection()).isNull();

        Mat5.writeToFile(
                Mat5.newMatFile()
                        .addArray("ALT_STD", Mat5.newStruct(1, 2).set("data", 0, Mat5.newScalar(1)))
                        .addArray("GW", Mat5.newScalar(1)),
                file.toFile());
        assertThat(Readings.read(file).rejection()).contains("ALT_STD is an array of structs");
    }

    private static TestTable table() {
        return new TestTable(new TestFlight());
    }

    private static String clock(IntUnaryOperator shown) {
        return table().set(
                        "time",
                        i -> Instant.parse("2026-01-01T23:35:00Z")
                                .plusSeconds(shown.applyAsInt(i))
                                .toString())
                .text();
    }

    /** The hour and the minute are recorded every so many seconds, and are stale in between. */
    private static String parts(String hour, String minute, String second, int period) {
        IntFunction<LocalTime> time = i -> LocalTime.of(23, 35, 7).plusSeconds(i);
        TestTable table = table().add(
                        hour,
                        i -> i % period == 0 ? String.valueOf(time.apply(i).getHour()) : "")
                .add(minute, i -> i % period == 0 ? String.valueOf(time.apply(i).getMinute()) : "")
                .add(second, i -> String.valueOf(time.apply(i).getSecond()));
        table.remove("time");
        return table.text();
    }
}

package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.recording.format.Sources;
import dev.dragwatch.recording.mapping.RecorderMaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated flights that are encoded as a recorder would, and spoilt as recorders do, come back the same. */
class FramesTest {
    private static final Instant FIRST = Instant.parse("2026-01-01T23:35:00Z");
    private static final Instant SECOND = Instant.parse("2026-01-02T06:10:00Z");
    private static final TestFlight THIRSTY = new TestFlight().change("FF.", (t, x) -> 1.03 * x);

    private static List<Double> deviations;

    @TempDir
    static Path folder;

    @BeforeAll
    static void readTheSources() {
        deviations = Stream.of(new TestFlight(), THIRSTY)
                .map(flight -> Readings.deviationPct(Readings.read(flight.hdf5(folder))))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(TestFrames.Packing.class)
    void inEachPackingWithLostAndRepeatedSubframesAndSlips(TestFrames.Packing packing) throws IOException {
        SplittableRandom random = new SplittableRandom(
                Long.getLong("dragwatch.seed", 1) + packing.name().hashCode());
        for (int trial = 0; trial < Integer.getInteger("dragwatch.trials", 4); trial++) {
            List<int[]> subframes = twoFlights(SECOND, random);
            Map<Integer, Integer> slips = new HashMap<>();
            for (int fault = 0; fault < 4; fault++) {
                int at = random.nextInt(100, subframes.size() - 100);
                subframes.subList(at, at + random.nextInt(1, 10)).clear();
                at = random.nextInt(100, subframes.size() - 100);
                subframes.addAll(at, List.copyOf(subframes.subList(at - random.nextInt(1, 10), at)));
                slips.put(random.nextInt(subframes.size()), random.nextInt(1, 40));
            }

            List<Reading> flights =
                    read(TestFrames.bytes(subframes, packing, slips, random), TestFrames.MAP + TestFrames.CLOCK);

            assertBoth(flights, SECOND);
            assertThat(flights.get(0).notes()).anyMatch(note -> note.contains("loses its sync"));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aGapOfWholeFramesStaysAGapByTheClockOrTheCounter(boolean clock) throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        List<int[]> subframes = TestFrames.subframes(new TestFlight(), FIRST, random);
        subframes.subList(1400, 1440).clear();

        Flight flight = Readings.only(read(
                        TestFrames.bytes(subframes, TestFrames.Packing.PACKED, Map.of(), random),
                        TestFrames.MAP + (clock ? TestFrames.CLOCK : "")))
                .flight();

        assertThat(flight.seconds()).isEqualTo(TestFlight.SECONDS);
        assertThat(IntStream.range(0, flight.seconds())
                        .filter(i -> Double.isNaN(flight.get(Signal.PRESSURE_ALTITUDE)[i])))
                .containsExactlyElementsOf(IntStream.range(1400, 1440).boxed().toList());
    }

    @Test
    void aCounterThatJumpsWhileTheClockGoesOnIsNoGap() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        List<int[]> subframes = TestFrames.subframes(new TestFlight(), FIRST, random);
        subframes.get(1401)[1] = 0;

        Flight flight = Readings.only(read(
                        TestFrames.bytes(subframes, TestFrames.Packing.BIG_ENDIAN, Map.of(), random),
                        TestFrames.MAP + TestFrames.CLOCK))
                .flight();

        assertThat(SignalMath.count(flight.get(Signal.PRESSURE_ALTITUDE)))
                .isEqualTo(flight.seconds())
                .isEqualTo(TestFlight.SECONDS);
    }

    @Test
    void aDateInTheFramesSpansAPauseOfDays() throws IOException {
        SplittableRandom random = new SplittableRandom(4);
        Instant later = SECOND.plus(Duration.ofDays(33));

        assertBoth(
                read(
                        TestFrames.bytes(twoFlights(later, random), TestFrames.Packing.LITTLE_ENDIAN, Map.of(), random),
                        TestFrames.MAP + TestFrames.CLOCK + TestFrames.DATE),
                later);
    }

    @Test
    void aDownloadOfOverADayLosesNoFlightWhereItIsCut() throws IOException {
        SplittableRandom random = new SplittableRandom(5);
        List<Instant> starts = IntStream.range(0, 20)
                .mapToObj(i -> FIRST.plusSeconds(5000L * i))
                .toList();
        List<int[]> subframes = starts.stream()
                .flatMap(start -> TestFrames.subframes(new TestFlight(), start, random).stream())
                .toList();

        List<Reading> flights = read(
                TestFrames.bytes(subframes, TestFrames.Packing.PACKED, Map.of(), random),
                TestFrames.MAP + TestFrames.CLOCK);

        assertThat(flights).map(Reading::start).isEqualTo(starts);
        assertThat(flights).allMatch(each -> each.flight().seconds() == TestFlight.SECONDS);
    }

    @Test
    void framesWithoutAMapAreRefusedWithTheirRateAndPacking() throws IOException {
        SplittableRandom random = new SplittableRandom(6);
        byte[] bytes = TestFrames.bytes(twoFlights(SECOND, random), TestFrames.Packing.BIG_ENDIAN, Map.of(), random);

        assertThat(Readings.only(read(bytes, TestFrames.MAP.replace("second: 64", "second: 128")))
                        .rejection())
                .contains("64 words a second", "big-endian", "docs/recorders-and-types.md");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "words: [5]|words: [65]|beyond the 64",
                "bits: [3, 12]|bits: [3, 13]|bits",
                "second: 64|second: 100|words-per-second",
                "frame-counter|#|needs a 'frame-counter'",
                "subframes: [1, 3]|subframes: [0]|subframes"
            })
    void aWrongFrameIsAnErrorOfTheMap(String right, String wrong, String cause) {
        assertThatThrownBy(() -> read(new byte[1], TestFrames.MAP.replace(right, wrong)))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void damagedBytesAlwaysEndInAStatus() throws IOException {
        SplittableRandom random = new SplittableRandom(Long.getLong("dragwatch.seed", 7));
        List<int[]> subframes =
                TestFrames.subframes(new TestFlight(), FIRST, random).subList(1300, 1800);
        for (int trial = 0; trial < 15 * Integer.getInteger("dragwatch.trials", 4); trial++) {
            byte[] sound = TestFrames.bytes(subframes, TestFrames.Packing.values()[trial % 3], Map.of(), random);

            assertThat(read(Sources.damaged(sound, random), TestFrames.MAP + TestFrames.CLOCK + TestFrames.DATE))
                    .isNotEmpty()
                    .map(Readings::result)
                    .allMatch(result -> result.reason().isBlank() == (result.status() == FlightStatus.ACCEPTED));
        }
    }

    private static List<int[]> twoFlights(Instant second, SplittableRandom random) {
        List<int[]> subframes = TestFrames.subframes(new TestFlight(), FIRST, random);
        subframes.addAll(TestFrames.subframes(THIRSTY, second, random));
        return subframes;
    }

    private static void assertBoth(List<Reading> flights, Instant second) {
        assertThat(flights.stream().map(Readings::deviationPct))
                .zipSatisfy(
                        deviations,
                        (read, source) -> assertThat(read).isCloseTo(source, within(SensorFaultsTest.TOLERANCE_PCT)));
        assertThat(flights.stream().map(each -> each.airtime().seconds()))
                .allMatch(seconds -> Math.abs(seconds - TestFlight.SECONDS) < 20);
        // The faults may take a flight's first seconds.
        assertThat(flights.stream().map(Reading::start))
                .zipSatisfy(
                        List.of(FIRST, second),
                        (read, start) -> assertThat(read).isCloseTo(start, within(20, ChronoUnit.SECONDS)));
    }

    private static List<Reading> read(byte[] bytes, String map) throws IOException {
        Files.writeString(folder.resolve("frame.yaml"), map);
        return new FlightReader(RecordingSettings.DEFAULTS, RecorderMaps.load(folder), Readings.FLEET)
                .read(Files.write(folder.resolve("raw.dat"), bytes), TestFlight.NAME + ".dat");
    }
}

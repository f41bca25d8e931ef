package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.recording.mapping.RecorderMaps;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Raw downloads and archives as other recorders and tools write them. */
class DownloadFormsTest {
    private static final Instant START = Instant.parse("2026-01-01T23:35:00Z");

    @TempDir
    Path folder;

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<int[]> flight = TestFrames.subframes(new TestFlight(), START, random);

    @ParameterizedTest
    @CsvSource({
        "LITTLE_ENDIAN, all, false",
        "LITTLE_ENDIAN, sync, false",
        "BIG_ENDIAN, all, false",
        "BIG_ENDIAN, sync, false",
        "PACKED, all, false",
        "PACKED, sync, false",
        "PACKED, all, true",
        "PACKED, none, true",
        "PACKED, data, true"
    })
    void bitsMayRunEitherWay(TestFrames.Packing packing, String reversed, boolean bytesReversed) throws IOException {
        List<int[]> turned = flight.stream()
                .map(words -> IntStream.range(0, words.length)
                        .map(i -> reversed.matches(i == 0 ? "all|sync" : "all|data")
                                ? Integer.reverse(words[i]) >>> 20
                                : words[i])
                        .toArray())
                .toList();
        byte[] bytes = TestFrames.bytes(turned, packing, Map.of(), random);
        for (int i = 0; bytesReversed && i < bytes.length; i++) {
            bytes[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
        }

        assertIsTheFlight(Readings.only(read(bytes, true)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDownloadThatRepeatsItselfGivesEachFlightOnce(boolean clocked) throws IOException {
        List<int[]> twice = Stream.of(flight.subList(0, 1700), flight, flight)
                .flatMap(List::stream)
                .toList();

        assertIsTheFlight(Readings.only(read(bytes(twice), clocked)));
    }

    @Test
    void aMemoryThatHasWrappedRoundGivesItsFlightsWholeAndInOrder() throws IOException {
        Instant later = START.plus(Duration.ofHours(5));
        List<int[]> memory = new ArrayList<>(flight);
        memory.addAll(TestFrames.subframes(new TestFlight(), later, random));
        Collections.rotate(memory, -1403);
        memory.remove(0);

        List<Reading> flights = read(bytes(memory), true);

        assertThat(flights).zipSatisfy(List.of(START, later), (each, start) -> {
            assertThat(each.start()).isCloseTo(start, within(5, ChronoUnit.SECONDS));
            assertThat(each.flight().seconds()).isCloseTo(TestFlight.SECONDS, within(5));
        });
    }

    @Test
    void anyFormatMayBeGzipped() throws IOException {
        assertIsTheFlight(Readings.only(read(gzip(bytes(flight)), true)));
        Path hdf5 = new TestFlight().hdf5(folder);
        assertThat(Readings.deviationPct(Readings.only(read(gzip(Files.readAllBytes(hdf5)), true))))
                .isEqualTo(Readings.deviationPct(Readings.read(hdf5)));
    }

    @Test
    void arinc767IsRefusedByThatName() throws IOException {
        ByteBuffer frames = ByteBuffer.allocate(20_000);
        for (int at = 77, length; at < 19_000; at += length) {
            length = random.nextInt(30, 900);
            frames.putShort(at, (short) 0xEB90).putShort(at + 2, (short) length).putInt(at + 4, at);
        }

        assertThat(Readings.only(read(frames.array(), true)).rejection()).contains("ARINC 767");
    }

    @ParameterizedTest
    @CsvSource({"leg.h5, Vol d'été", "été.h5, plain"})
    void aZipMayBeInTheCodePageOfDos(String name, String comment) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName("IBM437"))) {
            ZipEntry entry = new ZipEntry(name);
            entry.setComment(comment);
            zip.setComment(comment);
            zip.putNextEntry(entry);
            zip.write(Files.readAllBytes(new TestFlight().hdf5(folder)));
        }

        assertThat(Readings.only(read(bytes.toByteArray(), true)))
                .extracting(Reading::entry, Reading::rejection)
                .containsExactly(name, null);
    }

    private void assertIsTheFlight(Reading reading) throws IOException {
        Reading plain = Readings.only(read(bytes(flight), true));
        assertThat(reading.flight().seconds()).isEqualTo(plain.flight().seconds());
        assertThat(Readings.deviationPct(reading)).isEqualTo(Readings.deviationPct(plain));
    }

    private byte[] bytes(List<int[]> subframes) {
        return TestFrames.bytes(subframes, TestFrames.Packing.LITTLE_ENDIAN, Map.of(), random);
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private List<Reading> read(byte[] content, boolean clocked) throws IOException {
        Files.writeString(folder.resolve("frame.yaml"), TestFrames.MAP + (clocked ? TestFrames.CLOCK : ""));
        return new FlightReader(RecordingSettings.DEFAULTS, RecorderMaps.load(folder), Readings.FLEET)
                .read(Files.write(folder.resolve("download"), content), TestFlight.NAME + ".dat");
    }
}

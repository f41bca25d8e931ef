package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.format.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchivesTest {
    private static final String TABLE = String.join("\n", new TestFlight().csv(1));

    @TempDir
    Path folder;

    @Test
    void recordingsAreReadAtAnyDepthAndLogsArePassedOver() throws IOException {
        byte[] inner = Zips.of("../../XA-001_20260103T0800.h5", Files.readAllBytes(new TestFlight().hdf5(folder)));

        List<Reading> flights = read(
                Zips.of(
                        "upload.log",
                        "time,event\n08:00:00,connected\n",
                        "tags.json",
                        "{\"a\": 1}",
                        "empty.done",
                        "",
                        "flight.csv",
                        TABLE,
                        "more/inner.zip",
                        inner,
                        "XA-001_20260104T0800.csv",
                        TABLE.replace("GW", "MASS")),
                Limits.DEFAULTS);

        assertThat(flights)
                .map(each -> each.entry() + " " + each.start() + " "
                        + Readings.result(each).status())
                .containsExactly(
                        "flight.csv 2026-01-01T23:35:00Z ACCEPTED",
                        "more/inner.zip/../../XA-001_20260103T0800.h5 2026-01-03T08:00:00Z ACCEPTED",
                        "XA-001_20260104T0800.csv 2026-01-04T08:00:00Z REJECTED");
        assertThat(flights.get(2).rejection()).contains("dragwatch suggest-map");
    }

    @Test
    void theArchivesStartServesOnlyOneEntry() throws IOException {
        assertThat(read(Zips.of("a.csv", TABLE, "b.csv", TABLE), Limits.DEFAULTS)
                        .get(1)
                        .rejection())
                .contains("start is not known");
    }

    @Test
    void whatCannotBeReadIsRefusedWithItsCause() throws IOException {
        byte[] sound = Zips.of("a.csv", TABLE);
        byte[] flipped = sound.clone();
        flipped[sound.length / 2] ^= 1;
        Limits few = new Limits(8192, 8192, 300, 48, 10_000, 5_000_000, 2, 3);

        assertThat(rejection(Zips.of("notes.txt", "Dear colleague"), few)).contains("holds no recording", "notes.txt");
        assertThat(rejection(Zips.of("[Content_Types].xml", "<Types/>"), few)).contains("workbook");
        assertThat(rejection(Arrays.copyOf(sound, sound.length / 2), few)).contains("truncated");
        assertThat(rejection(flipped, few)).contains("fails its checksum");
        assertThat(rejection(Zips.of("a", "", "b", Zips.of("c", "", "d", "")), few))
                .contains("max-entries");
        assertThat(rejection(Zips.of("a", Zips.of("b", sound)), few)).contains("max-nesting");
        assertThat(rejection(Zips.of("zeros", new byte[80 << 20]), few)).contains("max-packing-ratio");
    }

    @Test
    void damagedBytesAlwaysEndInAStatus() throws IOException {
        byte[] sound = Zips.of("a.log", "x", "inner.zip", Zips.of("a.csv", TABLE.substring(0, 5000)));
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < Integer.getInteger("dragwatch.trials", 200); trial++) {
            assertThat(read(Sources.damaged(sound, random), Limits.DEFAULTS))
                    .isNotEmpty()
                    .allSatisfy(each -> assertThat(Readings.result(each).reason())
                            .isNotBlank()
                            .doesNotContain("Exception", "/tmp"));
        }
    }

    private String rejection(byte[] zip, Limits limits) throws IOException {
        return Readings.only(read(zip, limits)).rejection();
    }

    private List<Reading> read(byte[] zip, Limits limits) throws IOException {
        RecordingSettings settings =
                new RecordingSettings(RecordingSettings.DEFAULTS.namePatterns(), "windows-1252", limits);
        return new FlightReader(settings, Readings.MAPS, Readings.FLEET)
                .read(Files.write(folder.resolve("a.zip"), zip), TestFlight.NAME + ".zip");
    }
}

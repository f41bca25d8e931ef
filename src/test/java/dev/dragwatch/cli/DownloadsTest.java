package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.recording.TestFlight;
import dev.dragwatch.recording.TestFrames;
import dev.dragwatch.recording.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each flight of a download has a row of its own, and counts once however many files bring it. */
class DownloadsTest {
    private static final String ROWS = TestHome.LAST_DAY + "/flights.csv";
    private static final List<Instant> STARTS = Stream.of("02T08:00", "02T23:40", "05T06:15")
            .map(time -> Instant.parse("2026-04-" + time + ":00Z"))
            .toList();

    @TempDir
    Path folder;

    /** The rows of flight {@code number}, which burns that many percent more, from one second to another. */
    private static String rows(int number, int from, int to) {
        return new TestFlight()
                .change("FF.", (t, x) -> x * (1 + number / 100.0)).csv(1).subList(1 + from, 1 + to).stream()
                        .map(row -> STARTS.get(number)
                                        .plusSeconds((long) Double.parseDouble(row.substring(0, row.indexOf(','))))
                                + row.substring(row.indexOf(',')) + "\n")
                        .collect(Collectors.joining());
    }

    private static String table(String... rows) {
        return new TestFlight().csv(1).get(0) + "\n" + String.join("", rows);
    }

    private static String whole(int number) {
        return rows(number, 0, 2560);
    }

    @Test
    void aTableOrAZipOfThreeFlightsGivesWhatThreeFilesGive() throws IOException {
        TestHome apart = TestHome.in(folder.resolve("apart"));
        for (int number = 0; number < 3; number++) {
            Files.writeString(apart.inbox("XA-001_" + number + ".csv"), table(whole(number)));
        }
        TestHome joined = TestHome.in(folder.resolve("joined"));
        Files.writeString(joined.inbox("XA-001_20260406T0300.csv"), table(whole(0), whole(1), whole(2)));
        TestHome zipped = TestHome.in(folder.resolve("zipped"));
        Files.write(
                zipped.inbox("XA-001.zip"),
                Zips.of(
                        "c.csv",
                        table(whole(2)),
                        "b.csv",
                        table(whole(1)),
                        "a.csv",
                        table(whole(0)),
                        "sent.log",
                        "done"));

        for (TestHome home : List.of(apart, joined, zipped)) {
            home.run().expect(0);
            assertThat(home.rows(ROWS, "start_utc", "status", "cruise_s", "fuel_deviation_pct"))
                    .hasSize(3)
                    .allMatch(row -> row.contains("accepted"))
                    .isEqualTo(apart.rows(ROWS, "start_utc", "status", "cruise_s", "fuel_deviation_pct"));
        }
        assertThat(zipped.column(ROWS, "file"))
                .containsExactly("XA-001.zip/a.csv", "XA-001.zip/b.csv", "XA-001.zip/c.csv");
        assertThat(zipped.call("inspect", "XA-001.zip/b.csv", "--out", folder.toString())
                        .expect(0)
                        .out())
                .contains("start " + STARTS.get(1));
        assertThat(joined.call("inspect", "XA-001_20260406T0300.csv", "--flight", "3", "--out", folder.toString())
                        .expect(0)
                        .out())
                .contains("holds 3 flights", "start " + STARTS.get(2));
    }

    @Test
    void overlappingDownloadsCountEachFlightOnceAndACutOneGivesWay() throws IOException {
        TestHome home = TestHome.in(folder);
        Files.writeString(home.inbox("XA-001_a.csv"), table(whole(0), rows(1, 0, 1500)));
        home.run().expect(0);
        assertThat(home.column(ROWS, "status")).containsExactly("accepted", "accepted");

        Files.writeString(home.inbox("XA-001_b.csv"), table(rows(0, 1200, 2560), whole(1), whole(2)));
        // On its own, and named for a time a little before its first row.
        Files.writeString(home.inbox("XA-001_20260405T0605.csv"), table(whole(2)));
        home.run().expect(0);

        assertThat(home.rows(ROWS, "file", "status"))
                .containsExactly(
                        "XA-001_20260405T0605.csv accepted",
                        "XA-001_a.csv accepted",
                        "XA-001_a.csv duplicate",
                        "XA-001_b.csv duplicate",
                        "XA-001_b.csv accepted",
                        "XA-001_b.csv duplicate");
        assertThat(home.counted(TestHome.LAST_DAY)).isEqualTo(3);
    }

    @Test
    void aFileThatGrowsOrIsReprocessedReplacesAllItsFlights() throws IOException {
        TestHome home = TestHome.in(folder);
        Files.writeString(home.inbox("XA-001_a.csv"), table(whole(0), whole(1)));
        home.run().expect(0);
        Files.writeString(home.inbox("XA-001_a.csv"), table(whole(0), whole(1), whole(2)));
        home.run().expect(0);
        home.call("reprocess", "--from", "2026-04-05", "--date", TestHome.LAST_DAY)
                .expect(0);

        assertThat(home.column(ROWS, "status")).containsExactly("accepted", "accepted", "accepted");
        assertThat(home.counted(TestHome.LAST_DAY)).isEqualTo(3);
    }

    @Test
    void aWirelessRecordersZipIsReadByTheFrameInItsMap() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<int[]> subframes = STARTS.stream()
                .limit(2)
                .flatMap(start -> TestFrames.subframes(new TestFlight(), start, random).stream())
                .toList();
        TestHome home = TestHome.in(folder);
        Files.write(
                home.inbox("XA-001_20260402T0000.zip"),
                Zips.of(
                        "raw.dat",
                        TestFrames.bytes(subframes, TestFrames.Packing.PACKED, Map.of(), random),
                        "tags.xml",
                        "<?xml?>"));
        assertThat(home.run().expect(3).out())
                .contains("XA-001_20260402T0000.zip/raw.dat: This is raw ARINC 717 at 64 words a second");

        home.configure("recorders/wireless.yaml", TestFrames.MAP + TestFrames.CLOCK);
        home.run().expect(0);

        assertThat(home.rows(ROWS, "start_utc", "status"))
                .containsExactly(STARTS.get(0) + " accepted", STARTS.get(1) + " accepted");
    }
}

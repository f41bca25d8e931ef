package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.recording.TestFlight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only several of a tail's files show, or a whole night. */
class DoubtfulExportsTest {
    private static final String DAY = "2026-01-31";

    @TempDir
    Path folder;

    private TestHome home;

    @BeforeEach
    void makeAHome() throws IOException {
        home = TestHome.in(folder.resolve("home"));
    }

    @Test
    void aTailThatIsSteadilyOffItsLevelIsToldAndOneBlockAltitudeIsNot() throws IOException {
        for (int day = 1; day <= 3; day++) {
            double off = 250 + 100 * day;
            double block = day == 2 ? 500 : 0;
            double metric = 136 + day;
            receive("XA-001_2026010" + day + "T0800.csv", new TestFlight().change("ALT_STD", (t, x) -> x + off));
            receive(
                    "XA-002_2026010" + day + "T0800.csv",
                    new TestFlight().change("ALT_STD", (t, x) -> x + block + metric / 100));
            receive("XA-003_2026010" + day + "T0800.csv", new TestFlight().change("ALT_STD", (t, x) -> x + metric));
        }

        TestHome.Ended night = home.run(DAY).expect(0);

        assertThat(night.out() + night.err()).contains("XA-001: Cruise is off every flight level in ALT_STD");
        assertThat(home.rows(DAY + "/flights.csv", "tail", "notes"))
                .filteredOn(row -> row.contains("flight level"))
                .hasSize(3)
                .allMatch(row -> row.startsWith("XA-001"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ENG1_ANTI_ICE_VLV", "Wing A/I", "NAI_L"})
    void antiIceThatNoMapNamesIsNamed(String channel) throws IOException {
        Path file = receive(
                "XA-001_20260101T0800.csv",
                new TestFlight().with(channel, "", i -> i > 1500 ? 1 : 0).with("ICE_DETECTED", "", i -> 0));
        Path draft = folder.resolve("draft.yaml");

        TestHome.Ended night = home.run(DAY).expect(0);
        home.call("suggest-map", file.toString(), "--out", draft.toString()).expect(0);

        String sentence = "A likely anti-ice switch is not in the recorder map: " + channel + ".";
        assertThat(night.out() + night.err()).contains(sentence);
        assertThat(home.call("inspect", file.toString()).expect(0).out().replaceAll("\\s+", " "))
                .contains(sentence);
        assertThat(draft).content().containsPattern("\n  anti-ice: .*" + channel + ".*Likely");
    }

    @Test
    void equalStartsAreOneFlightOnlyIfTheFlyingIsTheSame() throws IOException {
        receive("XA-001_20260101T0000-a.csv", new TestFlight());
        receive("XA-001_20260101T0000-b.csv", new TestFlight().change("HEADING|WIN_DIR", (t, x) -> (x + 180) % 360));
        receive(
                "XA-001_20260101T0000-c.csv",
                new TestFlight().change("ALT_STD", (t, x) -> x + 2000 * Math.min(1, Math.min(t, 2500 - t) / 300)));
        receive("XA-001_20260101T0000-d.csv", new TestFlight().change("FF.", (t, x) -> 1.02 * x));

        home.run(DAY).expect(0);

        assertThat(home.column(DAY + "/flights.csv", "status"))
                .containsExactly("accepted", "accepted", "accepted", "duplicate");
        assertThat(home.counted(DAY)).isEqualTo(3);
        assertThat(home.query("SELECT DISTINCT flight_id FROM judged_flight")).hasSize(3);
    }

    @Test
    void aFolderThatSparkWroteIsOneFlight() throws IOException {
        Path table = Files.createDirectories(home.inbox("XA-001_20260101T0800.csv"));
        Files.write(table.resolve("part-00000-5a1c-c000.csv"), new TestFlight().csv(1));
        for (String marker : List.of("_SUCCESS", "._SUCCESS.crc", "part-00000.crc")) {
            Files.createFile(table.resolve(marker));
        }

        home.run(DAY).expect(0);

        assertThat(home.rows(DAY + "/flights.csv", "tail", "status")).containsExactly("XA-001 accepted");
    }

    private Path receive(String name, TestFlight flight) throws IOException {
        return Files.write(home.inbox(name), flight.csv(1));
    }
}

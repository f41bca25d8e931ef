package dev.dragwatch.recording.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.FlightReader;
import dev.dragwatch.recording.NamePatterns;
import dev.dragwatch.recording.Reading;
import dev.dragwatch.recording.Readings;
import dev.dragwatch.recording.RecordingSettings;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.TestFlight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a file finds its tail, its start and its channel map. */
class RecorderMapsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "2026/xa 001_20260131T0745_LHR.csv.gz, xa 001, 2026-01-31T07:45:00Z",
        "652200111131616.mat, 652, 2001-11-13T16:16:00Z",
        "XA-001/20260131T074512.csv, XA-001, 2026-01-31T07:45:12Z",
        "xa001/january/flight.hdf5, xa001,",
        "XA-001_20260231T0745.csv, XA-001,",
        "flight.csv,,"
    })
    void namesAndFoldersGiveTheTailAndTheStart(String name, String tail, Instant start) {
        assertThat(new NamePatterns(RecordingSettings.DEFAULTS.namePatterns(), Readings.FLEET).identify(name))
                .extracting(NamePatterns.Identity::tail, NamePatterns.Identity::start)
                .containsExactly(tail, start);
    }

    @Test
    void anUnknownTailIsRefusedWithTheNearestOne() {
        assertThat(Readings.READER
                        .read(new TestFlight().hdf5(folder), "XA-010_20260131T0745.h5")
                        .get(0)
                        .rejection())
                .contains("'XA-010' is not in fleet.csv", "'XA-001'");
    }

    @Test
    void anAirlinesOwnMapIsRecognisedFromTheColumns() throws IOException {
        List<String> lines = new ArrayList<>(
                new TestFlight().change("GW", (t, x) -> x * Units.POUND / 10).csv(1));
        lines.set(
                0,
                lines.get(0)
                        .replace("time", "Zähler")
                        .replace("ALT_STD", "Höhe")
                        .replace("GW", "Masse")
                        .replace("FF", "Fluss "));
        Path table = Files.write(folder.resolve(TestFlight.NAME + ".csv"), lines);
        assertThat(Readings.read(table).rejection()).isNotNull();

        Files.writeString(folder.resolve("ours.yaml"), """
                time: Zähler
                channels:
                  pressure-altitude: {names: Höhe, unit: ft}
                  mach: {names: MACH}
                  total-temperature: {names: TAT, unit: degC}
                  gross-mass: {names: Masse, unit: kg, scale: 10}
                  fuel-flow-total: {sum: [Fluss 1, Fluss 2], unit: lb/h}
                """);
        Reading reading = new FlightReader(RecordingSettings.DEFAULTS, RecorderMaps.load(folder), Readings.FLEET)
                .read(table, TestFlight.NAME + ".csv")
                .get(0);
        assertThat(reading.rejection()).isNull();
        assertThat(reading.recorder()).isEqualTo("ours");
        // The weight is recorded in steps of 40 lb.
        assertThat(reading.flight().get(Signal.GROSS_MASS)[0]).isCloseTo(75_000, within(20.0));
    }

    @Test
    void aWrongMapIsAnErrorWithItsLineAndTheValidNames() throws IOException {
        Files.writeString(folder.resolve("ours.yaml"), "channels:\n  presure-altitude: {names: H}\n");
        assertThatThrownBy(() -> RecorderMaps.load(folder))
                .hasMessageContainingAll("ours.yaml, line 2", "'pressure-altitude'");
        Files.writeString(folder.resolve("ours.yaml"), "channels:\n  gross-mass: {names: W, unit: stone}\n");
        assertThatThrownBy(() -> RecorderMaps.load(folder)).hasMessageContainingAll("stone", "kg, lb");
    }
}

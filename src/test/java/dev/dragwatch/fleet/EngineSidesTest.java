package dev.dragwatch.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.input.TextSettings;
import dev.dragwatch.recording.Readings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineSidesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "XA-001, LH ENG replaced,, 1",
        "XA-001, R/H engine changed,, 2",
        "XA-001, left-hand engine,, 1",
        "XA-001, changed, RH, 2",
        "XA-001, changed, LH ENG, 1",
        "XA-001, LH and RH ENG,, 0",
        "XA-001, LH ENG and RH ENG,, 0",
        "XA-001, LH ENG & RH,, 0",
        "XA-001, ENG 2; LH wing inspected,, 2",
        "XA-001, ENG LH replaced,, 1",
        "XA-001, Engine change (right),, 2",
        "XA-001, engine left in the hangar,, 0",
        "XA-001, ENG LH/RH,, 0",
        "XA-001, ENG 02,, 2",
        "XA-001, changed, 02, 2",
        "XA-001, changed, 1 (Port), 1",
        "652, changed, RH inbd, 3",
        "652, LH ENG replaced,, 0"
    })
    void aSideNamesOneEngineOfATwin(String tail, String note, String cell, int engine) throws IOException {
        Path file = Files.writeString(
                folder.resolve("events.csv"),
                "tail,date,event,note,engine\n" + tail + ",2026-01-31,engine-change," + note + ","
                        + Objects.toString(cell, ""));

        assertThat(EventsFile.read(
                        file,
                        Readings.FLEET,
                        Installations.read(
                                folder.resolve("engines.csv"), Readings.FLEET, TextSettings.DEFAULTS, wrong -> {}),
                        TextSettings.DEFAULTS,
                        wrong -> {
                            throw wrong;
                        }))
                .extracting(MaintenanceEvent::engine)
                .containsExactly(engine);
    }
}

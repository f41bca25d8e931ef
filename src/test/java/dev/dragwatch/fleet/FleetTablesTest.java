package dev.dragwatch.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.TextSettings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** fleet.csv and maintenance-events.csv, as spreadsheets save them and people type them. */
class FleetTablesTest {
    private static final AircraftTypes TYPES = AircraftTypes.builtIn();
    private static final String EVENTS = "tail,date,event,note\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "UTF-8 | tail,type,zero_fuel_mass_kg~É-001,A321,61500",
                "windows-1252 | Our fleet~~Tail;Type;Zero fuel mass (kg);Base~É-001;a321;61.500,0;LHR~;;;",
                "UTF-8 | FENCEcsv~tail,type,zero_fuel_mass_kg~,,kg~E\u0301-001,A321,６１５００~Total,,61500~FENCE",
                "UTF-16 | type\ttail\tzero_fuel_mass_kg~A321 \t É-001\u00a0\t61 500",
                "UTF-8 | \uFEFFsep=,~\"tail\", \"type\", \"zero_fuel_mass_kg\"~\"É-001\", \"A321\",\"61,500\""
            })
    void aFleetIsTheSameHoweverItWasSaved(String encoding, String text) throws IOException {
        Aircraft aircraft = fleet(text.replace("~", "\r\n").replace("FENCE", "```"), Charset.forName(encoding))
                .find("é 001")
                .orElseThrow();
        assertThat(aircraft)
                .isEqualTo(new Aircraft("É-001", "A321", TYPES.find("A321").orElseThrow(), 61_500.0, null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "tail,type~XA-001,A312 | line 2: unknown type 'A312'",
                "tail,type~XA-001,A321~xa 001,A321 | already on line 2",
                "tail,type,former_tails~XA-001,A321,~XA-002,A321,D-OLD; xa001 | already on line 2",
                "tail,type,retired~XA-001,A321,yes | line 2",
                "tail,tpye~XA-001,A321 | nearest valid name is 'type'",
                "tail,type,zero_fuel_mass_kg~XA-001,A321,135000 | Give it in kilograms",
                "tail,type,zero_fuel_mass_kg~XA-001,A321,61,500 | more cells than the header",
                "tail,type,recorder~XA-001,A321,papre | nearest valid name is 'paper'"
            })
    void aWrongFleetNamesTheFileTheLineAndTheRemedy(String text, String message) {
        assertThatThrownBy(() -> fleet(text.replace('~', '\n'), StandardCharsets.UTF_8))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("fleet.csv, line", message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-25",
                "2026/3/25",
                "20260325",
                "25/03/2026",
                "3/25/26",
                "25.03.2026",
                "25-Mar-26",
                "\"March 25, 2026\"",
                "46106",
                "2026-03-25 00:00:00"
            })
    void aDateWithoutATimeIsTheEndOfItsDay(String date) throws IOException {
        assertThat(events("xa001," + date + ",Engine Wash,", TextSettings.DEFAULTS))
                .containsExactly(new MaintenanceEvent(
                        "XA-001", Instant.parse("2026-03-25T23:59:59Z"), MaintenanceEvent.Kind.ENGINE_WASH, 0, ""));
    }

    @Test
    void oneLetterFromAnotherEditorDoesNotGarbleTheRest() throws IOException {
        String utf8 =
                new String("tail,type\nÉ-001,A321\n".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        assertThat(fleet(utf8 + "Ö-002,A321", StandardCharsets.ISO_8859_1).aircraft())
                .extracting(Aircraft::tail)
                .containsExactly("É-001", "Ö-002");
    }

    @Test
    void aFleetThatAFailedExportLeftEmptyIsAnError() {
        assertThatThrownBy(() -> fleet("", StandardCharsets.UTF_8)).hasMessageContaining("fleet.csv has no header");
    }

    @Test
    void anAmbiguousDateIsSettledByAnotherRowOrBySettingAndNeverGuessed() throws IOException {
        String row = "XA-001,03/05/2026,wash,\n";
        assertThatThrownBy(() -> events(row, TextSettings.DEFAULTS))
                .hasMessageContainingAll("line 2", "ambiguous", "date-order");
        assertThat(events(row + "XA-001,25/05/2026,wash,", TextSettings.DEFAULTS)
                        .get(0)
                        .date())
                .isEqualTo("2026-05-03");
        assertThat(events(row, new TextSettings(TextSettings.DateOrder.MONTH_FIRST, "windows-1252", Map.of()))
                        .get(0)
                        .date())
                .isEqualTo("2026-03-05");
    }

    @ParameterizedTest
    @CsvSource({
        "engine 2 replaced, 2",
        "Eng #1, 1",
        "engines 1 and 2, 0",
        "ESN 123456, 0",
        "XA-001-engine-1, 0",
        "XA-001-engine-1 engine 2, 2"
    })
    void aNoteNamesAnEngineOnlyWhenItLeavesNoDoubt(String note, int engine) throws IOException {
        assertThat(events("XA-001,2026-03-25,engine-change," + note, TextSettings.DEFAULTS)
                        .get(0)
                        .engine())
                .isEqualTo(engine);
    }

    @Test
    void aWrongEventIsAnErrorAndNoRowIsLostToAnOpenQuote() {
        assertThatThrownBy(() -> events("XA-001,2026-03-25,repiant,", TextSettings.DEFAULTS))
                .hasMessageContaining("'repaint'");
        assertThatThrownBy(() -> events("XA-002,2026-03-25,wash,", TextSettings.DEFAULTS))
                .hasMessageContaining("not in fleet.csv");
        assertThatThrownBy(
                        () -> events("XA-001,2026-03-25,wash,\"oops\nXA-001,2026-03-26,wash,", TextSettings.DEFAULTS))
                .hasMessageContaining("quote");
    }

    private Fleet fleet(String text, Charset encoding) throws IOException {
        return FleetFile.read(
                Files.writeString(folder.resolve("fleet.csv"), text, encoding),
                TYPES,
                List.of("paper"),
                TextSettings.DEFAULTS,
                wrong -> {});
    }

    private List<MaintenanceEvent> events(String rows, TextSettings settings) throws IOException {
        return EventsFile.read(
                Files.writeString(folder.resolve("events.csv"), EVENTS + rows),
                fleet("tail,type\nXA-001,A321", StandardCharsets.UTF_8),
                Installations.read(folder.resolve("none.csv"), new Fleet(List.of()), settings, wrong -> {}),
                settings,
                wrong -> {
                    throw wrong;
                });
    }
}

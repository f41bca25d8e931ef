package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.Recordings;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.Flights;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.Reading;
import dev.dragwatch.recording.Readings;
import dev.dragwatch.recording.TestFlight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A draft, unedited and with no other map, gives what the map that was written for the file gives. */
class SuggestMapTest {
    private static final String FLEET =
            "tail,type,zero_fuel_mass_kg\nXA-001,A321,\n652,RJ1H,31000\n666,RJ1H,31000\nXJ-001,B737,\n";
    private static final Pattern OUTCOME =
            Pattern.compile("the file is ([\\w-]+)(?:, with a fuel deviation of (\\S+))?");

    @TempDir
    Path folder;

    private TestHome home;

    @BeforeEach
    void makeAHome() throws IOException {
        home = TestHome.in(folder.resolve("home"));
        home.configure("fleet.csv", FLEET);
    }

    @ParameterizedTest
    @CsvSource({
        "dashlink/652200111131616.csv.gz,,",
        "dashlink/652200111141225.csv.gz,,",
        "dashlink/652200111141403.csv.gz,,",
        "dashlink/652200111151348.csv.gz,,",
        "dashlink/666200402020631.mat,,",
        "field/652200111151348.parquet,,",
        "polaris/Specimen_Flight.hdf5, XJ-001_20260131T0745.h5,",
        "field/ice-states-inverted_20260131T0745.hdf5, XA-001_20260131T0745.h5,",
        "field/three-row-short_20260131T0745.csv.gz, XA-001_20260131T0745.gz, field/clean_20260131T0745.h5"
    })
    void forOthersFiles(String sample, String name, String twin) throws IOException {
        Path source = Recordings.path(sample);
        String named = name == null ? source.getFileName().toString() : name;

        assertDrafted(
                Files.copy(source, folder.resolve(named)),
                Readings.only(Readings.READER.read(twin == null ? source : Recordings.path(twin), named)));
    }

    @Test
    void unitsWithoutLabelsAreToldByPhysics() throws IOException {
        TestFlight metric = new TestFlight()
                .change("ALT_STD", (t, x) -> x * Units.FOOT)
                .change("TAS|GS|WIN_SPD", (t, x) -> x * Units.KNOT)
                .change("TAT", (t, x) -> x + Units.ZERO_CELSIUS)
                .change("GW", (t, x) -> x * Units.POUND / 1000)
                .change("FF.", (t, x) -> x * Units.POUND / Units.HOUR);

        assertDrafted(table(metric, "time", "Recorder Zeit"), clean());
        assertThat(folder.resolve("draft.yaml"))
                .content()
                .contains("unit: \"m\"", "unit: \"K\"", "unit: \"t\"", "unit: \"kg/s\"", "time: \"Recorder Zeit\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ADC1_PRESSURE_ALT ADC1_MACH_NO ADC1_TOT_AIR_TMP FMC_GROSS_WT EEC_L_FUEL_FLOW EEC_R_FUEL_FLOW EEC_L_N1_ACT IRS1_GND_SPEED MCP_SEL_ALT",
                "pressureAltitudeFt machNumber totalAirTempC aircraftMassLbs engine1FuelFlowPph engine2FuelFlowPph engine1N1Pct groundSpeedKts selectedMach"
            })
    void namesAreUnderstoodInLongAndShortForms(String scheme) throws IOException {
        List<String> codes = List.of("ALT_STD", "MACH", "TAT", "GW", "FF1", "FF2", "N1_1", "GS", "FLT_PATH");
        String[] names = scheme.split(" ");

        assertDrafted(
                table(
                        new TestFlight(),
                        IntStream.range(0, 2 * names.length)
                                .mapToObj(i -> i % 2 == 0 ? codes.get(i / 2) : names[i / 2])
                                .toArray(String[]::new)),
                clean());
        assertThat(folder.resolve("draft.yaml")).content().doesNotContain("Doubtful: it", names[8]);
    }

    @Test
    void aGuessThatPhysicsContradictsIsCommentedOutAndNoMapIsReplaced() throws IOException {
        Path file = table(
                new TestFlight().change("TAS", (t, x) -> 0.6 * x).change("FF2", (t, x) -> 9 * x), "ROLL", "Roll Xyz");

        assertThat(suggest(file).expect(0).out()).contains("It still needs: fuel flow");

        assertThat(folder.resolve("draft.yaml"))
                .content()
                .contains("  # true-airspeed:", "disagrees with Mach", "  # fuel-flow-2:", "  # roll:");
        assertThat(suggest(file).expect(2).err()).contains("never replaces");
    }

    private Reading clean() throws IOException {
        return Readings.read(Files.write(folder.resolve(TestFlight.NAME + "-plain.csv"), new TestFlight().csv(1)));
    }

    private Path table(TestFlight flight, String... renamed) throws IOException {
        List<String> lines = flight.csv(1);
        List<String> names = new ArrayList<>(List.of(lines.get(0).split(",")));
        for (int i = 0; i < renamed.length; i += 2) {
            names.set(names.indexOf(renamed[i]), renamed[i + 1]);
        }
        lines.set(0, String.join(",", names));
        return Files.write(folder.resolve(TestFlight.NAME + ".csv"), lines);
    }

    private TestHome.Ended suggest(Path file) {
        return home.call(
                "suggest-map",
                file.toString(),
                "--out",
                folder.resolve("draft.yaml").toString());
    }

    private void assertDrafted(Path file, Reading known) throws IOException {
        FlightResult expected = Flights.ANALYSER.result(known);
        String said = suggest(file).expect(0).out();
        String context = said + Files.readString(folder.resolve("draft.yaml"));
        Matcher outcome = OUTCOME.matcher(said);

        assertThat(outcome.find()).as(context).isTrue();
        assertThat(outcome.group(1)).as(context).isEqualTo(Names.label(expected.status()));
        if (expected.cruise() != null) {
            // An eighth of one flight's scatter.
            assertThat(Double.parseDouble(outcome.group(2)))
                    .as(context)
                    .isCloseTo(100 * expected.cruise().fuelDeviation(), within(0.1));
        }
    }
}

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
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
                "AltP MACHC TATC GWT E1~FFlow E2~FFlow N11C GSC ALT_SEL",
                "ALT_STDC MACH TAT GWC FF_1 FF_2 N1_1 GS RadioAlt",
                "Baro~Std MACH TAT GW ENG1_FF ENG2_FF N11 GS Cabin~Alt",
                "PALT MACH TAT GW WF1 WF2 N1_1 GS FF_APU",
                "pressureAltitudeFt machNumber totalAirTempC aircraftMassLbs engine1FuelFlowPph engine2FuelFlowPph engine1N1Pct groundSpeedKts selectedMach"
            })
    void namesAreUnderstoodInLongAndShortForms(String scheme) throws IOException {
        List<String> codes = List.of("ALT_STD", "MACH", "TAT", "GW", "FF1", "FF2", "N1_1", "GS", "FLT_PATH");
        String[] names =
                Stream.of(scheme.split(" ")).map(name -> name.replace('~', ' ')).toArray(String[]::new);

        assertDrafted(
                table(
                        new TestFlight(),
                        IntStream.range(0, 2 * names.length)
                                .mapToObj(i -> i % 2 == 0 ? codes.get(i / 2) : names[i / 2])
                                .toArray(String[]::new)),
                clean());
        assertThat(folder.resolve("draft.yaml")).content().doesNotContain("Doubtful: it", names[8]);
    }

    /** One decoder calls a twin's engines inboard, and may export outboard ones that it does not have. */
    @ParameterizedTest
    @ValueSource(strings = {"Path", "Fuel Flow (left outbd eng) (lbs/hr)"})
    void aTwinsEnginesMayBeCalledInboard(String spare) throws IOException {
        assertDrafted(
                table(
                        new TestFlight().change("FLT_PATH", (t, x) -> 0),
                        "FF1",
                        "Fuel Flow (left inbd eng) (lbs/hr)",
                        "FF2",
                        "Fuel Flow (right inbd eng) (lbs/hr)",
                        "N1_1",
                        "N1 (left inbd eng) (%)",
                        "N1_2",
                        "N1 (right inbd eng) (%)",
                        "FLT_PATH",
                        spare),
                clean());

        assertThat(folder.resolve("draft.yaml"))
                .content()
                .containsPattern("fuel-flow-1: .*left inbd")
                .containsPattern("n1-2: .*right inbd");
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

    @ParameterizedTest
    @CsvSource({"GPS Altitude, Baro Std", "Altitude, ADC1 Alt Xq", "ALT_BARO_CORR, ALT"})
    void theAltitudeThatSitsOnAFlightLevelIsChosen(String other, String pressure) throws IOException {
        TestFlight plain = new TestFlight();
        assertDrafted(
                table(
                        new TestFlight().with("AAA", "ft", i -> 1.012 * plain.at("ALT_STD", i)),
                        "AAA",
                        other,
                        "ALT_STD",
                        pressure),
                clean());
        assertThat(line("pressure-altitude"))
                .contains(pressure + "\"", "Sure: it sits on a flight level")
                .doesNotContain("\"" + other);
    }

    @Test
    void oneThatIsOffEveryLevelIsNeverSure() throws IOException {
        suggest(table(new TestFlight().change("ALT_STD", (t, x) -> x + 400))).expect(0);
        assertThat(line("pressure-altitude")).contains("Likely").doesNotContain("Sure");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fuel Qty Trim", "STAB_TANK_QTY", "Trim Tank", "Aux Fuel", "FQ_THS"})
    void everyTankIsAddedUp(String third) throws IOException {
        TestFlight plain = new TestFlight();
        IntToDoubleFunction wing = i -> (plain.at("GW", i) - 140_000) / 2;
        suggest(table(
                        new TestFlight()
                                .without("GW|FUEL.*")
                                .with("A", "lb", wing)
                                .with("B", "lb", wing)
                                .with("C", "lb", i -> 5000),
                        "A",
                        "Fuel Qty Left [lb]",
                        "B",
                        "Fuel Qty Right [lb]",
                        "C",
                        third + " [lb]"))
                .expect(0);
        assertThat(line("fuel-quantity")).startsWith("  fuel-quantity: {sum").contains("Left", "Right", third, "Sure");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " [gal/h]"})
    void flowsInGallonsGetADensity(String label) throws IOException {
        assertDrafted(
                table(
                        new TestFlight().change("FF.", (t, x) -> x * Units.POUND / 0.8 / 3.785411784),
                        "FF1",
                        "FF1" + label,
                        "FF2",
                        "FF2" + label),
                clean());
        assertThat(line("fuel-flow-1")).contains("usgal/h", "density-kg-l: 0.8", "Likely");
    }

    private String line(String signal) throws IOException {
        return Files.readAllLines(folder.resolve("draft.yaml")).stream()
                .filter(line -> line.contains(" " + signal + ":"))
                .findFirst()
                .orElseThrow();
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

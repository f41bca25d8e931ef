package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.home.Home;
import dev.dragwatch.recording.TestFlight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** What init and check make of folders and homes that are not the usual ones. */
class FirstHourTest {
    @TempDir
    Path folder;

    @Test
    void theTailAndTheStartMayBeInColumns() throws IOException {
        List<String> lines = new TestFlight().csv(1);
        for (String tail : List.of("D-AXYZ", "D-AXYW")) {
            Files.write(
                    recordings().resolve("export " + tail.charAt(5) + ".csv"),
                    IntStream.range(0, lines.size())
                            .mapToObj(i -> lines.get(i)
                                    + (i == 0
                                            ? ",Registration,UTC"
                                            : "," + tail + ","
                                                    + Instant.parse("2026-01-31T07:44:59Z")
                                                            .plusSeconds(i)))
                            .toList());
        }

        init("--type", "A321").expect(0);
        home().run("2026-01-31").expect(0);

        assertThat(home().rows("2026-01-31/flights.csv", "tail", "start_utc", "status"))
                .containsExactly("D-AXYW 2026-01-31T07:45:00Z accepted", "D-AXYZ 2026-01-31T07:45:00Z accepted");
    }

    @Test
    void aMapMayNameTheRegistrationColumnAndANameMayHaveOnlyTheDay() throws IOException {
        List<String> lines = new TestFlight().csv(1);
        Files.write(
                recordings().resolve("flight 2026-01-31.csv"),
                IntStream.range(0, lines.size())
                        .mapToObj(i -> lines.get(i)
                                + (i == 0
                                        ? ",Kennzeichen,GMT"
                                        : ",D-AXYZ,"
                                                + LocalTime.of(7, 44, 59)
                                                        .plusSeconds(i)
                                                        .format(DateTimeFormatter.ISO_LOCAL_TIME)))
                        .toList());

        assertThat(init("--type", "A321").expect(0).out())
                .contains("could not know", "The tail of files such as flight 2026-01-31.csv");
        home().configure("recorders/paper.yaml", "tail: Kennzeichen");
        home().configure("fleet.csv", "tail,type\nD-AXYZ,A321");
        home().run("2026-01-31").expect(0);

        assertThat(home().rows("2026-01-31/flights.csv", "tail", "start_utc"))
                .containsExactly("D-AXYZ 2026-01-31T07:45:00Z");
    }

    @Test
    void withoutATypeSomeAreSuggestedAndCheckAsksForOne() throws IOException {
        new TestFlight().hdf5(recordings());

        assertThat(init().expect(0).out()).containsPattern("XA-001 may be: .*(A321|A21N)");

        assertThat(home().call("check").expect(2).out())
                .contains("would stop the run", "fleet.csv, line 2", "'type' is blank");
        home().run().expect(2);
    }

    @Test
    void checkListsWhatIsWrongAndStoresNothing() throws IOException {
        new TestFlight().without("PITCH").hdf5(recordings());
        init("--type", "A321").expect(0);
        Files.writeString(recordings().resolve("XA-002_20260101T0800.csv"), "time,ALT_STD,MACH\n0,1,0\n");
        Files.writeString(
                home().root().resolve("load-sheets/a.csv"), "tail,departure,zero_fuel_mass_kg\nXA-001,never,60000\n");
        Map<String, String> before = TestHome.digests(folder);

        String said = home().call("check").expect(0).out();

        assertThat(said)
                .containsSubsequence(
                        "lose flights or rows",
                        "a.csv, line 2",
                        "'XA-002' is not in fleet.csv",
                        "verdicts weaker",
                        "no pitch",
                        "before the factors may be imported",
                        "planning/A321.csv");
        assertThat(TestHome.digests(folder)).isEqualTo(before);
        home().run().expect(3);
        before = TestHome.digests(folder);
        home().call("check").expect(0);
        assertThat(TestHome.digests(folder)).isEqualTo(before);
    }

    @Test
    void aRequestThatCannotBeMetWritesNothing() throws IOException {
        assertThat(init().expect(2).err()).contains("has no files");
        new TestFlight().hdf5(recordings());
        assertThat(init("--type", "A3211").expect(2).err()).contains("'A321'");
        assertThat(TestHome.command(
                                "init",
                                recordings().resolve("home").toString(),
                                "--from",
                                recordings().toString())
                        .expect(2)
                        .err())
                .contains("overlap");
        assertThat(home().root()).doesNotExist();
        assertThat(TestHome.digests(recordings())).hasSize(1);

        init("--type", "A321").expect(0);
        assertThat(init("--type", "A320").expect(2).err()).contains("overwrites nothing");
    }

    @Test
    void aTypeMayBeLikeAnother() throws IOException {
        TestHome home = TestHome.in(folder.resolve("home"));
        home.configure("fleet.csv", "tail,type\n652,RJ85");
        assertThat(home.call("check").expect(2).out()).contains("'like: RJ1H'", "aircraft/RJ85.yaml");

        home.configure("aircraft/RJ85.yaml", "like: rj1h\nmax-takeoff-mass-kg: 43998");
        home.configure("aircraft/B462.yaml", "like: RJ85");
        AircraftTypes types = Home.load(home.root()).types();
        assertThat(types.find("B462").orElseThrow())
                .extracting(AircraftType::engines, AircraftType::maxTakeoffMassKg)
                .containsExactly(4, 43_998.0);

        home.configure("aircraft/RJ85.yaml", "like: B462");
        assertThat(home.call("check").expect(2).out()).contains("RJ85.yaml, line 1", "'like' names the unknown type");
    }

    private Path recordings() throws IOException {
        return Files.createDirectories(folder.resolve("it's qar"));
    }

    private TestHome home() {
        return new TestHome(folder.resolve("home"));
    }

    private TestHome.Ended init(String... more) throws IOException {
        return TestHome.command(Stream.concat(
                        Stream.of(
                                "init",
                                home().root().toString(),
                                "--from",
                                recordings().toString()),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void theHelpHasEveryCommandWithTheEverydayOnesFirst() {
        assertThat(TestHome.command("--help").expect(0).out())
                .containsSubsequence("Every day:", "  run ", "Setting up:", "  init ")
                .contains(new CommandLine(DragWatch.class)
                        .getSubcommands().keySet().stream()
                                .map(name -> "\n  " + name + " ")
                                .toList());
    }
}

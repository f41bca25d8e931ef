package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.Recordings;
import dev.dragwatch.report.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    @TempDir
    Path folder;

    private TestHome home;
    private Path pdf;

    @BeforeEach
    void makeAHome() throws IOException {
        home = TestHome.in(folder.resolve("home"));
        pdf = folder.resolve("flight.pdf");
    }

    @Test
    void itStoresNothingAndGivesTheFiguresThatARunThenStores() throws IOException {
        String name = "station/" + TestHome.name(TestHome.flight(0));
        home.receive(TestHome.flight(0), name);
        SortedMap<String, String> before = Written.files(home.root());

        String text = inspect(name);

        assertThat(Written.files(home.root())).isEqualTo(before);
        home.run().expect(0);
        String flights = TestHome.LAST_DAY + "/flights.csv";
        List<String> figures = new ArrayList<>(home.column(TestHome.LAST_DAY + "/segments.csv", "cd"));
        for (String column : List.of("file", "cl", "cd", "fuel_deviation_pct")) {
            figures.addAll(home.column(flights, column));
        }
        assertThat(text)
                .contains(figures)
                .contains("Status: accepted", "Lost: altitude changing")
                .containsPattern("ALT_STD +pressure-altitude +ft ");
        assertThat(Written.text(pdf))
                .contains(figures)
                .contains("Segment 1: CV gate passed", "C_TV", "Longitudinal residual", "Sensor offsets");
        assertThat(Written.misplaced(pdf)).isEmpty();
    }

    @Test
    void aFlaggedFlightShowsWhichCoefficientDidNotSettle() throws IOException {
        home.configure("job.yaml", "estimator:\n  drag-cv-pct: 0\n");
        assertThat(inspect(TestHome.flight(0).toString())).contains("Status: flagged", "failed: cd0, cdl");
        assertThat(Written.text(pdf))
                .contains("zero-lift drag: NOT SETTLED")
                .doesNotContain("lift per Mach: NOT SETTLED");
    }

    @Test
    void aFileOfAnUnknownTailStillShowsItsChannelsAndCruise() throws IOException {
        home.configure("fleet.csv", "tail,type\nXA-009,A321\n");
        assertThat(inspect(TestHome.flight(0).toString()))
                .contains("Status: rejected", "XA-001 (not in fleet.csv)", "pressure-altitude", "Kept as quiet cruise");
        assertThat(Written.text(pdf)).contains("is not in fleet.csv", "Cruise kept and dropped", "Mach");
    }

    @Test
    void unfamiliarColumnsAreListedBesideTheSignalsThatAMapCanName() throws IOException {
        Path file = Files.writeString(
                folder.resolve("XA-001_20260301T0700.csv"),
                "Zeit;Höhe;Masse\u001b[2J;=Fluss\n" + "0;35000;70000;1350\n".repeat(20));
        assertThat(inspect(file.toString()))
                .contains("Status: rejected", "Höhe", "=Fluss", "gross-mass")
                .doesNotContain("\u001b");
        assertThat(Written.text(pdf)).contains("Höhe", "=Fluss", "gross-mass");
    }

    @Test
    void aMedianIsInTheUnitBesideIt() throws IOException {
        assertThat(inspect(TestHome.flight(0).toString())
                        .lines()
                        .filter(line -> line.contains("fuel-flow-1") || line.contains("gross-mass")))
                .hasSize(2)
                .allMatch(line -> line.contains(" lb") && !line.contains("kg"));
    }

    @Test
    void aTruncatedFileGetsItsReason() throws IOException {
        Path file =
                Files.write(folder.resolve("cut.h5"), Arrays.copyOf(Files.readAllBytes(TestHome.flight(0)), 20_000));
        assertThat(inspect(file.toString())).contains("Status: rejected", "truncated");
        assertThat(Written.text(pdf)).contains("Rejected", "truncated");
    }

    @Test
    void aRealFlightSaysThatAntiIceTookItsCruise() throws IOException {
        home.configure("fleet.csv", "tail,type,zero_fuel_mass_kg\n652,RJ1H,31000\n");
        assertThat(inspect(Recordings.path("dashlink/652200111141403.csv.gz").toString()))
                .contains("Status: no-cruise", "Lost: anti-ice on");
        assertThat(Written.misplaced(pdf)).isEmpty();
    }

    @Test
    void itNeverWritesOverARecordingOrIntoTheInbox() throws IOException {
        Path file = Files.writeString(folder.resolve("flight.h5"), "data");
        assertThat(home.call("inspect", file.toString(), "--out", file.toString())
                        .expect(2)
                        .err())
                .contains("not a PDF");
        assertThat(home.call(
                                "inspect",
                                file.toString(),
                                "--out",
                                home.inbox("new/a.pdf").toString())
                        .expect(2)
                        .err())
                .contains("in the inbox");
        assertThat(home.call("inspect", "absent.h5").expect(2).err()).contains("There is no file absent.h5");
        assertThat(file).hasContent("data");
        assertThat(home.inbox("")).isEmptyDirectory();
    }

    private String inspect(String file) {
        return home.call("inspect", file, "--out", pdf.toString()).expect(0).out();
    }
}

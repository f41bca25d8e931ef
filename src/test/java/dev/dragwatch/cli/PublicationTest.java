package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.report.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.FileSystemUtils;

/** What reaches the fuel system's file when something upstream has gone wrong. */
class PublicationTest {
    private static final String LIVE = "drag-factors.csv";
    private static final String EIGHTH = "2026-04-08";

    @TempDir
    Path folder;

    private static double bias(TestHome home) throws IOException {
        return Double.parseDouble(home.column(LIVE, "fuel_bias_pct").get(0));
    }

    private TestHome afterEightDays() throws IOException {
        TestHome home =
                TestHome.in(folder.resolve("home")).receive(TestHome.flights().subList(0, 48));
        home.run(EIGHTH).expect(0);
        assertThat(home.column(LIVE, "basis")).containsOnly("measured");
        return home;
    }

    @ParameterizedTest
    @CsvSource({"GW, 1.12", "FF, 0.92"})
    void aWeightThatReadsHighOrMetersThatReadLowLowerNoLiveFactor(String channels, float scale) throws IOException {
        TestHome home = afterEightDays();
        double before = bias(home);
        home.receive(TestHome.flights().subList(48, 72), "XA-001", channels, scale);
        home.configure("maintenance-events.csv", "tail,date,event,note\nXA-001,2026-04-12,no-fault-found,\n");
        for (String date : List.of(TestHome.LAST_DAY, "2026-04-13")) {
            home.run(date).expect(0);
            assertThat(bias(home)).isGreaterThanOrEqualTo(before - 1.5);
        }
    }

    @Test
    void metersThatReadLowFromTheFirstFlightLeaveTheDefaultUntilItIsAccepted() throws IOException {
        TestHome home = TestHome.in(folder);
        home.receive(TestHome.flights().subList(0, 48), "XA-001", "FF", 0.92f);
        assertThat(home.run(EIGHTH).expect(0).out()).contains("held for a decision: XA-001");
        assertThat(home.rows(LIVE, "fuel_bias_pct", "basis").get(0)).isEqualTo("2.0 held");
        assertThat(Written.text(home.report(EIGHTH + "/fleet.pdf"), 1))
                .contains("1 fuel factor held", "under its sisters'");

        home.configure(
                "factor-decisions.csv",
                "tail,date,decision,fuel_bias_pct,until,note\nXA-001,2026-04-09,accept,,,New wing tips\nXA-002,2026-04-09,overide,3,,\nXA-003,2026-04-09,override,4.5,2026-04-30,Ferry\n");
        assertThat(home.run("2026-04-09").expect(3).out()).contains("factor-decisions.csv, line 3", "'override'");
        assertThat(bias(home)).isLessThan(-4);
        assertThat(home.rows(LIVE, "fuel_bias_pct", "basis").get(2)).isEqualTo("4.5 override");
        assertThat(home.call("history", "XA-001", "--factors").out())
                .contains("held", "accepted in factor-decisions.csv on 2026-04-09: New wing tips");
    }

    @Test
    void flightsThatAreReadAgainLowerAreHeldToo() throws IOException {
        TestHome home = afterEightDays();
        double before = bias(home);
        home.receive(TestHome.flights().subList(0, 48), "XA-001", "FF", 0.97f);
        home.run(EIGHTH).expect(0);
        assertThat(home.rows(LIVE, "fuel_bias_pct", "basis").get(0)).isEqualTo(before + " held");

        assertThat(home.column(LIVE, "warning").get(0)).contains("stored flights were read again on " + EIGHTH);
    }

    @Test
    void aLostHistoryLeavesTheLiveFileUntilToldOtherwise() throws IOException {
        TestHome home = afterEightDays();
        String live = Files.readString(home.report(LIVE));
        FileSystemUtils.deleteRecursively(home.root().resolve("db"));
        FileSystemUtils.deleteRecursively(home.inbox(""));
        home.receive(TestHome.flights().subList(48, 54));
        assertThat(home.run("2026-04-09").expect(1).err())
                .contains("is left as it is", "Restore a backup", "--publish");
        assertThat(home.report(LIVE)).hasContent(live);
        home.call("run", "--date", "2026-04-09", "--publish").expect(0);
        assertThat(home.column(LIVE, "basis")).containsOnly("default-few-flights");
    }

    @Test
    void anEmptyFleetLeavesTheLiveFileAndATailThatLeavesIsAChange() throws IOException {
        TestHome home = afterEightDays();
        String live = Files.readString(home.report(LIVE));
        home.configure("fleet.csv", "tail,type,zero_fuel_mass_kg\n");
        assertThat(home.run("2026-04-09").expect(2).err()).contains("lists no aircraft", "--publish");
        assertThat(home.report(LIVE)).hasContent(live);

        home.configure("fleet.csv", "tail,type\nXA-001,A321\nXA-002,A321\n");
        home.run("2026-04-09").expect(0);
        assertThat(home.rows("2026-04-09/factor-changes.csv", "tail", "fuel_bias_pct", "basis"))
                .containsExactly("XA-003  removed");
        home.run("2026-04-10").expect(0);
        assertThat(home.rows("2026-04-10/factor-changes.csv", "tail")).isEmpty();
    }

    @Test
    void aLinkIsFollowedAndItsFileKeepsItsMode() throws IOException {
        TestHome home = TestHome.in(folder.resolve("home"));
        Path imported =
                Files.writeString(Files.createDirectory(folder.resolve("fuel")).resolve("factors.csv"), "old");
        Files.setPosixFilePermissions(imported, PosixFilePermissions.fromString("rw-rw----"));
        Files.createSymbolicLink(home.report(LIVE), Path.of("../../fuel/factors.csv"));
        assertThat(home.run().expect(0).out()).contains("factors of A321 are relative");

        assertThat(home.report(LIVE)).isSymbolicLink();
        assertThat(imported).content().contains("XA-001");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(imported)))
                .isEqualTo("rw-rw----");
        assertThat(home.report(TestHome.LAST_DAY + "/run.json")).content().contains("\"factors_relative\" : true");
        assertThat(home.report("metrics.prom")).content().contains("dragwatch_factors_relative 1.0");
    }

    @Test
    void aNewFuelPriceReplaysNothingAndANewThresholdDoes() throws IOException {
        TestHome home = afterEightDays();
        String checkpoints = "SELECT business_date, fingerprint FROM monitor_checkpoint ORDER BY business_date";
        List<Map<String, Object>> before = home.query(checkpoints);
        home.configure("job.yaml", "costs: {fuel-price-per-kg: 2}");
        home.run(EIGHTH).expect(0);
        assertThat(home.query(checkpoints)).isNotEmpty().isEqualTo(before);
        home.configure("job.yaml", "detection: {smallest-change-pct: 2}");
        home.run(EIGHTH).expect(0);
        assertThat(home.query(checkpoints)).doesNotContainAnyElementsOf(before);
    }

    @Test
    void listedVariantsHaveBaselinesOfTheirOwn() throws IOException {
        TestHome home = afterEightDays();
        home.configure("fleet.csv", "tail,type,variant\nXA-001,A321,IAE\nXA-002,A321,cfm\nXA-003,A321,CFM\n");
        home.configure("job.yaml", "factors: {anchors: {A321-IAE: {drag-pct: 3}}}");
        home.run(EIGHTH).expect(0);
        assertThat(home.rows(EIGHTH + "/anchors.csv", "variant", "source")).containsExactly("cfm none", "IAE setting");
        assertThat(home.column(EIGHTH + "/tails.csv", "flights")).containsOnly("16");
        // A tail alone is its own baseline, to the scatter of ten flights.
        assertThat(bias(home)).isCloseTo(3, within(0.6));
    }
}

package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.recording.Zips;
import dev.dragwatch.report.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.FileSystemUtils;

/** Each way in which a live factor has been seen to fall by mistake, through the command. */
class LastGateTest extends PublishedHome {

    @Test
    void aPlanningTableThatIsTooHighIsHeldUntilOneRowAcceptsTheType() throws IOException {
        double first = bias(0);
        home.configure("planning/A321.csv", TestHome.planningTable(1.06));

        assertThat(home.run(NINTH).expect(0).out()).contains("Factors changed: 0.");
        assertAllHeld("Likely cause: the planning table changed on " + NINTH + ".");
        assertThat(home.rows(NINTH + "/factor-changes.csv", "tail")).isEmpty();
        String row = "A321," + NINTH + ",accept,,,";
        assertThat(home.pages(NINTH + "/fleet.pdf").get(0)).contains("3 fuel factors held", row);

        home.configure("factor-decisions.csv", DECISIONS + row + "\n");
        assertThat(home.run("2026-04-10").expect(0).out()).contains("Factors changed: 3.");
        // ln 1.06 is 5.8 points. The anchor is in percent of the table, and the factors are rounded.
        assertThat(first - bias(0)).isCloseTo(5.8, within(0.3));
        Map<String, String> accepted = home.reports();
        home.run("2026-04-10").expect(0);
        assertThat(home.reports()).isEqualTo(accepted);

        before = values();
        home.configure("planning/A321.csv", TestHome.planningTable(1.09));
        home.run("2026-04-11").expect(0);
        assertAllHeld("the planning table changed on 2026-04-11");
    }

    @Test
    void anAnchorWithTheWrongSignIsHeldUntilItIsPutRight() throws IOException {
        anchor(3);
        home.run(NINTH).expect(0);
        before = values();

        anchor(-3);
        home.run("2026-04-10").expect(0);
        assertAllHeld("the anchor in job.yaml changed on 2026-04-10");

        anchor(3);
        home.run("2026-04-11").expect(0);
        assertThat(values()).isEqualTo(before);
        assertThat(home.column(LIVE, "basis")).containsOnly("measured");
    }

    @Test
    void aScaleInAMapIsHeldWhenTheFlightsAreReprocessed() throws IOException {
        scaleTheMap(0.96);
        home.run(NINTH).expect(0);

        home.call("reprocess", "--all", "--date", "2026-04-10").expect(0);

        assertAllHeld("stored flights were read again on 2026-04-10; a recorder map changed on " + NINTH);
    }

    @Test
    void anOlderBackupDoesNotLowerTheLiveFile() throws IOException {
        restoreAfterARise();

        TestHome.Ended night = home.run("2026-04-10").expect(0);

        assertAllHeld("the database was restored");
        assertThat(night.out()).contains("drag-factors.csv and the audit disagree on 3 tails", "Factors changed: 0.");
        home.run("2026-04-11").expect(0);
        assertAllHeld("the database was restored");
    }

    @Test
    void changesAreCountedAgainstTheFileAndTheAuditStandsInForOneThatIsGone() throws IOException {
        String second = home.column(LIVE, "fuel_bias_pct").get(1);
        Files.writeString(
                home.report(LIVE),
                Files.readString(home.report(LIVE))
                        .replaceFirst("(XA-002,A321),[^,]*,[^,]*,[^,]*", "$1,-7.0,0.0,-7.0"));

        assertThat(home.run(NINTH).expect(0).out()).contains("disagree on 1 tail", "Factors changed: 1.");
        assertThat(home.rows(NINTH + "/factor-changes.csv", "tail", "previous_fuel_bias_pct", "fuel_bias_pct"))
                .containsExactly("XA-002 -7.0 " + second);

        Files.delete(home.report(LIVE));
        anchor(-3);
        home.run("2026-04-10").expect(0);
        assertAllHeld("the anchor in job.yaml changed");
    }

    @Test
    void aZipThatIsHalfThereWithdrawsNoFlight() throws IOException {
        List<Object> entries = new ArrayList<>();
        for (Path flight : TestHome.flights().subList(48, 72)) {
            if (TestHome.name(flight).startsWith("XA-002")) {
                entries.addAll(List.of(TestHome.name(flight), Files.readAllBytes(flight)));
            }
        }
        byte[] zip = Zips.of(entries.toArray());
        Files.write(home.inbox("late.zip"), zip);
        home.run().expect(0);
        before = values();
        List<String> findings = home.rows(TestHome.LAST_DAY + "/recommendations.csv", "id", "status");
        assertThat(findings).contains("XA-002-airframe-1 open");

        Files.write(home.inbox("late.zip"), Arrays.copyOf(zip, zip.length / 2));
        assertThat(home.run("2026-04-13").expect(3).out())
                .contains("late.zip: The file is truncated", "earlier copy still count");
        assertThat(values()).isEqualTo(before);
        assertThat(home.rows("2026-04-13/recommendations.csv", "id", "status")).isEqualTo(findings);
        assertThat(home.run("2026-04-14").expect(0).out()).contains("no new files");

        // An entry that is damaged keeps its flight too, and one that is not understood is listed.
        entries.set(1, Arrays.copyOf((byte[]) entries.get(1), 5000));
        entries.addAll(List.of("XA-002_20260413T0500.qar", new byte[3000], "sent.log", "done"));
        Files.write(home.inbox("late.zip"), Zips.of(entries.toArray()));
        home.run("2026-04-15").expect(3);
        assertThat(home.statuses("2026-04-15"))
                .filteredOn(row -> row.endsWith("rejected"))
                .containsExactly(
                        "late.zip/" + entries.get(0) + " rejected", "late.zip/XA-002_20260413T0500.qar rejected");
        assertThat(home.counted("2026-04-15")).isEqualTo(56);

        Files.write(home.inbox("late.zip"), zip);
        home.run("2026-04-16").expect(0);
        assertThat(home.counted("2026-04-16")).isEqualTo(56);
        assertThat(values()).isEqualTo(before);
    }

    @Test
    void loadSheetsThatComeAgainTooHeavyAreHeld() throws IOException {
        simulate("--days 7 --without weight");
        Path sheets = home.root().resolve("simulated-load-sheets.csv");
        Files.copy(
                home.root().resolve("simulated-planning-table.csv"),
                home.root().resolve("jobs-config/planning/A321.csv"));
        Files.copy(sheets, home.root().resolve("load-sheets/april.csv"));
        home.run(EIGHTH).expect(0);
        before = values();

        Files.writeString(home.root().resolve("load-sheets/again.csv"), TestHome.scaleLastColumn(sheets, 1.04));
        home.run(NINTH).expect(0);

        assertAllHeld("the load sheets changed on " + NINTH);
    }

    /** Meters that the model names stay out of the factor. Those that it cannot tell from better engines are left to the gate. */
    @ParameterizedTest
    @CsvSource({"flow-meter, measured", "engines, held"})
    void anUnrelatedSensorChangeExplainsNoLowMeters(String fault, String basis) throws IOException {
        simulate("--days 14 --without exhaust --fault 1:" + fault + ":-5:9");
        home.run(EIGHTH).expect(0);
        before = values();
        home.configure(
                "maintenance-events.csv", "tail,date,event,note\nXA-001," + EIGHTH + ",sensor-change,Left vane\n");
        home.run("2026-04-14").expect(0);
        assertThat(values().get(0)).isEqualTo(before.get(0));
        assertThat(home.column(LIVE, "basis").get(0)).isEqualTo(basis);
        if (basis.equals("held")) {
            assertFirstHeld("The sensor-change of " + EIGHTH + " does not explain it", "flow meters that read low");
        }
    }

    @Test
    void aStrayVariantIsHeld() throws IOException {
        home.configure("job.yaml", "factors: {anchors: {A321: {drag-pct: 2}}}");
        home.run(NINTH).expect(0);
        before = values();
        home.configure("fleet.csv", "tail,type,variant\nXA-001,A321,x\nXA-002,A321,\nXA-003,A321,\n");

        home.run("2026-04-10").expect(0);

        assertFirstHeld("a variant in fleet.csv changed on 2026-04-10");
    }

    @Test
    void routineWashesExplainNoCreep() throws IOException {
        simulate("--days 30 --fault 1:drag-drift:-5:9:28");
        home.configure(
                "maintenance-events.csv",
                "tail,date,event,note\n"
                        + IntStream.of(2, 7, 12, 17, 22, 27)
                                .mapToObj("XA-001,2026-04-%02d,wash,\n"::formatted)
                                .collect(Collectors.joining()));
        // The first measured factor. A wash may take off whatever it rises by afterwards.
        home.run("2026-04-06").expect(0);
        assertThat(home.column(LIVE, "basis").get(0)).isEqualTo("measured");
        double first = bias(0);

        for (int day = 14; day <= 30; day += 4) {
            home.run("2026-04-" + day).expect(0);
            assertThat(bias(0)).isGreaterThanOrEqualTo(first - 1.5);
        }
        assertThat(home.column(LIVE, "warning").get(0)).startsWith("Held").contains("The wash of");
    }

    @Test
    void aRunAfterOneInTheFutureSaysThatItLeavesTheFile() throws IOException {
        home.call("run", "--date", "2126-04-09", "--publish").expect(0);
        String frozen = Files.readString(home.report(LIVE));

        String[] words = {"stay those of 2126-04-09", "in the future", "--publish"};
        assertThat(home.run(NINTH).expect(0).out()).contains(words).contains("Factors changed: 0.");
        assertThat(home.report(NINTH + "/run.json")).content().contains(words);
        assertThat(home.report(LIVE)).hasContent(frozen);

        assertThat(home.call("run", "--date", NINTH, "--publish").expect(0).out())
                .doesNotContain("disagree", "held");
        assertThat(values()).isEqualTo(before);
        assertThat(home.run("2026-04-10").expect(0).out())
                .contains("Factors changed: 0.")
                .doesNotContain("Warning");
    }

    @Test
    void aTableThatNoLongerCoversTheFlightsKeepsItsAnchor() throws IOException {
        String anchor = home.column(EIGHTH + "/anchors.csv", "anchor_pct").get(0);
        double first = bias(0);
        home.configure("planning/A321.csv", TestHome.planningTable(1).replaceAll("(?m)^\\d+,(?!41000).*\\n", ""));

        assertThat(home.run(NINTH).expect(0).out())
                .contains("no longer covers its flights")
                .doesNotContain("relative");

        assertThat(home.rows(NINTH + "/anchors.csv", "source", "anchor_pct"))
                .containsExactly("last-measured " + anchor);
        // A factor may lag its estimate by 0.35, and is rounded up twice.
        assertThat(bias(0)).isCloseTo(first, within(0.45));
    }

    @Test
    void aFirstFactorUnderTheFloorLeavesTheDefault() throws IOException {
        FileSystemUtils.deleteRecursively(folder.resolve("db"));
        Files.delete(home.report(LIVE));
        anchor(-9);

        home.run(EIGHTH).expect(0);

        assertThat(home.rows(LIVE, "fuel_bias_pct", "basis")).containsOnly("2.0 held");
        assertThat(home.column(LIVE, "warning").get(0)).contains("under the floor for a first factor of -3.0 %");
    }

    @Test
    void anOverrideWithASlippedSignIsPublishedAndHeadsPageOne() throws IOException {
        String measured = "+" + home.column(LIVE, "fuel_bias_pct").get(0);
        home.configure("factor-decisions.csv", DECISIONS + "XA-001," + NINTH + ",override,-3.5,,\n");

        assertThat(home.run(NINTH).expect(0).out()).contains("XA-001: The override of -3.5 %");

        assertThat(home.rows(LIVE, "fuel_bias_pct", "basis", "warning").get(0))
                .startsWith("-3.5 override")
                .contains(measured);
        assertThat(home.pages(NINTH + "/fleet.pdf").get(0))
                .containsSubsequence("1 override far under the measured factor", "Check its sign", "What to do");
    }

    @Test
    void factorsWithNoAnchorSaySoWhereverTheyAreShown() throws IOException {
        home = TestHome.in(folder.resolve("relative")).receive(TestHome.flights());
        String words = "not fit to import";

        assertThat(home.run().expect(0).out().lines().toList())
                .last()
                .asString()
                .contains(words);

        assertThat(home.column(LIVE, "warning")).allMatch(cell -> cell.contains(words));
        assertThat(home.column(TestHome.LAST_DAY + "/factor-changes.csv", "anchor"))
                .hasSize(3)
                .allMatch(cell -> cell.contains(words));
        assertThat(home.pages(TestHome.LAST_DAY + "/fleet.pdf").get(0)).containsSubsequence(words, "needs attention");
        assertThat(Written.pageText(home.report(""), "tails/XA-002.html")).contains(words);
        assertThat(home.pages(TestHome.LAST_DAY + "/tails/XA-002.pdf"))
                .as("a planner's report says so beside the factor, and has no red line")
                .anyMatch(page -> page.contains(words))
                .noneMatch(page -> page.contains("The factors of A321 are relative"));

        // An older home's file lacks the setting.
        home.configure("job.yaml", "factors: {default-pct: 2.0}");
        home.run().expect(0);
        assertThat(home.column(LIVE, "warning")).containsOnly("");
    }

    @Test
    void theExportCannotTakeTheNameOfAnyFileThatARunWrites() throws IOException {
        try (Stream<Path> files = Files.list(home.report(EIGHTH))) {
            for (Path file : files.toList()) {
                home.configure("job.yaml", "reports: {export: {file: " + TestHome.name(file) + "}}");
                assertThat(home.run(NINTH).expect(2).err()).contains("must not be the name of another report");
            }
        }
    }
}

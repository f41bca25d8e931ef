package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

/** Mistakes in the tables, through the command. Both of XA-001's engines burn 4 % more. A factor is held to 0.7 points: its lag, its rounding and its error. */
class PaperMistakesTest extends PublishedHome {

    private static final String TENTH = "2026-04-10";
    private static final String ITEMS = "tail,from,until,item,fuel_pct,planned\n";

    private static final String ENGINES = """
            serial,tail,position,installed
            A1,XA-001,1,2026-03-01
            A2,XA-001,2,2026-03-01
            B1,XA-002,1,2026-03-01
            C1,XA-003,1,2026-03-01
            C2,XA-003,2,2026-03-01
            """;

    private static final String SWAP = """
            A1,XA-003,1,2026-04-08
            A2,XA-003,2,2026-04-08
            C1,XA-001,1,2026-04-08
            C2,XA-001,2,2026-04-08
            """;

    /** Where XA-001 goes on burning more, the swap was entered against the wrong tails. */
    @ParameterizedTest
    @ValueSource(strings = {"XA-003", "XA-001"})
    void aSwapRaisesAtOnceAndLowersOnlyWhatFourFlightsConfirm(String thirsty) throws IOException {
        double first = bias(0);
        double third = bias(2);
        home.configure("engines.csv", ENGINES + SWAP);

        assertThat(home.run(EIGHTH).expect(0).out()).doesNotContain("Warning");

        assertThat(bias(0)).isEqualTo(first);
        assertThat(bias(2) - third).isBetween(4.0, 6.0);
        home.receive(TestHome.flights().subList(48, 54), thirsty, "FF", 1.04f)
                .run(NINTH)
                .expect(0);
        assertThat(bias(0)).isGreaterThanOrEqualTo(first);

        home.receive(TestHome.flights().subList(54, 60), thirsty, "FF", 1.04f)
                .run(TENTH)
                .expect(0);
        // Three tails and eight days tell an engine from its airframe only to a point or so.
        assertThat(first - bias(0))
                .isBetween(thirsty.equals("XA-001") ? -0.7 : 2.5, thirsty.equals("XA-001") ? 0.7 : 4.7);
        assertThat(home.column(LIVE, "basis")).containsOnly("measured");
        assertThat(home.call("explain", "XA-003").expect(0).out())
                .contains("Logged on 2026-04-08: engine-change of engine 1, serial A1.");
    }

    @Test
    void anEqualEngineDoesNotPublishTheEndOfAnItem() throws IOException {
        double third = bias(2);
        home.configure("known-items.csv", ITEMS + "XA-003," + NINTH + ",,Fence,3.5,no\n");
        assertThat(home.run(NINTH).expect(0).out()).doesNotContain("Warning");
        double carrying = bias(2);
        assertThat(carrying - third).isCloseTo(3.5, within(0.4));
        assertThat(home.call("explain", "XA-003").expect(0).out()).contains("The known item 'Fence' began on " + NINTH);

        home.configure("known-items.csv", ITEMS + "XA-003," + NINTH + "," + NINTH + ",Fence,3.5,no\n");
        home.configure("engines.csv", ENGINES + "B1,XA-003,1," + TENTH + "\nC1,XA-002,1," + TENTH + "\n");
        home.run(TENTH).expect(0);

        assertThat(bias(2)).isGreaterThanOrEqualTo(carrying);
        assertThat(home.column(LIVE, "basis")).containsOnly("measured");
    }

    @Test
    void aPlannedItemThatHasBeenRepairedIsNoLongerSubtracted() throws IOException {
        simulate("--days 20 --fault 1:known-item:3:9:14");
        home.configure("known-items.csv", ITEMS + "XA-001," + NINTH + ",,Fence,3,yes\n");
        assertThat(home.run("2026-04-14").expect(0).out()).doesNotContain("until");
        double carrying = bias(0);

        home.run("2026-04-20").expect(0);

        assertThat(bias(0)).isCloseTo(carrying, within(0.7));
        assertThat(home.column(LIVE, "basis")).containsOnly("measured");
        assertThat(home.pages("2026-04-20/fleet.pdf").get(0)).contains("'Fence' is planned at", "fill in its until");
        Explained.assertAddsUp(home);
    }

    @Test
    void aRenamedTailStartsWhereItStoodAndIsAskedAbout() throws IOException {
        double first = bias(0);
        home.configure("fleet.csv", "tail,type\nXA-000,A321\nXA-002,A321\nXA-003,A321\n");

        home.run(NINTH).expect(0);
        assertThat(home.pages(NINTH + "/fleet.pdf").get(0)).contains("Was XA-001 renamed XA-000?");
        home.run(TENTH).expect(0);

        assertThat(home.rows(LIVE, "tail", "fuel_bias_pct", "basis").get(0))
                .isEqualTo("XA-000 " + first + " default-no-flights");
        assertThat(Explained.parts(home, "XA-000")).containsKey("former-tail");
        Explained.assertAddsUp(home);
    }

    @Test
    void aTailThatIsRenamedRightlyIsExplained() throws IOException {
        home.configure("fleet.csv", "tail,type,former_tails\nXA-000,A321,XA-001\nXA-002,A321,\nXA-003,A321,\n");

        assertThat(home.run(NINTH).expect(0).out()).doesNotContain("renamed");

        assertThat(values()).isEqualTo(before);
        assertThat(home.call("explain", "XA-000").expect(0).out()).startsWith("XA-000 had a fuel bias of +" + bias(0));
    }

    @Test
    void aBlankAcceptPassesWhatWasShownAndNothingLower() throws IOException {
        anchor(2);
        home.run(NINTH).expect(0);
        double first = bias(0);
        anchor(0);
        home.run(TENTH).expect(0);
        home.configure("factor-decisions.csv", DECISIONS + "A321,2026-04-11,accept,,,\n");
        anchor(-6);

        for (String night : List.of("2026-04-11", "2026-04-11", "2026-04-12")) {
            home.run(night).expect(0);
            assertThat(first - bias(0)).isCloseTo(2, within(1e-6));
            assertThat(home.column(LIVE, "basis")).containsOnly("held");
        }
    }

    @Test
    void aBlankAcceptThatCameBeforeTheNumberPassesNothingUntilItIsWrittenAgain() throws IOException {
        String row = "A321," + NINTH + ",accept,,,\n";
        home.configure("factor-decisions.csv", DECISIONS + row);
        anchor(-2);

        home.run(NINTH).expect(0);
        home.run(TENTH).expect(0);
        assertAllHeld("the anchor in job.yaml changed");

        home.configure("factor-decisions.csv", DECISIONS + row + row);
        home.run(TENTH).expect(0);
        assertThat(home.column(LIVE, "basis")).containsOnly("measured");
    }

    /** The first anchor holds only the drag part, and the second the total too. */
    @ParameterizedTest
    @ValueSource(strings = {"{drag-pct: -1, fuel-flow-pct: 3}", "{drag-pct: -5}"})
    void aHoldDoesNotKeepAThirstyEngineOut(String anchor) throws IOException {
        anchor(2);
        home.run(EIGHTH).expect(0);
        double third = bias(2);
        home.configure("job.yaml", "factors: {anchors: {A321: " + anchor + "}}");
        home.run(NINTH).expect(0);

        home.configure("engines.csv", ENGINES + SWAP.replace(EIGHTH, TENTH));
        home.run(TENTH).expect(0);

        assertThat(home.rows(LIVE, "basis", "effective_date").get(2)).isEqualTo("held " + TENTH);
        assertThat(bias(2) - third).isCloseTo(4, within(1.5));
        Explained.assertAddsUp(home);
    }

    @Test
    void aMistypedYearLeavesTheLiveFileAndLaterNightsAlone() throws IOException {
        String live = Files.readString(home.report(LIVE));
        String future = LocalDate.now(ZoneOffset.UTC).plusYears(1).toString();

        assertThat(home.run(future).expect(0).out()).contains("is in the future", "--publish");

        assertThat(home.report(LIVE)).hasContent(live);
        assertThat(home.pages(future + "/fleet.pdf").get(0)).contains("were not published tonight");
        assertThat(home.report("metrics.prom")).content().contains("dragwatch_factors_published 0.0");
        anchor(4);
        assertThat(home.run(NINTH).expect(0).out()).contains("Factors changed: 3.");
        assertThat(home.report("metrics.prom")).content().contains("dragwatch_factors_published 1.0");
        assertThat(home.query("SELECT * FROM monitor_checkpoint WHERE business_date > DATE '" + NINTH + "'"))
                .isEmpty();
    }

    @Test
    void aTableThatIsTooLowIsPublishedAndHeadsPageOne() throws IOException {
        double second = bias(1);
        home.configure("planning/A321.csv", TestHome.planningTable(0.94));

        assertThat(home.run(NINTH).expect(0).out()).contains("The fuel factor of XA-002 rose by");

        // 1 / 0.94, and the factors are rounded.
        assertThat(bias(1) - second).isCloseTo(6.4, within(0.3));
        assertThat(home.pages(NINTH + "/fleet.pdf").get(0))
                .containsSubsequence("rose sharply", "the planning table changed", "What to do");
        assertThat(home.column(LIVE, "effective_date")).containsOnly(NINTH);
        home.run(TENTH).expect(0);
        assertThat(home.column(LIVE, "effective_date")).containsOnly(NINTH);
    }

    @Test
    void aRestoreSaysWhereTheNewerTablesAre() throws IOException {
        Path backup = folder.resolve("backup.zip");
        home.call("backup", "--out", backup.toString()).expect(0);
        home.configure("engines.csv", ENGINES);
        FileSystemUtils.deleteRecursively(folder.resolve("db"));

        assertThat(home.call("restore", backup.toString()).expect(0).out())
                .contains("set aside in", "jobs-config.before-restore-1");

        assertThat(folder.resolve("jobs-config.before-restore-1/engines.csv")).hasContent(ENGINES);
    }

    /** The same property as in PaperEditsTest, with the real files and database. */
    @Test
    void noOrderOfEditsLowersAFactor() throws IOException {
        List<Map.Entry<String, String>> edits = new ArrayList<>(List.of(
                Map.entry("engines.csv", ENGINES + SWAP),
                Map.entry("engines.csv", ENGINES),
                Map.entry(
                        "known-items.csv",
                        ITEMS + "XA-002,2026-04-05,2026-04-06,Door,5,no\nXA-001,2026-04-01,,Fence,3,yes\n"),
                Map.entry(
                        "maintenance-events.csv",
                        "tail,date,event,note\nXA-001,2026-04-06,modification,\nXA-002,2026-04-07,engine-change,\n"),
                Map.entry("planning/A321.csv", TestHome.planningTable(0.97)),
                Map.entry("planning/A321.csv", TestHome.planningTable(1.05)),
                Map.entry("job.yaml", "{detection: {learning-flights: 50}, factors: {default-pct: 6}}"),
                Map.entry("job.yaml", "factors: {smoothing: monthly, default-pct: -2}"),
                Map.entry("fleet.csv", "tail,type,variant\nXA-001,A321,x\nXA-002,A321,\nXA-003,A320,\n"),
                Map.entry("fleet.csv", "tail,type,former_tails\nXA-000,A321,XA-001\nXA-002,A321,\nXA-003,A321,\n"),
                Map.entry(
                        "../load-sheets/april.csv",
                        "tail,departure,zero_fuel_mass_kg\nXA-002,2026-04-08 05:02,70000\n")));
        Collections.shuffle(edits, new Random(1));
        double[] highest = {bias(0), bias(1), bias(2)};
        for (int i = 0; i < edits.size(); i++) {
            home.configure(edits.get(i).getKey(), edits.get(i).getValue());

            assertThat(home.run(LocalDate.parse(NINTH).plusDays(i / 2).toString())
                            .exitCode())
                    .isIn(0, 3);

            for (int tail = 0; tail < highest.length; tail++) {
                highest[tail] = Math.max(highest[tail], bias(tail));
                assertThat(highest[tail] - bias(tail)).as(edits.get(i).getKey()).isLessThan(1.5 + 1e-6);
            }
        }
    }
}

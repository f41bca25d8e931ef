package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.report.Written;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The fixtures were made by earlier releases, and must never be made again. Each is a simulated fleet that was run on two
 * dates, with the recordings then archived. A home holds its release's checkpoints and CSV reports, and under listings/
 * what its {@code history} command printed. Release 1.0.0 has four tails over 24 days. Release 1.1.0 has five over 30
 * days, with a planning table, load sheets, an override, and a factor that is held because its drag fell by 3 %. Release 1.2.0 has five over 30 days, with an engine swap, a known item and a trial.
 */
class UpgradeTest {
    private static final String DATE = "2026-04-24";

    @TempDir
    Path folder;

    @Test
    void aHomeOfTheFirstReleaseOpensWhole() throws IOException {
        assertWhole(released("1.0.0", "home"));
    }

    @Test
    void aBackupOfTheFirstReleaseOpensWhole() throws IOException {
        assertWhole(restored("1.0.0"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHomeOrABackupOfTheSecondReleaseOpensWholeAndItsHoldLasts(boolean backup) throws IOException {
        TestHome home = backup ? restored("1.1.0") : released("1.1.0", "home");
        TestHome before = released("1.1.0", "before");
        assertListed(home, before);

        assertThat(home.run("2026-05-01").expect(0).out())
                .contains("held for a decision: XA-004.")
                .doesNotContain("disagree");

        assertThat(home.call("explain", "XA-004", "--date", "2026-04-30")
                        .expect(0)
                        .out())
                .contains("An earlier release published this factor", "Basis: held");
        Explained.assertAddsUp(home);
        assertThat(home.counted("2026-05-01")).isEqualTo(before.counted("2026-04-30"));
        assertThat(home.rows("2026-05-01/recommendations.csv", "id", "status"))
                .isEqualTo(before.rows("2026-04-30/recommendations.csv", "id", "status"))
                .contains("XA-002-airframe-1 open", "XA-003-engine-1 open");
        assertThat(home.column("drag-factors.csv", "basis"))
                .containsExactly("measured", "measured", "measured", "held", "override");
        // The override was dated before the night that first published it.
        assertThat(home.column("drag-factors.csv", "effective_date").subList(3, 5))
                .containsExactly("2026-04-22", "2026-04-30");
        String[] columns = {"fuel_bias_pct", "drag_factor_pct"};
        assertThat(home.rows("drag-factors.csv", columns).subList(3, 5))
                .isEqualTo(before.rows("drag-factors.csv", columns).subList(3, 5));

        Files.writeString(
                home.root().resolve("jobs-config/factor-decisions.csv"),
                "XA-004,2026-04-30,accept,,,\n",
                StandardOpenOption.APPEND);
        home.run("2026-05-02").expect(0);
        assertThat(home.column("drag-factors.csv", "basis").get(3)).isEqualTo("measured");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHomeOrABackupOfTheThirdReleaseOpensWhole(boolean backup) throws IOException {
        TestHome home = backup ? restored("1.2.0") : released("1.2.0", "home");
        TestHome before = released("1.2.0", "before");
        assertListed(home, before);

        home.run("2026-05-01").expect(0);

        assertThat(home.rows("2026-05-01/recommendations.csv", "id", "status", "raised_date", "moved_from"))
                .isEqualTo(before.rows("2026-04-30/recommendations.csv", "id", "status", "raised_date", "moved_from"))
                .hasSize(4);
        assertThat(home.column("drag-factors.csv", "basis")).containsOnly("measured");
        assertThat(home.rows("2026-05-01/engines.csv", "serial", "tail"))
                .containsExactlyInAnyOrderElementsOf(before.rows("2026-04-30/engines.csv", "serial", "tail"));
        assertThat(home.column("2026-05-01/model-fit.csv", "verdict"))
                .hasSize(7)
                .doesNotContain("fails");
        Explained.assertAddsUp(home);
    }

    @Test
    void anOpenFindingThatTheModelDoesNotSeeClosesWithThatReason() throws IOException {
        TestHome home = released("1.0.0", "home");
        Path latest = home.report(DATE + "/recommendations.csv");
        Files.writeString(latest, Files.readString(latest).replace("XA-002", "XA-001"));
        home.run("2026-04-25").expect(0);
        assertThat(home.rows("2026-04-25/recommendations.csv", "id", "status", "closed_reason"))
                .contains("XA-001-airframe-1 closed settings-changed");
        assertThat(Written.text(home.report("2026-04-25/fleet.pdf"))).contains("1 finding withdrawn");
    }

    private TestHome restored(String release) throws IOException {
        Path archive = folder.resolve("backup.zip");
        try (InputStream stored = getClass().getResourceAsStream("release-" + release + "/backup.zip")) {
            Files.copy(stored, archive);
        }
        TestHome home = new TestHome(folder.resolve("restored"));
        home.call("restore", archive.toString()).expect(0);
        return home;
    }

    private static void assertListed(TestHome home, TestHome before) throws IOException {
        for (String tail : before.column("drag-factors.csv", "tail")) {
            assertListed(
                    home.call("history", tail, "--csv"), before.root().resolve("listings/" + tail + "-flights.csv"));
            assertListed(
                    home.call("history", tail, "--csv", "--factors"),
                    before.root().resolve("listings/" + tail + "-factors.csv"));
        }
    }

    @Test
    void theIdsOfItsLatestReportLastEvenWhereTheReplayNumbersOtherwise() throws IOException {
        TestHome home = released("1.0.0", "home");
        Path latest = home.report(DATE + "/recommendations.csv");
        Files.writeString(latest, Files.readString(latest).replace("XA-002-airframe-1", "XA-002-airframe-3"));
        List<String> before = home.rows(DATE + "/recommendations.csv", "id", "raised_date");
        home.run("2026-04-25").expect(0);
        assertThat(home.rows("2026-04-25/recommendations.csv", "id", "raised_date"))
                .isEqualTo(before)
                .anyMatch(row -> row.startsWith("XA-002-airframe-3"));
        assertThat(home.column("2026-04-25/recommendations.csv", "action"))
                .as("its own checklist")
                .contains("Inspect flight-control rigging, seals, doors and panels");
    }

    private void assertWhole(TestHome home) throws IOException {
        TestHome before = released("1.0.0", "before");
        assertListed(home, before);

        TestHome.Ended night = home.run(DATE).expect(0);

        assertThat(night.err()).isEmpty();
        assertThat(night.out().lines().filter(line -> !line.startsWith("Judging") && !line.contains("are relative")))
                .hasSize(3);
        assertThat(home.counted(DATE)).isEqualTo(before.counted(DATE)).isEqualTo(192);
        assertThat(home.rows(DATE + "/recommendations.csv", "id", "status"))
                .isEqualTo(before.rows(DATE + "/recommendations.csv", "id", "status"))
                .contains("XA-002-airframe-1 open", "XA-003-engine-1 open");
        assertThat(home.rows("drag-factors.csv", "tail", "basis"))
                .isEqualTo(before.rows("drag-factors.csv", "tail", "basis"));
        // A later version judges the flights afresh, and its interval must hold the factor that was published before.
        for (int i = 0; i < 4; i++) {
            assertThat(Double.parseDouble(
                            before.column("drag-factors.csv", "fuel_bias_pct").get(i)))
                    .isBetween(
                            Double.parseDouble(home.column(DATE + "/tails.csv", "fuel_low_pct")
                                    .get(i)),
                            Double.parseDouble(home.column(DATE + "/tails.csv", "fuel_high_pct")
                                    .get(i)));
        }
    }

    /** Later versions may add columns after the old ones. */
    private static void assertListed(TestHome.Ended listing, Path former) throws IOException {
        assertThat(listing.expect(0).out().lines().toList())
                .hasSizeGreaterThan(1)
                .zipSatisfy(
                        Files.readAllLines(former),
                        (now, then) -> assertThat(now + ",").startsWith(then + ","));
    }

    private TestHome released(String release, String name) throws IOException {
        Path root = folder.resolve(name);
        Files.createDirectories(root.resolve("inbox"));
        try (ZipInputStream zip =
                new ZipInputStream(getClass().getResourceAsStream("release-" + release + "/home.zip"))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.createDirectories(root.resolve(entry.getName()).getParent());
                Files.copy(zip, root.resolve(entry.getName()));
            }
        }
        return new TestHome(root);
    }
}

package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The fixtures were made by release 1.0.0, and must never be made again: four simulated tails over 24 days, run on two
 * dates, with the recordings then archived. The home holds that release's checkpoints and CSV reports, and under
 * listings/ what its {@code history} command printed.
 */
class UpgradeTest {
    private static final String DATE = "2026-04-24";

    @TempDir
    Path folder;

    @Test
    void aHomeOfTheFirstReleaseOpensWhole() throws IOException {
        assertWhole(released("home"));
    }

    @Test
    void aBackupOfTheFirstReleaseOpensWhole() throws IOException {
        Path archive = folder.resolve("backup.zip");
        try (InputStream stored = getClass().getResourceAsStream("release-1.0.0/backup.zip")) {
            Files.copy(stored, archive);
        }
        TestHome home = new TestHome(folder.resolve("restored"));
        home.call("restore", archive.toString()).expect(0);
        assertWhole(home);
    }

    @Test
    void theIdsOfItsLatestReportLastEvenWhereTheReplayNumbersOtherwise() throws IOException {
        TestHome home = released("home");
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
        TestHome before = released("before");
        for (String tail : List.of("XA-001", "XA-002", "XA-003", "XA-004")) {
            assertListed(
                    home.call("history", tail, "--csv"), before.root().resolve("listings/" + tail + "-flights.csv"));
            assertListed(
                    home.call("history", tail, "--csv", "--factors"),
                    before.root().resolve("listings/" + tail + "-factors.csv"));
        }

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
        List<String> factors = home.column("drag-factors.csv", "fuel_bias_pct");
        for (int i = 0; i < factors.size(); i++) {
            // A later version judges the flights afresh. A factor may lag its estimate by 0.35, on either occasion.
            assertThat(Double.parseDouble(factors.get(i)))
                    .isCloseTo(
                            Double.parseDouble(before.column("drag-factors.csv", "fuel_bias_pct")
                                    .get(i)),
                            within(0.35));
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

    private TestHome released(String name) throws IOException {
        Path root = folder.resolve(name);
        Files.createDirectories(root.resolve("inbox"));
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream("release-1.0.0/home.zip"))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.createDirectories(root.resolve(entry.getName()).getParent());
                Files.copy(zip, root.resolve(entry.getName()));
            }
        }
        return new TestHome(root);
    }
}

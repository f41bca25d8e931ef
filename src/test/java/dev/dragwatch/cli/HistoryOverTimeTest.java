package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.home.Version;
import dev.dragwatch.input.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Verdicts depend on the flights, events and settings, and not on when the job learnt of them. */
class HistoryOverTimeTest {
    private static final String LAST = TestHome.LAST_DAY;
    private static final List<String> VERDICTS = List.of(LAST + "/tails.csv", LAST + "/recommendations.csv");
    private static final String EVENTS =
            "tail,date,event,note\nXA-003,2026-04-06,engine-change,\nXA-002,2026-04-11,airframe-repair,\n";
    private static TestHome atOnce;

    @TempDir
    Path folder;

    @BeforeAll
    static void runEverythingAtOnce(@TempDir Path shared) throws IOException {
        atOnce = TestHome.in(shared).receive(TestHome.flights());
        atOnce.configure("maintenance-events.csv", EVENTS);
        atOnce.run().expect(0);
    }

    @Test
    void thePlantedFaultIsRaised() throws IOException {
        assertThat(atOnce.column(LAST + "/recommendations.csv", "tail")).containsExactly("XA-002");
        assertThat(atOnce.column(LAST + "/recommendations.csv", "cause")).containsExactly("airframe");
        assertThat(atOnce.report(LAST + "/tails/XA-002.pdf")).isNotEmptyFile();
    }

    @Test
    void filesInAnyOrderAndLateEventsGiveTheSameVerdicts() throws IOException {
        TestHome home = TestHome.in(folder);
        home.configure("job.yaml", "threads: 3");
        List<Path> flights = new ArrayList<>(TestHome.flights());
        Collections.shuffle(flights, new Random(1));
        for (int night = 0; night < 4; night++) {
            home.receive(flights.subList(18 * night, 18 * night + 18))
                    .run("2026-04-0" + (6 + night))
                    .expect(0);
        }
        home.run().expect(0);
        home.configure("maintenance-events.csv", EVENTS);
        home.run().expect(0);
        assertSameVerdicts(home);
    }

    @Test
    void nightByNightGivesTheSameVerdictsAndAnAuditOfEveryFactor() throws IOException {
        TestHome home = TestHome.in(folder);
        home.configure("maintenance-events.csv", EVENTS);
        List<String> published = new ArrayList<>();
        Map<String, String> current = new HashMap<>();
        for (int day = 1; day <= 12; day++) {
            // Each day's last flight comes a night late.
            String date = LocalDate.of(2026, 4, day).toString();
            home.receive(TestHome.flights().subList(Math.max(0, 6 * day - 7), day == 12 ? 72 : 6 * day - 1))
                    .run(date)
                    .expect(0);
            for (int row = 0; row < 3; row++) {
                StringJoiner factor = new StringJoiner(" ");
                for (String column : List.of("tail", "drag_factor_pct", "fuel_flow_factor_pct", "basis")) {
                    factor.add(home.column("drag-factors.csv", column).get(row));
                }
                if (!factor.toString().equals(current.put("row " + row, factor.toString()))) {
                    published.add(date + " " + factor);
                }
            }
        }
        assertSameVerdicts(home);
        assertThat(home.query("SELECT * FROM published_factor ORDER BY id"))
                .hasSizeGreaterThan(6)
                .allSatisfy(row -> assertThat((String) row.get("evidence")).isNotBlank())
                .extracting(row -> row.get("business_date") + " " + row.get("tail") + " " + row.get("drag_pct") + " "
                        + row.get("fuel_flow_pct") + " " + Names.label(Factor.Basis.valueOf((String) row.get("basis"))))
                .isEqualTo(published);

        Map<String, String> before = home.reports();
        FileSystemUtils.deleteRecursively(home.report(LAST));
        FileSystemUtils.deleteRecursively(home.inbox(""));
        home.call("report").expect(0);
        assertThat(home.reports()).isEqualTo(before);
    }

    @Test
    void aRespeltTailKeepsItsHistory() throws IOException {
        TestHome home = TestHome.in(folder).receive(TestHome.flights());
        home.configure("fleet.csv", "tail,type\nxa001,A321\nxa002,A321\nxa003,A321\n");
        home.run("2026-04-05").expect(0);
        home.configure("maintenance-events.csv", EVENTS);
        home.configure("fleet.csv", "tail,type\nXA-001,A321\nXA-002,A321\nXA-003,A321\n");
        home.run().expect(0);
        assertSameVerdicts(home);
    }

    @Test
    void aPastDateUsesOnlyItsFlightsAndLeavesTheCurrentFactors() throws IOException {
        TestHome home = TestHome.in(folder).receive(TestHome.flights());
        home.run("2026-04-07").expect(0);
        assertThat(home.counted("2026-04-07")).isEqualTo(42);
        home.run().expect(0);
        Map<String, String> reports = home.reports();
        assertThat(reports.get("drag-factors.csv")).isNotEqualTo(reports.get("2026-04-07/drag-factors.csv"));

        assertThat(home.run("2026-04-07").expect(0).out()).contains("The current factors stay those of " + LAST);
        // Page one says that the live file was left alone.
        assertThat(home.reports().entrySet())
                .filteredOn(file -> !file.getValue().equals(reports.get(file.getKey())))
                .extracting(Map.Entry::getKey)
                .containsExactly("2026-04-07/fleet.pdf");
        FileSystemUtils.deleteRecursively(home.report("2026-04-07"));
        home.call("report", "--date", "2026-04-07").expect(0);
        assertThat(home.reports()).isEqualTo(reports);

        home.call("run", "--date", "2026-04-07", "--publish").expect(0);
        assertThat(home.report("drag-factors.csv")).hasSameBinaryContentAs(home.report("2026-04-07/drag-factors.csv"));
    }

    @Test
    void reprocessEstimatesTheChosenFlightsAndRecordsTheirSettings() throws IOException {
        TestHome home = TestHome.in(folder).receive(TestHome.flights().subList(0, 18));
        home.run().expect(0);
        home.configure("job.yaml", "cruise: {min-altitude-ft: 50000}");
        assertThat(home.run().expect(0).out()).contains("no new files", "dragwatch reprocess");
        Files.delete(home.inbox("XA-002_20260402T0502.h5"));
        assertThat(home.call(
                                "reprocess",
                                "--tail",
                                "xa002",
                                "--from",
                                "2026-04-02",
                                "--to",
                                "2026-04-02",
                                "--date",
                                "2026-04-13")
                        .expect(0)
                        .out())
                .contains("have left the inbox: 1 flight.");
        assertThat(home.statuses("2026-04-13")).containsExactly("XA-002_20260402T1302.h5 no-cruise");
        assertThat(home.column("2026-04-13/tails.csv", "flights")).containsExactly("6", "5", "6");
        assertThat(
                        home.query(
                                "SELECT content FROM flight JOIN settings ON settings.id = settings_id WHERE status = 'NO_CRUISE'"))
                .singleElement()
                .asString()
                .contains("DragWatch " + Version.CURRENT, "minAltitudeFt=50000");

        home.configure("job.yaml", "");
        home.call("reprocess", "--all", "--date", "2026-04-13").expect(0);
        assertThat(home.counted("2026-04-13")).isEqualTo(18);
    }

    @Test
    void aRestoredBackupCarriesOn() throws IOException {
        Path archive = folder.resolve("backups/home.zip");
        atOnce.call("backup", "--out", archive.toString()).expect(0);
        TestHome restored = new TestHome(folder.resolve("restored"));
        restored.call("restore", archive.toString()).expect(0);
        assertThat(restored.receive(TestHome.flights()).run().expect(0).out()).contains("no new files");
        assertThat(restored.reports()).isEqualTo(atOnce.reports());
        assertThat(restored.query("SELECT * FROM published_factor"))
                .isEqualTo(atOnce.query("SELECT * FROM published_factor"));
        assertThat(restored.call("restore", archive.toString()).expect(2).err()).contains("never overwrites");

        byte[] damaged = Files.readAllBytes(archive);
        damaged[damaged.length / 2] ^= 1;
        Files.write(archive, damaged);
        TestHome other = new TestHome(folder.resolve("other"));
        assertThat(other.call("restore", archive.toString()).expect(2).err()).contains("not a whole DragWatch backup");
        assertThat(other.root().resolve("db")).doesNotExist();
    }

    @Test
    void changedPoliciesApplyToTheWholeHistoryAndToTheExport() throws IOException {
        String policies = """
        factors: {smoothing: monthly, default-pct: 3.0}
        reports:
          export:
            separator: ";"
            decimal-comma: true
            unit: multiplier
            columns: [{field: tail, header: REG}, {field: fuel-bias, header: PERF}]
        """;
        TestHome fresh = TestHome.in(folder.resolve("fresh")).receive(TestHome.flights());
        fresh.configure("job.yaml", policies);
        fresh.run("2026-05-02").expect(0);
        TestHome home = TestHome.in(folder.resolve("home")).receive(TestHome.flights());
        home.run("2026-05-02").expect(0);
        assertThat(home.column("drag-factors.csv", "basis")).containsOnly("measured");
        home.configure("job.yaml", policies);
        assertThat(home.run("2026-05-02").expect(0).out()).doesNotContain("reprocess");

        assertThat(home.reports()).isEqualTo(fresh.reports());
        assertThat(home.rows("drag-factors.csv", "basis", "effective_date"))
                .containsOnly("measured-monthly 2026-05-02");
        List<String> export = new ArrayList<>(List.of("REG;PERF"));
        for (String row : home.rows("drag-factors.csv", "tail", "fuel_bias_pct")) {
            export.add(String.format(
                    Locale.GERMANY, "%s;%.3f", row.split(" ")[0], 1 + Double.parseDouble(row.split(" ")[1]) / 100));
        }
        assertThat(Files.readAllLines(home.report("fuel-export.csv"))).isEqualTo(export);
    }

    /** A factor's effective date is the night that first published it, so that alone may differ. */
    private static void assertSameVerdicts(TestHome home) throws IOException {
        String[] columns = {"tail", "drag_factor_pct", "fuel_flow_factor_pct", "fuel_bias_pct", "flights", "basis"};
        assertThat(home.rows("drag-factors.csv", columns)).isEqualTo(atOnce.rows("drag-factors.csv", columns));
        VERDICTS.forEach(name -> assertThat(home.report(name)).hasSameTextualContentAs(atOnce.report(name)));
    }
}

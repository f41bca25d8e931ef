package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ExitCodesTest {
    @TempDir
    Path folder;

    @Test
    void anEmptyNightIsNormalAndWritesEveryReport() throws IOException {
        TestHome home = TestHome.in(folder);
        TestHome.Ended ended = home.run().expect(0);
        assertThat(ended.out())
                .startsWith("2026-04-12: no new files.")
                .contains("are relative")
                .hasLineCount(4);
        assertThat(ended.err()).isEmpty();
        assertThat(TestHome.digests(home.report("")))
                .containsKeys(
                        "drag-factors.csv",
                        "2026-04-12/drag-factors.csv",
                        "2026-04-12/flights.csv",
                        "2026-04-12/segments.csv",
                        "2026-04-12/tails.csv",
                        "2026-04-12/recommendations.csv",
                        "2026-04-12/fleet.pdf",
                        "2026-04-12/run.json");
        assertThat(home.column("drag-factors.csv", "tail")).containsExactly("XA-001", "XA-002", "XA-003");
    }

    @Test
    void flaggedFlightsAndFlightsWithoutCruiseAreNormal() throws IOException {
        TestHome home = TestHome.in(folder);
        home.configure("job.yaml", "estimator: {drag-cv-pct: 0}");
        home.receive(TestHome.flight(0), "a.h5");
        home.run().expect(0);
        home.configure("job.yaml", "cruise: {min-altitude-ft: 50000}");
        home.receive(TestHome.flight(1), "b.h5");
        home.run().expect(0);
        assertThat(home.statuses(TestHome.LAST_DAY)).containsExactly("a.h5 flagged", "b.h5 no-cruise");
    }

    @Test
    void aRejectedFileGivesThreeOnceAndStopsNoOther() throws IOException {
        TestHome home = TestHome.in(folder);
        Files.writeString(home.inbox("a.h5"), "not a recording");
        home.receive(TestHome.flight(0), "b.h5");
        assertThat(home.run().expect(3).out()).contains("2 files read: 1 accepted, 1 rejected.", "Rejected a.h5: ");
        assertThat(home.statuses(TestHome.LAST_DAY)).containsExactly("a.h5 rejected", "b.h5 accepted");

        JsonNode run = new JsonMapper().readTree(home.report("2026-04-12/run.json"));
        assertThat(run.at("/exit_code").asInt()).isEqualTo(3);
        assertThat(run.at("/files/accepted").asInt()).isEqualTo(1);
        assertThat(home.report("metrics.prom"))
                .hasSameBinaryContentAs(home.report("2026-04-12/metrics.prom"))
                .content()
                .contains(
                        "dragwatch_run_exit_code 3.0\n",
                        "dragwatch_files{status=\"rejected\"} 1.0\n",
                        "# TYPE dragwatch_files gauge\n");

        home.run("2026-04-13").expect(0);
        assertThat(home.statuses("2026-04-13")).isEmpty();
    }

    @Test
    void unwritableReportsGiveOneAndTheSameCommandResumes() throws IOException {
        TestHome undisturbed = TestHome.in(folder.resolve("undisturbed"));
        TestHome home = TestHome.in(folder.resolve("home"));
        for (TestHome each : List.of(undisturbed, home)) {
            each.receive(TestHome.flights().subList(0, 6));
            Files.writeString(each.inbox("a.h5"), "not a recording");
        }
        undisturbed.run().expect(3);
        // Permissions would not stop root, but something of the wrong kind stops anyone.
        Path obstacle = Files.writeString(home.report(TestHome.LAST_DAY), "");
        assertThat(home.run().expect(1).err())
                .contains("write-reports", obstacle.toString())
                .hasLineCount(2);
        Files.delete(obstacle);
        obstacle = Files.createDirectories(home.report("2026-04-12/fleet.pdf"));
        home.run().expect(1);
        assertThat(home.report("drag-factors.csv")).doesNotExist();
        assertThat(home.report("metrics.prom")).content().contains("dragwatch_run_exit_code 1.0");
        Files.delete(obstacle);
        assertThat(home.run().expect(3).out()).contains("7 files read");
        assertThat(home.reports()).isEqualTo(undisturbed.reports());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    cruise: {min-segmnt-s: 300}                                 | name is 'min-segment-s'
    threads: many                                               | job.yaml, line 1
    factors: {anchors: {AA321: {drag-pct: 1}}}                  | name is 'A321'
    folders: {reports: inbox/out}                               | overlaps
    folders: {inbox: unmounted}                                 | is missing
    cluster: {broker: embedded}                                 | needs PostgreSQL
    database: {url: "jdbc:mysql://127.0.0.1/a"}                 | jdbc:postgresql:
    database: {url: "jdbc:postgresql://127.0.0.1/a?password=s3cret"} | DRAGWATCH_DB_PASSWORD
    cluster: {url: "tcp://me:s3cret@127.0.0.1:1"}               | DRAGWATCH_BROKER_PASSWORD
    """)
    void aWrongSettingGivesTwoAndChangesNothing(String setting, String remedy) throws IOException {
        TestHome home = TestHome.in(folder);
        home.configure("job.yaml", setting);
        Map<String, String> before = TestHome.digests(folder);
        assertThat(home.run().expect(2).err())
                .contains(remedy)
                .doesNotContain("s3cret")
                .hasLineCount(1);
        assertThat(TestHome.digests(folder)).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    run --date 2026-02-30                        | no day 2026-02-30
    run --date 12/04/2026                        | YYYY-MM-DD
    run --dat 2026-04-12                         | --date
    rum                                          | Usage
    reprocess                                    | --all
    reprocess --tail XA-01                       | XA-001
    reprocess --from 2026-04-02 --to 2026-04-01  | Swap
    worker                                       | needs a broker
    move-history                                 | PostgreSQL
    simulate                                     | must not mix
    demo                                         | must not mix
    """)
    void wrongUsageGivesTwoAndChangesNothing(String arguments, String remedy) throws IOException {
        TestHome home = TestHome.in(folder);
        Map<String, String> before = TestHome.digests(folder);
        assertThat(home.call(arguments.split(" ")).expect(2).err()).contains(remedy);
        assertThat(TestHome.digests(folder)).isEqualTo(before);
    }

    @Test
    void aFolderThatIsNoHomeGivesTwo() {
        assertThat(new TestHome(folder).run().expect(2).err()).contains("dragwatch init");
        assertThat(folder).isEmptyDirectory();
        TestHome.command().expect(2);
    }

    @Test
    void aHeldHomeGivesFourAndOneLine() throws IOException, SQLException {
        TestHome home = TestHome.in(folder);
        try (Database ignored = Home.load(folder).openDatabase()) {
            assertThat(home.run().expect(4).err())
                    .startsWith("Another run holds")
                    .hasLineCount(1);
            assertThat(home.report("")).isEmptyDirectory();
        }
        home.run().expect(0);
    }
}

package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.recording.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The packaged job is stopped part-way, and the same command must then give an undisturbed run's bytes. Moments are told
 * by what the job has written and not by a clock, so they cover the whole run on a machine of any speed.
 */
@DisabledOnOs(OS.WINDOWS)
class InterruptedRunIT {
    private static final int MOMENTS_IN_DATABASE = 6;
    private static final String DATABASE = "db/dragwatch.mv.db";

    private static TestHome undisturbed;
    private static long emptyBytes;
    private static long fullBytes;

    @TempDir
    Path folder;

    @BeforeAll
    static void runUndisturbed(@TempDir Path shared) throws Exception {
        undisturbed = prepare(shared);
        try (Release.Started run = Release.start(nightly(undisturbed))) {
            run.await(() -> databaseBytes(undisturbed) > 0);
            emptyBytes = databaseBytes(undisturbed);
            run.await(() -> Files.exists(undisturbed.report(TestHome.LAST_DAY)));
            fullBytes = databaseBytes(undisturbed);
            assertThat(run.end().expect(3).out()).contains("20 files read: 18 accepted, 1 duplicate, 1 rejected.");
        }
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
    void aKilledRunResumesToTheSameBytes(int moment) throws Exception {
        SplittableRandom random = new SplittableRandom(moment);
        TestHome home = prepare(folder);
        long bytes = emptyBytes
                + (long) ((fullBytes - emptyBytes) * (moment - 1 + random.nextDouble()) / MOMENTS_IN_DATABASE);
        try (Release.Started run = Release.start(nightly(home))) {
            run.await(() -> switch (moment) {
                case 0 -> Files.exists(folder.resolve("db/migrating.mv.db")) || databaseBytes(home) > 0;
                case 7 -> Files.exists(home.report(TestHome.LAST_DAY));
                case 8 -> Files.exists(home.report(TestHome.LAST_DAY + "/fleet.pdf"));
                case 9 -> Files.exists(home.report("drag-factors.csv"));
                default -> databaseBytes(home) >= bytes || Files.exists(home.report(TestHome.LAST_DAY));
            });
            Thread.sleep(random.nextInt(20));
            if (moment % 3 == 2) {
                run.process().destroy();
            } else {
                run.close();
            }
            // 128 and the signal. Only the last moment is so late that the job may win the race.
            assertThat(run.end().exitCode()).isIn(moment % 3 == 2 ? 143 : 137, moment == 9 ? 3 : -1);
        }
        Map<String, String> seen = home.reports();
        seen.keySet().removeIf(name -> name.contains(".dragwatch-"));
        assertThat(undisturbed.reports().entrySet()).as("no half file").containsAll(seen.entrySet());

        TestHome.Ended resumed = home.run();
        resumed.expect(moment == 9 && resumed.out().contains("no new files") ? 0 : 3);
        assertSameAsUndisturbed(home);
    }

    /** A limit on the size of files fails a write half-way as a full disk does, and needs no privilege. */
    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @ValueSource(booleans = {true, false})
    void aFullDiskFailsTheRunAndLosesNothing(boolean whileMigrating) throws Exception {
        TestHome home = prepare(folder);
        long bytes = whileMigrating ? emptyBytes / 2 : (emptyBytes + fullBytes) / 2;
        ProcessBuilder limited = nightly(home);
        limited.command().addAll(0, List.of("sh", "-c", "ulimit -f " + bytes / 512 + " && exec \"$@\"", "sh"));
        assertThat(Release.start(limited).end().expect(1).err())
                .contains("File too large")
                .hasLineCount(2);
        assertThat(home.report("drag-factors.csv")).doesNotExist();

        home.run().expect(3);
        assertSameAsUndisturbed(home);
    }

    @Test
    void aRunInAnotherProcessIsKeptOut() throws Exception {
        TestHome home = TestHome.in(folder);
        try (Database ignored = Home.load(folder).openDatabase()) {
            TestHome.Ended second = Release.start(nightly(home)).end().expect(4);
            assertThat(second.out() + second.err()).hasLineCount(1);
        }
    }

    private static void assertSameAsUndisturbed(TestHome home) throws IOException {
        assertThat(home.reports()).isEqualTo(undisturbed.reports());
        for (String query : List.of(
                "SELECT file, entry, sha256, status, duplicate_of, retired, cd FROM flight ORDER BY file, entry",
                "SELECT COUNT(*) FROM segment",
                "SELECT * FROM published_factor ORDER BY id",
                "SELECT * FROM recommendation_change ORDER BY id",
                "SELECT * FROM batch_job_execution WHERE status IN ('STARTING', 'STARTED')")) {
            assertThat(home.query(query)).isEqualTo(undisturbed.query(query));
        }
    }

    private static TestHome prepare(Path folder) throws IOException {
        TestHome home = TestHome.in(folder).receive(TestHome.flights().subList(0, 12));
        List<Object> entries = new ArrayList<>();
        for (Path flight : TestHome.flights().subList(12, 18)) {
            entries.addAll(List.of(TestHome.name(flight), Files.readAllBytes(flight)));
        }
        Files.write(home.inbox("download.zip"), Zips.of(entries.toArray()));
        home.configure("job.yaml", "threads: 2");
        home.receive(TestHome.flight(0), "resent/copy.h5");
        Files.writeString(home.inbox("A-broken.h5"), "not a recording");
        return home;
    }

    private static ProcessBuilder nightly(TestHome home) {
        return Release.command(home.arguments("run", "--date", TestHome.LAST_DAY));
    }

    private static long databaseBytes(TestHome home) {
        return home.root().resolve(DATABASE).toFile().length();
    }
}

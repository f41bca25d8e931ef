package dev.dragwatch.cli;

import static dev.dragwatch.cli.TestPostgres.ADMIN;
import static dev.dragwatch.cli.TestPostgres.REPORTS_ON_H2;
import static dev.dragwatch.cli.TestPostgres.database;
import static dev.dragwatch.cli.TestPostgres.filled;
import static dev.dragwatch.cli.TestPostgres.newDatabase;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.history.store.NominalMasses;
import dev.dragwatch.report.Written;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.FileSystemUtils;

/** A real PostgreSQL on loopback gives the reports that H2 does, or a failure that names its cause. */
@DisabledOnOs(OS.WINDOWS)
class PostgresIT {
    @TempDir
    Path folder;

    @Test
    void resultsOfTheFirstReleaseRegainTheirNominalMass() {
        ADMIN.execute("CREATE DATABASE nominal");
        NominalMasses.assertRecovered(database("nominal"), "postgresql");
    }

    @Test
    void aMovedHistoryKeepsItsRecommendations() throws IOException {
        TestHome home = TestHome.in(folder.resolve("home")).receive(TestHome.flights());
        home.run().expect(0);
        home.configure("job.yaml", newDatabase("register", "postgres") + "\ndetection: {smallest-change-pct: 10}");
        home.call("move-history").expect(0);
        FileSystemUtils.deleteRecursively(home.report(TestHome.LAST_DAY));
        home.run().expect(0);
        assertThat(home.rows(TestHome.LAST_DAY + "/recommendations.csv", "id", "closed_reason"))
                .containsExactly("XA-002-airframe-1 settings-changed");
    }

    @Test
    void theViewsAndTheExplanationsAreThoseOfH2() throws IOException {
        TestHome home = TestHome.in(folder.resolve("home")).receive(TestHome.flights());
        home.run().expect(0);
        home.call("export", "--out", folder.resolve("h2").toString()).expect(0);
        String explained = home.call("explain", "XA-002", "--flights").expect(0).out();
        home.configure("job.yaml", newDatabase("views", "postgres"));
        home.call("move-history").expect(0);

        home.call("export", "--out", folder.resolve("postgres").toString()).expect(0);

        assertThat(Written.files(folder.resolve("postgres"))).isEqualTo(Written.files(folder.resolve("h2")));
        assertThat(home.call("explain", "XA-002", "--flights").expect(0).out()).isEqualTo(explained);
        assertThat(home.call("backtest", "--out", folder.resolve("backtest").toString())
                        .expect(2)
                        .err())
                .contains("The most that a tail has is 24");
    }

    @Test
    void aServerThatIsSerializableAndRoundsByDefaultGivesTheSameReports() throws IOException {
        TestHome home = filled(folder);
        home.configure("job.yaml", newDatabase("strict", "postgres") + "threads: 4");
        ADMIN.execute("ALTER DATABASE strict SET default_transaction_isolation = 'serializable'");
        ADMIN.execute("ALTER DATABASE strict SET extra_float_digits = -14");
        home.run().expect(3);
        assertThat(home.reports()).isEqualTo(REPORTS_ON_H2);
    }

    @Test
    void aBackupIsOfOneMomentThoughAWorkerWritesMeanwhile() throws Exception {
        TestHome home =
                TestHome.in(folder.resolve("home")).receive(TestHome.flights().subList(0, 6));
        home.configure("job.yaml", newDatabase("busy", "postgres"));
        home.run().expect(0);
        Path archive = folder.resolve("backup.zip");
        CompletableFuture<TestHome.Ended> backup;
        try (Connection worker = database("busy").getConnection();
                Statement sql = worker.createStatement()) {
            worker.setAutoCommit(false);
            // The backup has copied the flights when it comes to wait for this.
            sql.execute("LOCK TABLE segment");
            backup = CompletableFuture.supplyAsync(() -> home.call("backup", "--out", archive.toString()));
            while (!backup.isDone() && TestPostgres.blocked("busy") == 0) {
                Thread.sleep(20);
            }
            sql.execute("DELETE FROM segment");
            worker.commit();
        }
        backup.get().expect(0);
        TestHome restored = new TestHome(folder.resolve("restored"));
        restored.call("restore", archive.toString()).expect(0);
        assertThat(restored.query("SELECT DISTINCT flight_id FROM segment")).hasSize(6);
    }

    @Test
    void aMovedHistoryCarriesOnAndCanBeBackedUp() throws IOException {
        TestHome home =
                TestHome.in(folder.resolve("home")).receive(TestHome.flights().subList(0, 30));
        home.run().expect(0);
        home.configure("job.yaml", newDatabase("moved", "postgres"));
        assertThat(home.call("move-history").expect(0).out()).contains("Copied 30 results");
        assertThat(home.call("move-history").expect(2).err()).contains("already holds flights");
        assertThat(filled(home.root()).run().expect(3).out()).contains("44 files read");
        assertThat(home.reports()).isEqualTo(REPORTS_ON_H2);

        Path archive = folder.resolve("backup.zip");
        home.call("backup", "--out", archive.toString()).expect(0);
        TestHome restored = new TestHome(folder.resolve("restored"));
        restored.call("restore", archive.toString()).expect(0);
        restored.configure("job.yaml", "");
        restored.run().expect(0);
        assertThat(restored.reports()).isEqualTo(REPORTS_ON_H2);
    }

    @Test
    void aWrongPasswordGivesTwoAndIsNotRepeated() throws Exception {
        TestHome home = TestHome.in(folder);
        home.configure("job.yaml", newDatabase("guarded", "dragwatch"));
        ProcessBuilder command = Release.command(home.arguments("run", "--verbose"));
        command.environment().put("DRAGWATCH_DB_PASSWORD", "wrong-s3cret");
        assertThat(Release.start(command).end().expect(2).err())
                .contains("DRAGWATCH_DB_PASSWORD")
                .doesNotContain("s3cret");
    }

    @Test
    void aNewDatabaseThatCannotHoldEveryNameIsRefused() throws IOException {
        ADMIN.execute("CREATE DATABASE narrow ENCODING 'WIN1252' LC_COLLATE 'C' LC_CTYPE 'C' TEMPLATE template0");
        TestHome home = TestHome.in(folder);
        home.configure("job.yaml", TestPostgres.settings("narrow", "postgres", TestPostgres.SERVER.getPort()));
        assertThat(home.run().expect(2).err()).contains("WIN1252", "ENCODING 'UTF8'");
    }

    @Test
    void aHistoryInSuchADatabaseCarriesOnAndCanLeave() throws Exception {
        ADMIN.execute("CREATE DATABASE western ENCODING 'WIN1252' LC_COLLATE 'C' LC_CTYPE 'C' TEMPLATE template0");
        firstRelease("western");
        TestHome home = TestHome.in(folder.resolve("home"));
        home.configure("job.yaml", TestPostgres.settings("western", "postgres", TestPostgres.SERVER.getPort()));
        home.receive(TestHome.flight(0), "Orly.h5");
        TestHome.rewrite(TestHome.flight(1), home.inbox("foreign-tail.h5"), "SP-\u0141A", 1);
        // The shell writes the name's bytes, whatever this JVM's locale.
        new ProcessBuilder(
                        "sh",
                        "-c",
                        "cp \"$0\" \"$(printf '\\305\\201odz.h5')\"",
                        TestHome.flight(2).toString())
                .directory(home.inbox("").toFile())
                .start()
                .waitFor();

        assertThat(Release.call(home.arguments("run", "--date", TestHome.LAST_DAY))
                        .expect(3)
                        .out())
                .contains("1 accepted, 1 rejected", "\u0141odz.h5: the database's encoding, WIN1252", "move-history");
        Path archive = folder.resolve("backup.zip");
        home.call("backup", "--out", archive.toString()).expect(0);
        TestHome restored = new TestHome(folder.resolve("restored"));
        restored.call("restore", archive.toString()).expect(0);
        assertThat(restored.query("SELECT id FROM flight")).hasSize(2);
        new ProcessBuilder("rm", "-r", home.inbox("").toString()).start().waitFor();
    }

    @Test
    void aServerThatFallsSilentEndsTheRun() throws Exception {
        TestHome home = filled(folder);
        String direct = newDatabase("silent", "postgres");
        firstRelease("silent");
        try (Relay relay = new Relay(TestPostgres.SERVER.getPort(), "INSERT INTO segment")) {
            home.configure(
                    "job.yaml", TestPostgres.settings("silent", "postgres", relay.port()) + "server-timeout-s: 2");
            assertThat(home.run().expect(1).err()).contains("PostgreSQL has not answered for 2 s");
            assertThat(home.call("history", "XA-001").expect(1).err()).contains("PostgreSQL has not answered for 2 s");
        }
        home.configure("job.yaml", direct);
        home.run().expect(3);
        assertThat(home.reports()).isEqualTo(REPORTS_ON_H2);
    }

    @Test
    void longWorkDoesNotTripTheLimitAndAHeldLockDoes() throws Exception {
        TestHome home = TestHome.in(folder).receive(TestHome.flights().subList(0, 1));
        home.configure("job.yaml", newDatabase("slow", "postgres") + "server-timeout-s: 2");
        firstRelease("slow");
        // One statement of a migration, and one of the run, each take twice the limit.
        JdbcTemplate slow = new JdbcTemplate(database("slow"));
        slow.execute(
                "CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(4); RETURN NULL; END'");
        slow.execute(
                "CREATE TRIGGER dawdle AFTER INSERT ON flyway_schema_history FOR EACH ROW WHEN (NEW.version = '5') EXECUTE FUNCTION dawdle()");
        slow.execute("CREATE TRIGGER dawdle AFTER INSERT ON completed_run EXECUTE FUNCTION dawdle()");
        assertThat(home.run().expect(0).out()).contains("1 accepted");

        try (Connection other = database("slow").getConnection();
                Statement sql = other.createStatement()) {
            other.setAutoCommit(false);
            sql.execute("LOCK TABLE pending_file");
            assertThat(home.run().expect(1).err()).contains("Another session has held a lock");
        }
    }

    private static void firstRelease(String name) {
        Flyway.configure()
                .dataSource(database(name))
                .locations("classpath:dragwatch/db/common", "classpath:dragwatch/db/postgresql")
                .target("4")
                .load()
                .migrate();
    }
}

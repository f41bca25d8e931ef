package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.history.store.NominalMasses;
import dev.dragwatch.home.Home;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.FileSystemUtils;

/** A real PostgreSQL, the embedded broker and worker processes, all on loopback, must give one machine's reports. */
@DisabledOnOs(OS.WINDOWS)
class PostgresIT {
    private static final String DATABASE_PASSWORD = "db-s3cret";
    private static final String BROKER_PASSWORD = "broker-s3cret";

    private static EmbeddedPostgres postgres;
    private static JdbcTemplate admin;
    private static TestHome onH2;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path shared) throws IOException {
        postgres = EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", "localhost")
                .start();
        admin = new JdbcTemplate(postgres.getPostgresDatabase());
        admin.execute("CREATE ROLE dragwatch LOGIN PASSWORD '" + DATABASE_PASSWORD + "'");
        Files.writeString(
                Path.of(admin.queryForObject("SHOW hba_file", String.class)),
                "host all postgres samehost trust\nhost all all samehost md5\n");
        admin.execute("SELECT pg_reload_conf()");
        onH2 = filled(shared);
        onH2.run().expect(3);
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    @Test
    void resultsOfTheFirstReleaseRegainTheirNominalMass() {
        admin.execute("CREATE DATABASE nominal");
        NominalMasses.assertRecovered(postgres.getDatabase("postgres", "nominal"), "postgresql");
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
    void aServerThatIsSerializableByDefaultGivesTheSameReports() throws IOException {
        TestHome home = filled(folder);
        home.configure("job.yaml", newDatabase("strict", "postgres") + "threads: 4");
        admin.execute("ALTER DATABASE strict SET default_transaction_isolation = 'serializable'");
        home.run().expect(3);
        assertThat(home.reports()).isEqualTo(onH2.reports());
    }

    @Test
    void aBackupIsOfOneMomentThoughAWorkerWritesMeanwhile() throws Exception {
        TestHome home =
                TestHome.in(folder.resolve("home")).receive(TestHome.flights().subList(0, 6));
        home.configure("job.yaml", newDatabase("busy", "postgres"));
        home.run().expect(0);
        Path archive = folder.resolve("backup.zip");
        CompletableFuture<TestHome.Ended> backup;
        try (Connection worker = postgres.getDatabase("postgres", "busy").getConnection();
                Statement sql = worker.createStatement()) {
            worker.setAutoCommit(false);
            // The backup has copied the flights when it comes to wait for this.
            sql.execute("LOCK TABLE segment");
            backup = CompletableFuture.supplyAsync(() -> home.call("backup", "--out", archive.toString()));
            while (!backup.isDone()
                    && admin.queryForObject(
                                    "SELECT COUNT(*) FROM pg_locks JOIN pg_database d ON d.oid = database WHERE NOT granted AND datname = 'busy'",
                                    Integer.class)
                            == 0) {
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
        assertThat(home.reports()).isEqualTo(onH2.reports());

        Path archive = folder.resolve("backup.zip");
        home.call("backup", "--out", archive.toString()).expect(0);
        TestHome restored = new TestHome(folder.resolve("restored"));
        restored.call("restore", archive.toString()).expect(0);
        restored.configure("job.yaml", "");
        restored.run().expect(0);
        assertThat(restored.reports()).isEqualTo(onH2.reports());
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
    void aKilledWorkersFilesAreProcessedOnce() throws Exception {
        String broker = "tcp://127.0.0.1:" + freePort();
        String database = newDatabase("shared", "dragwatch");
        TestHome home = filled(folder.resolve("home"));
        home.configure(
                "job.yaml",
                database + "threads: 1\ncluster: {broker: embedded, partition-files: 10, url: '" + broker + "'}");
        TestHome elsewhere = TestHome.in(folder.resolve("elsewhere"));
        elsewhere.configure("job.yaml", database.replace("user: dragwatch", "user: postgres"));
        JdbcTemplate shared = new JdbcTemplate(postgres.getDatabase("postgres", "shared"));
        // Workers start before the first manager has made the tables.
        try (Release.Started victim = start(home, "worker");
                Release.Started survivor = start(home, "worker");
                Connection gate = postgres.getDatabase("postgres", "shared").getConnection();
                Statement statement = gate.createStatement()) {
            shared.execute("ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO dragwatch");
            shared.execute("ALTER DEFAULT PRIVILEGES GRANT ALL ON SEQUENCES TO dragwatch");
            Home.load(elsewhere.root()).openDatabase().close();
            // Segments are written last, so this holds each worker with its files claimed and its flights inserted.
            gate.setAutoCommit(false);
            statement.execute("LOCK TABLE segment IN EXCLUSIVE MODE");
            try (Release.Started manager = start(home, "run", "--date", TestHome.LAST_DAY)) {
                manager.await(() ->
                        shared.queryForObject("SELECT COUNT(*) FROM pg_locks WHERE NOT granted", Integer.class) == 2);
                assertThat(elsewhere.run().expect(4).err()).hasLineCount(1);
                victim.close();
                gate.rollback();

                String said = manager.end().expect(3).out();
                assertThat(said).contains("74 files read: 72 accepted, 1 duplicate, 1 rejected.");
                assertThat(victim.said()).contains("Starting ").doesNotContain("completed");
                assertThat(survivor.said()).containsOnlyOnce("Taking over ");
                assertThat(manager.said()
                                + victim.said()
                                + survivor.said()
                                + Files.readString(home.report("2026-04-12/run.json")))
                        .doesNotContain("s3cret");
            }
        }
        assertThat(shared.queryForList("SELECT file FROM flight", String.class))
                .hasSize(74)
                .doesNotHaveDuplicates();
        assertThat(home.reports()).isEqualTo(onH2.reports());
    }

    @Test
    void aWorkerWithOtherSettingsFailsTheRunOnTheAirlinesBroker() throws Exception {
        String url = "tcp://127.0.0.1:" + freePort();
        String settings = newDatabase("own", "postgres") + "cluster: {broker: external, timeout-minutes: 5, url: '"
                + url + "'}\n";
        TestHome home = filled(folder.resolve("manager"));
        home.configure("job.yaml", settings);
        TestHome workers = TestHome.in(folder.resolve("worker"));
        settings += "folders: {inbox: ../manager/inbox}\n";
        workers.configure("job.yaml", settings + "cruise: {max-roll-deg: 4}");
        EmbeddedActiveMQ broker = new EmbeddedActiveMQ()
                .setConfiguration(new ConfigurationImpl()
                        .setPersistenceEnabled(false)
                        .setSecurityEnabled(false)
                        .setJMXManagementEnabled(false)
                        .setMaxDiskUsage(-1)
                        .addAcceptorConfiguration("tcp", url))
                .start();
        Thread worker = new Thread(() -> workers.call("worker"));
        worker.start();
        try {
            assertThat(home.run().expect(1).err()).contains("jobs-config differs from the manager's");
            workers.configure("job.yaml", settings);
            home.run().expect(3);
        } finally {
            worker.interrupt();
            worker.join();
            broker.stop();
        }
        assertThat(home.reports()).isEqualTo(onH2.reports());
    }

    private static TestHome filled(Path folder) throws IOException {
        TestHome home = TestHome.in(folder).receive(TestHome.flights());
        home.receive(TestHome.flight(0), "resent/copy.h5");
        Files.writeString(home.inbox("a-broken.h5"), "not a recording");
        return home;
    }

    /** Makes an empty database, and gives the settings that name it. */
    private static String newDatabase(String name, String user) {
        admin.execute("CREATE DATABASE " + name + " OWNER dragwatch");
        return "database: {url: 'jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/" + name + "', user: " + user
                + "}\n";
    }

    private static Release.Started start(TestHome home, String... arguments) throws IOException {
        ProcessBuilder command = Release.command(home.arguments(arguments));
        command.environment().put("DRAGWATCH_DB_PASSWORD", DATABASE_PASSWORD);
        command.environment().put("DRAGWATCH_BROKER_PASSWORD", BROKER_PASSWORD);
        return Release.start(command);
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}

package dev.dragwatch.cli;

import static dev.dragwatch.cli.TestPostgres.REPORTS_ON_H2;
import static dev.dragwatch.cli.TestPostgres.database;
import static dev.dragwatch.cli.TestPostgres.filled;
import static dev.dragwatch.cli.TestPostgres.newDatabase;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.home.Home;
import jakarta.jms.JMSContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jms.core.JmsTemplate;

/** Workers, a broker and PostgreSQL, all on loopback, give one machine's reports or a failure that names its cause. */
@DisabledOnOs(OS.WINDOWS)
class WorkersIT {
    static final String BROKER_PASSWORD = "broker-s3cret";
    private static final String IMPATIENT = "server-timeout-s: 3\n";
    private static final String SHARED_INBOX = "folders: {inbox: ../manager/inbox}\n";

    @TempDir
    Path folder;

    @Test
    void aWorkerWithOtherSettingsOrAnEmptyMountFailsTheRunAndWholeSecondsDoNot() throws Exception {
        try (TestBroker broker = new TestBroker()) {
            String settings = newDatabase("own", "postgres") + broker.settings();
            TestHome home = manager(settings);
            TestHome worker = home("worker", settings + "cruise: {max-roll-deg: 4}");
            broker.startWorker(worker);
            assertThat(home.run().expect(1).err()).contains("jobs-config differs from the manager's");

            worker.configure("job.yaml", settings);
            assertThat(home.run().expect(1).err()).contains("a worker's inbox lacks XA-001_", "Mount the same inbox");

            for (String name : TestHome.digests(home.inbox("")).keySet()) {
                Instant second =
                        Files.getLastModifiedTime(home.inbox(name)).toInstant().truncatedTo(ChronoUnit.SECONDS);
                Files.setLastModifiedTime(home.inbox(name), FileTime.from(second.plusMillis(678)));
                Files.setLastModifiedTime(worker.receive(home.inbox(name), name), FileTime.from(second));
            }
            home.run().expect(3);
            assertThat(home.reports()).isEqualTo(REPORTS_ON_H2);
        }
    }

    @Test
    void aWorkerForAnotherDatabaseHandsPartitionsBack() throws Exception {
        try (TestBroker broker = new TestBroker()) {
            String settings = newDatabase("ours", "postgres") + broker.settings();
            String theirs = newDatabase("theirs", "postgres");
            TestHome stranger = home("stranger", theirs);
            // Its database now has step executions of the same numbers.
            stranger.run().expect(0);
            stranger.configure("job.yaml", theirs + broker.settings());
            broker.startWorker(stranger);
            TestHome home = manager(settings + IMPATIENT);
            assertThat(home.run().expect(1).err()).contains("set up for another database");

            home.configure("job.yaml", settings);
            broker.startWorker(home("worker", settings + SHARED_INBOX));
            home.run().expect(3);
            assertThat(home.reports()).isEqualTo(REPORTS_ON_H2);
        }
    }

    @Test
    void aMessageThatNamesNoStepExecutionIsDroppedAtOnce() throws Exception {
        try (TestBroker broker = new TestBroker()) {
            TestHome worker = home("worker", newDatabase("junk", "postgres") + broker.settings());
            worker.run().expect(0);
            broker.startWorker(worker);
            new JmsTemplate(broker.connections()).convertAndSend(TestBroker.QUEUE, "987654321");
            while (broker.queue().getMessagesAcknowledged() + broker.queue().getMessagesKilled() == 0) {
                Thread.sleep(20);
            }
            assertThat(broker.queue().getMessagesKilled()).isZero();
            assertThat(broker.queue().getMessagesAdded()).isOne();
        }
    }

    @Test
    void partitionsThatTheBrokerDropsAreSentAgainAndNoWorkerYetIsNoFailure() throws Exception {
        try (TestBroker broker = new TestBroker()) {
            String settings = newDatabase("dropped", "postgres") + broker.settings();
            TestHome home = manager(settings + "server-timeout-s: 2");
            // Artemis gives up on a message after ten deliveries.
            try (JMSContext clumsy = broker.connections().createContext(JMSContext.SESSION_TRANSACTED)) {
                clumsy.createConsumer(clumsy.createQueue(TestBroker.QUEUE))
                        .setMessageListener(message -> clumsy.rollback());
                assertThat(home.run().expect(1).err())
                        .contains("taken from the queue dragwatch.partitions and never begun");
            }

            long before = broker.queue().getMessagesAdded();
            CompletableFuture<TestHome.Ended> run = CompletableFuture.supplyAsync(home::run);
            // Eight partitions, recalled six times: longer than the run above took to give up.
            while (!run.isDone() && broker.queue().getMessagesAdded() < before + 8 * 7) {
                Thread.sleep(20);
            }
            broker.queue().deleteAllReferences();
            broker.startWorker(home("worker", settings + SHARED_INBOX + "server-timeout-s: 2"));
            run.get().expect(3);
            assertThat(home.reports()).isEqualTo(REPORTS_ON_H2);
        }
    }

    @Test
    void aStalledPartitionGoesToAnotherWorkerOrFailsTheRun() throws Exception {
        try (TestBroker broker = new TestBroker()) {
            String settings = newDatabase("stalled", "postgres") + broker.settings() + IMPATIENT;
            TestHome home = manager(settings);
            Home.load(home.root()).openDatabase().close();
            // A worker of that name hangs before it stores, alive and connected, as on a dead mount.
            JdbcTemplate sql = new JdbcTemplate(database("stalled"));
            sql.execute(
                    "CREATE FUNCTION hang() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(600); RETURN NULL; END'");
            sql.execute("CREATE TRIGGER hang BEFORE UPDATE ON pending_file FOR EACH STATEMENT"
                    + " WHEN (current_setting('application_name') LIKE 'hung %') EXECUTE FUNCTION hang()");
            TestHome hung = home("hung", settings.replace("/stalled", "/stalled?ApplicationName=hung") + SHARED_INBOX);
            String sleepers = " FROM pg_stat_activity WHERE application_name LIKE 'hung %' AND wait_event = 'PgSleep'";
            try {
                broker.startWorker(hung);
                assertThat(home.run().expect(1).err()).contains("stalled for over server-timeout-s");

                broker.startWorker(hung);
                CompletableFuture<TestHome.Ended> run = CompletableFuture.supplyAsync(home::run);
                while (!run.isDone() && sql.queryForObject("SELECT COUNT(*)" + sleepers, Integer.class) < 2) {
                    Thread.sleep(20);
                }
                broker.startWorker(home("worker", settings + SHARED_INBOX));
                run.get().expect(3);
            } finally {
                sql.execute("SELECT pg_terminate_backend(pid)" + sleepers);
            }
            assertThat(home.reports()).isEqualTo(REPORTS_ON_H2);
        }
    }

    @Test
    void aBrokerThatFallsSilentEndsTheRun() throws Exception {
        try (TestBroker broker = new TestBroker();
                Relay relay = new Relay(broker.port(), "dragwatchRefusal".replaceAll(".", "$0\0"))) {
            TestHome home = manager(
                    newDatabase("mute", "postgres") + TestBroker.settings(relay.port()) + "server-timeout-s: 2");
            assertThat(home.run().expect(1).err()).contains("the broker does not serve the queue");
        }
    }

    @Test
    void aUserThatMayNotConsumeIsTold() throws Exception {
        try (TestBroker broker = new TestBroker(false)) {
            TestHome home = manager(newDatabase("barred", "dragwatch") + broker.settings());
            assertThat(start(home, "worker", "--verbose").end().expect(2).err())
                    .contains("CONSUME", "consume from it", " WARN ")
                    .doesNotContain("s3cret");
            assertThat(start(home, "run").end().expect(1).err())
                    .contains("CONSUME")
                    .hasLineCount(2);
        }
    }

    private TestHome manager(String settings) throws IOException {
        TestHome home = filled(folder.resolve("manager"));
        home.configure("job.yaml", settings);
        return home;
    }

    private TestHome home(String name, String settings) throws IOException {
        TestHome home = TestHome.in(folder.resolve(name));
        home.configure("job.yaml", settings);
        return home;
    }

    @Test
    void aKilledWorkersFilesAreProcessedOnce() throws Exception {
        String broker = TestBroker.freeUrl();
        String database = newDatabase("shared", "dragwatch");
        TestHome home = filled(folder.resolve("home"));
        home.configure(
                "job.yaml",
                database + "threads: 1\ncluster: {broker: embedded, partition-files: 10, url: '" + broker + "'}");
        TestHome elsewhere = TestHome.in(folder.resolve("elsewhere"));
        elsewhere.configure("job.yaml", database.replace("user: dragwatch", "user: postgres"));
        JdbcTemplate shared = new JdbcTemplate(database("shared"));
        // Workers start before the first manager has made the tables.
        try (Release.Started victim = start(home, "worker");
                Release.Started survivor = start(home, "worker");
                Connection gate = database("shared").getConnection();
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
        assertThat(home.reports()).isEqualTo(REPORTS_ON_H2);
    }

    private static Release.Started start(TestHome home, String... arguments) throws IOException {
        ProcessBuilder command = Release.command(home.arguments(arguments));
        command.environment().put("DRAGWATCH_DB_PASSWORD", TestPostgres.PASSWORD);
        command.environment().put("DRAGWATCH_BROKER_PASSWORD", BROKER_PASSWORD);
        return Release.start(command);
    }
}

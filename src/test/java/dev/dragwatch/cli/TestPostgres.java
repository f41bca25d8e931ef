package dev.dragwatch.cli;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.FileSystemUtils;

/** One real PostgreSQL on loopback for all tests, and the reports that H2 gives for the same flights. */
final class TestPostgres {
    static final String PASSWORD = "db-s3cret";
    static final EmbeddedPostgres SERVER;
    static final JdbcTemplate ADMIN;
    static final SortedMap<String, String> REPORTS_ON_H2;

    static {
        try {
            SERVER = EmbeddedPostgres.builder()
                    .setServerConfig("listen_addresses", "localhost")
                    .start();
            ADMIN = new JdbcTemplate(SERVER.getPostgresDatabase());
            ADMIN.execute("CREATE ROLE dragwatch LOGIN PASSWORD '" + PASSWORD + "'");
            Files.writeString(
                    Path.of(ADMIN.queryForObject("SHOW hba_file", String.class)),
                    "host all postgres samehost trust\nhost all all samehost md5\n");
            ADMIN.execute("SELECT pg_reload_conf()");
            TestHome onH2 = filled(Files.createTempDirectory("dragwatch-h2"));
            onH2.configure("job.yaml", "");
            onH2.run().expect(3);
            REPORTS_ON_H2 = onH2.reports();
            FileSystemUtils.deleteRecursively(onH2.root());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private TestPostgres() {}

    static TestHome filled(Path folder) throws IOException {
        TestHome home = TestHome.in(folder).receive(TestHome.flights());
        home.receive(TestHome.flight(0), "resent/copy.h5");
        Files.writeString(home.inbox("a-broken.h5"), "not a recording");
        return home;
    }

    /** Makes an empty database, and gives the settings that name it. */
    static String newDatabase(String name, String user) {
        ADMIN.execute("CREATE DATABASE " + name + " OWNER dragwatch");
        return settings(name, user, SERVER.getPort());
    }

    static String settings(String name, String user, int port) {
        return "database: {url: 'jdbc:postgresql://127.0.0.1:" + port + "/" + name + "', user: " + user + "}\n";
    }

    static DataSource database(String name) {
        return SERVER.getDatabase("postgres", name);
    }

    /** How many sessions of the database wait for a lock. */
    static int blocked(String name) {
        return ADMIN.queryForObject(
                "SELECT COUNT(*) FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = ?",
                Integer.class,
                name);
    }
}

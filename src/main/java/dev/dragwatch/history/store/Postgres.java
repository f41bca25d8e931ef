package dev.dragwatch.history.store;

import dev.dragwatch.input.ConfigurationException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import javax.sql.DataSource;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * How DragWatch connects to PostgreSQL.
 *
 * @param limit how long the server may stay silent, or keep a statement waiting for a lock
 */
record Postgres(DatabaseSettings settings, Duration limit) {
    /** SQL states: no password, a wrong one, an unknown user and an unknown database. */
    private static final Set<String> REFUSALS = Set.of("08004", "28P01", "28000", "3D000");

    /** A migration needs tables to itself, and so may have to wait for a dump or a vacuum. */
    private static final int MIGRATION_PATIENCE = 30;

    /** The pool outwaits a connection, whose failure says why. */
    private static final Duration POOL_MARGIN = Duration.ofSeconds(2);

    /** The connection pool's settings, under HikariCP's names. */
    Properties pool(boolean worker) {
        Properties pool = new Properties();
        pool.put("jdbcUrl", url());
        pool.put("username", settings.user());
        pool.put("password", password());
        pool.put("connectionTimeout", String.valueOf(limit.plus(POOL_MARGIN).toMillis()));
        // Under a stricter default of the server's, threads that store different files would fail each other.
        pool.put("transactionIsolation", "TRANSACTION_READ_COMMITTED");
        // A worker that freezes while it stores must let go of its files, for the one that takes over.
        pool.put(
                "connectionInitSql",
                session(limit) + (worker ? "; SET idle_in_transaction_session_timeout = " + limit.toMillis() : ""));
        return pool;
    }

    DataSource unpooled(boolean migrating) {
        return new DriverManagerDataSource(url(), settings.user(), password()) {
            @Override
            protected Connection getConnectionFromDriverManager(String url, Properties login) throws SQLException {
                Connection connection = super.getConnectionFromDriverManager(url, login);
                on(connection).execute(session(limit.multipliedBy(migrating ? MIGRATION_PATIENCE : 1)));
                return connection;
            }
        };
    }

    /** A server that turns the settings down is a matter of configuration, and one that is out of reach a failure. */
    Connection connect() {
        try {
            return DriverManager.getConnection(url(), settings.user(), password());
        } catch (SQLException e) {
            if (REFUSALS.contains(String.valueOf(e.getSQLState()))) {
                throw new ConfigurationException(
                        "job.yaml, key database: PostgreSQL says '" + e.getMessage()
                                + "'. Check url, user and the environment variable "
                                + DatabaseSettings.PASSWORD_VARIABLE + ".",
                        e);
            }
            throw new DataAccessResourceFailureException("PostgreSQL cannot be reached", e);
        }
    }

    /** Refuses a new database that cannot hold all text. One that has a history is served as far as it can be. */
    static TextEncoding encoding(Connection connection) {
        TextEncoding encoding = new TextEncoding(
                Objects.requireNonNull(on(connection).queryForObject("SHOW server_encoding", String.class)));
        if (!encoding.isUnicode()
                && Boolean.TRUE.equals(
                        on(connection).queryForObject("SELECT to_regclass('flight') IS NULL", Boolean.class))) {
            throw new ConfigurationException("job.yaml, key database: the database's encoding is " + encoding.name()
                    + ", which cannot hold every file's name. Create it with ENCODING 'UTF8' TEMPLATE template0.");
        }
        return encoding;
    }

    private static JdbcTemplate on(Connection connection) {
        return new JdbcTemplate(new SingleConnectionDataSource(connection, true));
    }

    /** A server that is set to print fewer digits would round each stored number as it is read. */
    private static String session(Duration lockWait) {
        return "SET extra_float_digits = 3; SET lock_timeout = " + lockWait.toMillis();
    }

    private String url() {
        return WatchedSockets.url(Objects.requireNonNull(settings.url()), limit);
    }

    private static String password() {
        return Objects.requireNonNullElse(System.getenv(DatabaseSettings.PASSWORD_VARIABLE), "");
    }
}

package dev.dragwatch.history.store;

import dev.dragwatch.input.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.JdbcUtils;

/** Where a history is kept, the H2 file in a home or PostgreSQL, and this process's right to use it. */
public final class Store implements AutoCloseable {
    static final String H2_SUFFIX = ".mv.db";
    static final String H2_USER = "dragwatch";

    /** The number of the last migration in db/. A test holds them equal. */
    static final int SCHEMA = 8;

    private static final int SPARE_CONNECTIONS = 3;

    /** SQL states: no password, a wrong one, an unknown user and an unknown database. */
    private static final Set<String> REFUSALS = Set.of("08004", "28P01", "28000", "3D000");

    private final DatabaseSettings settings;
    private final Path file;
    private final int threads;
    private final @Nullable RunLock lock;

    private Store(DatabaseSettings settings, Path folder, int threads, @Nullable RunLock lock) {
        this.settings = settings;
        this.threads = threads;
        this.lock = lock;
        file = h2File(folder);
    }

    /** The H2 file in a home's database folder. */
    public static Path h2File(Path folder) {
        return folder.resolve("dragwatch" + H2_SUFFIX);
    }

    /** Takes the run lock, or throws {@link HomeBusyException}. */
    public static Store lock(DatabaseSettings settings, Path folder, int threads) throws IOException {
        return new Store(
                settings, folder, threads, settings.isPostgres() ? lockPostgres(settings) : RunLock.onFile(folder));
    }

    /** Joins PostgreSQL as a worker does: the manager holds the lock, and migrates. */
    public static Store join(DatabaseSettings settings, Path folder, int threads) {
        JdbcUtils.closeConnection(connect(settings));
        return new Store(settings, folder, threads, null);
    }

    /** The connection pool's settings, under HikariCP's names. */
    public Properties pool() {
        Properties pool = new Properties();
        pool.put("jdbcUrl", url());
        pool.put("username", user());
        pool.put("password", password(settings));
        pool.put("minimumIdle", "1");
        // H2 saves its tables and indexes one by one at a commit. With a second writer, they could disagree after a
        // kill.
        pool.put("maximumPoolSize", String.valueOf(settings.isPostgres() ? threads + SPARE_CONNECTIONS : 1));
        if (!settings.isPostgres()) {
            pool.put("maxLifetime", "0");
        } else {
            // Under a stricter default of the server's, threads that store different files would fail each other.
            pool.put("transactionIsolation", "TRANSACTION_READ_COMMITTED");
        }
        return pool;
    }

    /** Asked before Flyway is started, which takes a second that an ordinary night need not spend. */
    public boolean needsMigration() {
        return lock != null && (!(settings.isPostgres() || Files.exists(file)) || !isCurrent(unpooled(url())));
    }

    /** Points Flyway at this store. H2 cannot roll back a change of schema, so there it is pointed at a copy. */
    public FluentConfiguration configure(FluentConfiguration flyway) {
        return flyway.dataSource(unpooled(settings.isPostgres() ? url() : h2Url(draft())))
                .locations(
                        "classpath:dragwatch/db/common",
                        "classpath:dragwatch/db/" + (settings.isPostgres() ? "postgresql" : "h2"));
    }

    /** Takes a Flyway that {@link #configure} has set up. H2's copy takes the file's place only when it is whole. */
    public void migrate(Flyway flyway) {
        if (settings.isPostgres()) {
            flyway.migrate();
            return;
        }
        try {
            Files.deleteIfExists(draft());
            if (Files.exists(file)) {
                Files.copy(file, draft());
            }
            // Held, so that the copy is opened once, and a failure to close it is seen.
            try (Connection ignored = unpooled(h2Url(draft())).getConnection()) {
                flyway.migrate();
            }
            Files.move(draft(), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | SQLException e) {
            throw new DataAccessResourceFailureException(draft() + " cannot be written", e);
        }
    }

    /** Fails if another run may have started since this one took the lock. */
    void checkLock() {
        Objects.requireNonNull(lock).check();
    }

    @Override
    public void close() {
        if (lock != null) {
            lock.close();
        }
    }

    static boolean isCurrent(DataSource source) {
        int version;
        try {
            version = JdbcClient.create(source)
                    .sql(
                            "SELECT COALESCE(MAX(CAST(\"version\" AS INTEGER)), 0) FROM \"flyway_schema_history\" WHERE \"success\"")
                    .query(Integer.class)
                    .single();
        } catch (BadSqlGrammarException noHistoryYet) {
            return false;
        }
        if (version > SCHEMA) {
            throw new ConfigurationException("The database was written by a newer DragWatch (schema " + version
                    + "; this one knows " + SCHEMA + "). Run that version, or restore a backup.");
        }
        return version == SCHEMA;
    }

    private Path draft() {
        return file.resolveSibling("migrating" + H2_SUFFIX);
    }

    private String url() {
        return Objects.requireNonNullElseGet(settings.url(), () -> h2Url(file));
    }

    private String user() {
        return settings.isPostgres() ? settings.user() : H2_USER;
    }

    private DataSource unpooled(String url) {
        return new DriverManagerDataSource(url, user(), password(settings));
    }

    /** Without WRITE_DELAY=0, a killed process loses commits. */
    static String h2Url(Path file) {
        String name = file.toAbsolutePath().toString();
        if (name.contains(";")) {
            throw new ConfigurationException(name + " has a semicolon, which H2 cannot open. Rename the folder.");
        }
        return "jdbc:h2:file:" + name.substring(0, name.length() - H2_SUFFIX.length())
                + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=60000;QUERY_CACHE_SIZE=64;ANALYZE_AUTO=0";
    }

    private static RunLock lockPostgres(DatabaseSettings settings) {
        Connection connection = connect(settings);
        try {
            return RunLock.onPostgres(connection);
        } catch (SQLException e) {
            JdbcUtils.closeConnection(connection);
            throw new DataAccessResourceFailureException("The run lock cannot be taken", e);
        }
    }

    /** A server that turns the settings down is a matter of configuration, and one that is out of reach a failure. */
    private static Connection connect(DatabaseSettings settings) {
        try {
            return DriverManager.getConnection(settings.url(), settings.user(), password(settings));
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

    private static String password(DatabaseSettings settings) {
        return settings.isPostgres()
                ? Objects.requireNonNullElse(System.getenv(DatabaseSettings.PASSWORD_VARIABLE), "")
                : "";
    }
}

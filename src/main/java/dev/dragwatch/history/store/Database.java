package dev.dragwatch.history.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.dragwatch.input.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** An open, migrated store: the H2 file in a home, or PostgreSQL. */
public final class Database implements AutoCloseable {
    static final String H2_SUFFIX = ".mv.db";
    static final String H2_USER = "dragwatch";

    private static final int SPARE_CONNECTIONS = 3;
    private static final long SMALLEST_COMPACTED_BYTES = 16L << 20;
    private static final double LEAST_LIVE = 0.4;

    /** SQL states: no password, a wrong one, an unknown user and an unknown database. */
    private static final Set<String> REFUSALS = Set.of("08004", "28P01", "28000", "3D000");

    private final HikariDataSource pool;
    private final @Nullable RunLock lock;
    private final LazyConnectionDataSourceProxy source;
    private final JdbcTransactionManager transactions;
    private final JdbcTemplate jdbc;

    private Database(HikariDataSource pool, @Nullable RunLock lock) {
        this.pool = pool;
        this.lock = lock;
        // A chunk's transaction takes a connection only when it comes to write, and not while its files are read.
        source = new LazyConnectionDataSourceProxy(pool);
        source.setDefaultAutoCommit(true);
        source.setDefaultTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
        transactions = new JdbcTransactionManager(source);
        jdbc = new JdbcTemplate(source);
    }

    /** The H2 file in a home's database folder. */
    public static Path h2File(Path folder) {
        return folder.resolve("dragwatch" + H2_SUFFIX);
    }

    /** Takes the run lock, or throws {@link HomeBusyException}, and migrates. */
    public static Database open(DatabaseSettings settings, Path folder, int threads) throws IOException {
        String url = settings.url();
        String effectiveUrl = url == null ? h2Url(h2File(folder)) : url;
        RunLock lock = url == null ? RunLock.onFile(folder) : lockPostgres(settings);
        HikariDataSource pool = pool(effectiveUrl, settings, threads);
        try {
            if (url != null && !Migrations.isCurrent(pool)) {
                Migrations.migrate(pool, "postgresql", Migrations.LATEST);
            } else if (url == null && !(Files.exists(h2File(folder)) && Migrations.isCurrent(pool))) {
                pool.close();
                Migrations.migrateFile(h2File(folder));
                pool = pool(effectiveUrl, settings, threads);
            }
            return new Database(pool, lock);
        } catch (IOException | RuntimeException e) {
            pool.close();
            lock.close();
            throw e;
        }
    }

    /** Joins a PostgreSQL store as a worker does: the manager holds the lock, and migrates. */
    public static Database join(DatabaseSettings settings, int threads) {
        JdbcUtils.closeConnection(connect(settings));
        return new Database(pool(Objects.requireNonNull(settings.url()), settings, threads), null);
    }

    public DataSource dataSource() {
        return source;
    }

    public PlatformTransactionManager transactions() {
        return transactions;
    }

    /** Fails if another run may have started since this one took the lock. */
    public void checkLock() {
        Objects.requireNonNull(lock).check();
    }

    /**
     * Rewrites an H2 file that is mostly dead space, which each commit leaves and H2 by itself does not give back. The copy
     * waits for a disk with room, and takes the file's place only when it is whole. Nothing else may use the database meanwhile.
     */
    public void compactIfSparse() {
        if (!pool.getJdbcUrl().startsWith("jdbc:h2:")) {
            return;
        }
        long bytes = h2Figure("FILE_SIZE");
        double live = h2Figure("FILL_RATE") / 100.0 * h2Figure("CHUNKS_FILL_RATE") / 100.0;
        Path folder = Objects.requireNonNull(
                Path.of(sql().sql("SELECT DATABASE_PATH()").query(String.class).single())
                        .getParent());
        if (bytes < SMALLEST_COMPACTED_BYTES
                || live >= LEAST_LIVE
                || folder.toFile().getUsableSpace() < 2 * live * bytes) {
            return;
        }
        Connection connection = DataSourceUtils.getConnection(pool);
        try {
            new JdbcTemplate(new SingleConnectionDataSource(connection, true)).execute("SHUTDOWN COMPACT");
        } finally {
            pool.evictConnection(connection);
        }
    }

    private long h2Figure(String name) {
        return number(
                "SELECT CAST(setting_value AS BIGINT) FROM information_schema.settings WHERE setting_name = ?",
                "info." + name);
    }

    @Override
    public void close() {
        pool.close();
        if (lock != null) {
            lock.close();
        }
    }

    public JdbcTemplate jdbc() {
        return jdbc;
    }

    public JdbcClient sql() {
        return JdbcClient.create(jdbc);
    }

    public long number(String query, Object... parameters) {
        return sql().sql(query).params(parameters).query(Long.class).single();
    }

    public void inTransaction(Runnable work) {
        new TransactionTemplate(transactions).executeWithoutResult(status -> work.run());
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
            return DriverManager.getConnection(settings.url(), settings.user(), password());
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

    private static String password() {
        return Objects.requireNonNullElse(System.getenv(DatabaseSettings.PASSWORD_VARIABLE), "");
    }

    private static HikariDataSource pool(String url, DatabaseSettings settings, int threads) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setUsername(settings.isPostgres() ? settings.user() : H2_USER);
        pool.setPassword(settings.isPostgres() ? password() : "");
        pool.setMinimumIdle(1);
        if (settings.isPostgres()) {
            pool.setMaximumPoolSize(threads + SPARE_CONNECTIONS);
        } else {
            // H2 saves its tables and indexes one by one at a commit. With a second writer at work, they could disagree
            // after a kill.
            pool.setMaximumPoolSize(1);
            pool.setMaxLifetime(0);
        }
        return pool;
    }
}

package dev.dragwatch.history;

import com.zaxxer.hikari.HikariDataSource;
import dev.dragwatch.input.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Objects;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** An open, migrated store: the H2 file in a home, or PostgreSQL. */
public final class Database implements AutoCloseable {
    static final String H2_SUFFIX = ".mv.db";
    static final String H2_USER = "dragwatch";

    private static final int SPARE_CONNECTIONS = 3;

    private final HikariDataSource pool;
    private final @Nullable RunLock lock;
    private final JdbcTransactionManager transactions;
    private final JdbcTemplate jdbc;

    private Database(HikariDataSource pool, @Nullable RunLock lock) {
        this.pool = pool;
        this.lock = lock;
        transactions = new JdbcTransactionManager(pool);
        jdbc = new JdbcTemplate(pool);
    }

    /** The H2 file in a home's database folder. */
    public static Path h2File(Path folder) {
        return folder.resolve("dragwatch" + H2_SUFFIX);
    }

    /** Takes the run lock, or throws {@link HomeBusyException}, and migrates. */
    public static Database open(DatabaseSettings settings, Path folder, int threads) throws IOException, SQLException {
        String url = settings.url();
        String effectiveUrl = url == null ? h2Url(h2File(folder)) : url;
        RunLock lock = url == null
                ? RunLock.onFile(folder)
                : RunLock.onPostgres(DriverManager.getConnection(url, settings.user(), password()));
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
        } catch (IOException | SQLException | RuntimeException e) {
            pool.close();
            lock.close();
            throw e;
        }
    }

    /** Joins a PostgreSQL store as a worker does: the manager holds the lock, and migrates. */
    public static Database join(DatabaseSettings settings, int threads) {
        return new Database(pool(Objects.requireNonNull(settings.url()), settings, threads), null);
    }

    public DataSource dataSource() {
        return pool;
    }

    public PlatformTransactionManager transactions() {
        return transactions;
    }

    /** Fails if another run may have started since this one took the lock. */
    public void checkLock() {
        Objects.requireNonNull(lock).check();
    }

    @Override
    public void close() {
        pool.close();
        if (lock != null) {
            lock.close();
        }
    }

    JdbcTemplate jdbc() {
        return jdbc;
    }

    JdbcClient sql() {
        return JdbcClient.create(jdbc);
    }

    long number(String query, Object... parameters) {
        return sql().sql(query).params(parameters).query(Long.class).single();
    }

    void inTransaction(Runnable work) {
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

    private static String password() {
        return Objects.requireNonNullElse(System.getenv(DatabaseSettings.PASSWORD_VARIABLE), "");
    }

    private static HikariDataSource pool(String url, DatabaseSettings settings, int threads) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setUsername(settings.isPostgres() ? settings.user() : H2_USER);
        pool.setPassword(settings.isPostgres() ? password() : "");
        pool.setMaximumPoolSize(threads + SPARE_CONNECTIONS);
        pool.setMinimumIdle(1);
        return pool;
    }
}

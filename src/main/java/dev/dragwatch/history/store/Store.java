package dev.dragwatch.history.store;

import dev.dragwatch.input.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.JdbcUtils;

/** Where a history is kept, the H2 file in a home or PostgreSQL, and this process's right to use it. */
public final class Store implements AutoCloseable {
    static final String H2_SUFFIX = ".mv.db";
    static final String H2_USER = "dragwatch";

    /** The number of the last migration in db/. A test holds them equal. */
    static final int SCHEMA = 20;

    private static final int SPARE_CONNECTIONS = 3;
    private static final int PROBE_BYTES = 1 << 20;

    private final @Nullable Postgres postgres;
    private final TextEncoding encoding;
    private final Path file;
    private final int threads;
    private final @Nullable RunLock lock;

    /** Keeps H2 open from the first look at its schema on, since each opening and closing takes a while. */
    private @Nullable Connection keeper;

    private boolean readOnly;

    final DiskWatch disk = new DiskWatch();

    private Store(
            @Nullable Postgres postgres, TextEncoding encoding, Path folder, int threads, @Nullable RunLock lock) {
        this.postgres = postgres;
        this.encoding = encoding;
        this.threads = threads;
        this.lock = lock;
        file = h2File(folder);
    }

    /** The H2 file in a home's database folder. */
    public static Path h2File(Path folder) {
        return folder.resolve("dragwatch" + H2_SUFFIX);
    }

    /** Takes the run lock, or throws {@link HomeBusyException}. */
    public static Store lock(DatabaseSettings settings, Duration serverTimeout, Path folder, int threads)
            throws IOException {
        if (!settings.isPostgres()) {
            return lockH2(folder);
        }
        Postgres postgres = new Postgres(settings, serverTimeout);
        Connection connection = postgres.connect();
        try {
            return new Store(postgres, Postgres.encoding(connection), folder, threads, RunLock.onPostgres(connection));
        } catch (RuntimeException e) {
            JdbcUtils.closeConnection(connection);
            throw e;
        }
    }

    /** The same, for the H2 file in a folder. */
    public static Store lockH2(Path folder) throws IOException {
        return new Store(null, TextEncoding.UNICODE, folder, 1, RunLock.onFile(folder));
    }

    /** Joins PostgreSQL as a worker does: the manager holds the lock, and migrates. */
    public static Store join(DatabaseSettings settings, Duration serverTimeout, Path folder, int threads) {
        Postgres postgres = new Postgres(settings, serverTimeout);
        Connection connection = postgres.connect();
        try {
            return new Store(postgres, Postgres.encoding(connection), folder, threads, null);
        } finally {
            JdbcUtils.closeConnection(connection);
        }
    }

    /** The connection pool's settings, under HikariCP's names. */
    public Properties pool() {
        Properties pool = postgres == null ? new Properties() : postgres.pool(lock == null);
        pool.put("minimumIdle", "1");
        // H2 saves its tables and indexes one by one at a commit. With a second writer, they could disagree after a
        // kill.
        pool.put("maximumPoolSize", String.valueOf(postgres == null ? 1 : threads + SPARE_CONNECTIONS));
        if (postgres == null) {
            pool.putAll(Map.of("jdbcUrl", url(file), "username", H2_USER, "password", "", "maxLifetime", "0"));
            pool.put("exceptionOverride", disk);
        }
        return pool;
    }

    TextEncoding encoding() {
        return encoding;
    }

    /** Refuses a database that a later version has migrated, and changes nothing. */
    public void requireAKnownSchema() {
        onlyRead();
        needsMigration();
    }

    /** Asked before Flyway is started, which takes a second that an ordinary night need not spend. */
    public boolean needsMigration() {
        if (lock == null || postgres != null) {
            return lock != null && !isCurrent(unpooled(false));
        }
        if (keeper == null && Files.exists(file)) {
            keeper = DataSourceUtils.getConnection(unpooled(false));
            if (!isCurrent(unpooled(false))) {
                letH2Close();
            }
        }
        return keeper == null;
    }

    /** Points Flyway at this store. H2 cannot roll back a change of schema, so there it is pointed at a copy. */
    public FluentConfiguration configure(FluentConfiguration flyway) {
        return flyway.dataSource(unpooled(true))
                .locations(
                        "classpath:dragwatch/db/common",
                        "classpath:dragwatch/db/" + (postgres == null ? "h2" : "postgresql"));
    }

    /** Takes a Flyway that {@link #configure} has set up. H2's copy takes the file's place only when it is whole. */
    public void migrate(Flyway flyway) {
        if (postgres != null) {
            flyway.migrate();
            return;
        }
        try {
            Files.deleteIfExists(draft());
            if (Files.exists(file)) {
                Files.copy(file, draft());
            }
            // Held, so that the copy is opened once, and a failure to close it is seen.
            try (Connection ignored = unpooled(true).getConnection()) {
                flyway.migrate();
            }
            Files.move(draft(), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | SQLException | RuntimeException e) {
            Exception cause = whyNotWritten(e);
            if (cause instanceof RuntimeException notTheDisk) {
                throw notTheDisk;
            }
            throw new DataAccessResourceFailureException(draft() + " cannot be written", cause);
        }
    }

    /** H2 may say no more than that it has closed, so the disk is asked by lengthening the copy, which is not used again. */
    private Exception whyNotWritten(Exception failure) {
        try {
            if (!(failure instanceof IOException) && Files.exists(draft())) {
                Files.write(draft(), new byte[PROBE_BYTES], StandardOpenOption.APPEND);
            }
            return failure;
        } catch (IOException disk) {
            disk.addSuppressed(failure);
            return disk;
        }
    }

    /** Fails if another run may have started since this one took the lock. */
    void checkLock() {
        Objects.requireNonNull(lock).check();
    }

    void whenLockIsLost(Runnable action) {
        Objects.requireNonNull(lock).whenLost(action);
    }

    @Override
    public void close() {
        letH2Close();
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

    private void letH2Close() {
        JdbcUtils.closeConnection(keeper);
        keeper = null;
    }

    private Path draft() {
        return file.resolveSibling("migrating" + H2_SUFFIX);
    }

    private DataSource unpooled(boolean migrating) {
        return postgres == null
                ? new DriverManagerDataSource(url(migrating ? draft() : file), H2_USER, "")
                : postgres.unpooled(migrating);
    }

    /** Before its first connection. H2 then leaves its file as it is. */
    void onlyRead() {
        readOnly = true;
    }

    private String url(Path h2) {
        return readOnly ? h2Url(h2).replace("WRITE_DELAY=0", "ACCESS_MODE_DATA=r") : h2Url(h2);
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
}

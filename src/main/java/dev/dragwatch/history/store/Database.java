package dev.dragwatch.history.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.dragwatch.input.ConfigurationException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.jdbc.DataSourceUnwrapper;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** An open, migrated store: the H2 file in a home, or PostgreSQL. */
public final class Database implements AutoCloseable {

    private static final long SMALLEST_COMPACTED_BYTES = 16L << 20;
    private static final double LEAST_LIVE = 0.4;

    /** H2 writes its header at least once in this many commits, unless the last is at the end of the file, where it is found anyway. */
    private static final int H2_HEADER_COMMITS = 21;

    private final HikariDataSource pool;
    private final Store store;
    private final DataSource source;
    private final PlatformTransactionManager transactions;
    private final JdbcTemplate jdbc;

    /** {@code source} must fetch its connections lazily, so that a chunk holds none while its files are read. */
    public Database(Store store, DataSource source, PlatformTransactionManager transactions) {
        this.store = store;
        this.source = source;
        this.transactions = transactions;
        pool = Objects.requireNonNull(DataSourceUnwrapper.unwrap(source, HikariDataSource.class));
        jdbc = new JdbcTemplate(source);
    }

    /** Migrates and connects, for a command that starts no application context. Owns the store from then on. */
    public static Database open(Store store) {
        try {
            if (store.needsMigration()) {
                store.migrate(store.configure(Flyway.configure()).load());
            }
            DataSource source = new LazyConnectionDataSourceProxy(new HikariDataSource(new HikariConfig(store.pool())));
            return new Database(store, source, new JdbcTransactionManager(source));
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    /** The same for a command that must change nothing, and so cannot migrate. */
    public static Database openToRead(Store store) {
        store.onlyRead();
        if (store.needsMigration()) {
            store.close();
            throw new ConfigurationException(
                    "This version has not run in this home yet. Start it with 'dragwatch run'.");
        }
        return open(store);
    }

    public DataSource dataSource() {
        return source;
    }

    public PlatformTransactionManager transactions() {
        return transactions;
    }

    /** Fails if another run may have started since this one took the lock. */
    public void checkLock() {
        store.checkLock();
    }

    /** What made H2 close, if its disk did. */
    public Optional<SQLException> diskFailure() {
        return store.disk.failure();
    }

    /** Without this, each statement after the loss of the server would wait for it anew. */
    public void closeWhenLockIsLost() {
        store.whenLockIsLost(pool::close);
    }

    public TextEncoding encoding() {
        return store.encoding();
    }

    /** Whether this is an H2 file that is mostly dead space, which each commit leaves, on a disk with room for a copy. */
    public boolean isSparse() {
        if (!isH2()) {
            return false;
        }
        long bytes = h2Figure("FILE_SIZE");
        double live = h2Figure("FILL_RATE") / 100.0 * h2Figure("CHUNKS_FILL_RATE") / 100.0;
        Path folder = Objects.requireNonNull(
                Path.of(first("SELECT DATABASE_PATH()", String.class).orElseThrow())
                        .getParent());
        return bytes >= SMALLEST_COMPACTED_BYTES
                && live < LEAST_LIVE
                && folder.toFile().getUsableSpace() >= 2 * live * bytes;
    }

    /** Rewrites H2's file. The copy takes its place only when it is whole. Nothing else may use the database meanwhile. */
    public void compact() {
        try {
            Connection connection = pool.getConnection();
            try {
                new JdbcTemplate(new SingleConnectionDataSource(connection, true)).execute("SHUTDOWN COMPACT");
            } finally {
                pool.evictConnection(connection);
            }
        } catch (SQLException e) {
            throw new DataAccessResourceFailureException("The database cannot be compacted", e);
        }
    }

    /**
     * Makes what is committed outlast a kill or a power cut. PostgreSQL does that at each commit. H2 leaves the writing to the system. And where
     * it puts a commit in space that it had not expected to, its header names the commit before, so a kill loses all that follow until the header is
     * written again.
     */
    public void sync() {
        if (isH2()) {
            jdbc.execute((ConnectionCallback<Boolean>) connection -> {
                MVStore file = ((SessionLocal)
                                connection.unwrap(JdbcConnection.class).getSession())
                        .getDatabase()
                        .getStore()
                        .getMvStore();
                for (int i = 0; i <= H2_HEADER_COMMITS; i++) {
                    // Any change will do, so that there is something to write.
                    file.setStoreVersion(file.getStoreVersion());
                    file.commit();
                }
                file.sync();
                return true;
            });
        }
    }

    private boolean isH2() {
        return pool.getJdbcUrl().startsWith("jdbc:h2:");
    }

    private long h2Figure(String name) {
        return number(
                "SELECT CAST(setting_value AS BIGINT) FROM information_schema.settings WHERE setting_name = ?",
                "info." + name);
    }

    @Override
    public void close() {
        pool.close();
        store.close();
    }

    public JdbcTemplate jdbc() {
        return jdbc;
    }

    public <T> List<T> query(String sql, RowMapper<T> mapper, @Nullable Object... parameters) {
        return jdbc.query(sql, mapper, parameters);
    }

    /** For a query whose one parameter is an array, as in {@code id = ANY(?)}. */
    public <T> List<T> queryAny(String sql, RowMapper<T> mapper, Object[] values) {
        return jdbc.query(sql, statement -> statement.setObject(1, values), mapper);
    }

    public void each(String sql, RowCallbackHandler handler, @Nullable Object... parameters) {
        jdbc.query(sql, handler, parameters);
    }

    public <T> Optional<T> first(String sql, Class<T> type, Object... parameters) {
        return JdbcClient.create(jdbc).sql(sql).params(parameters).query(type).optional();
    }

    public long number(String sql, Object... parameters) {
        return first(sql, Long.class, parameters).orElseThrow();
    }

    public void update(String sql, @Nullable Object... parameters) {
        jdbc.update(sql, parameters);
    }

    public void inTransaction(Runnable work) {
        new TransactionTemplate(transactions).executeWithoutResult(status -> work.run());
    }

    /** Every query of {@code reading} sees the database as the first one did, whatever workers write meanwhile. */
    void inSnapshot(Runnable reading) {
        TransactionTemplate snapshot = new TransactionTemplate(transactions);
        snapshot.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
        snapshot.executeWithoutResult(status -> reading.run());
    }
}

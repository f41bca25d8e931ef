package dev.dragwatch.history.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.support.JdbcUtils;

/** Keeps a second run out. The operating system or the database server drops it when its holder dies. */
interface RunLock extends AutoCloseable {
    /** Fails if the lock has been lost since it was taken. */
    void check();

    /** Runs the action, on another thread, soon after the lock is lost. */
    void whenLost(Runnable action);

    @Override
    void close();

    static RunLock onFile(Path folder) throws IOException {
        Files.createDirectories(folder);
        FileChannel channel =
                FileChannel.open(folder.resolve("run.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock;
        try {
            lock = channel.tryLock();
        } catch (OverlappingFileLockException heldInThisProcess) {
            lock = null;
        }
        if (lock == null) {
            channel.close();
            throw new HomeBusyException(folder.toString());
        }
        return new OnFile(channel);
    }

    /** Takes an advisory lock on the connection's schema, and if it gets it, owns the connection from then on. */
    static RunLock onPostgres(Connection connection) {
        try (Statement statement = connection.createStatement()) {
            // The server notices within two minutes that the holder's machine has gone, and never ends it for idling.
            statement.execute(
                    "SELECT set_config(name, CASE name WHEN 'idle_session_timeout' THEN '0' WHEN 'tcp_keepalives_count' THEN '3' ELSE '30' END, false)"
                            + " FROM pg_settings WHERE name IN ('idle_session_timeout', 'tcp_keepalives_idle', 'tcp_keepalives_interval', 'tcp_keepalives_count')");
            try (ResultSet taken = statement.executeQuery(
                    "SELECT pg_try_advisory_lock(hashtext('dragwatch'), hashtext(COALESCE(current_schema(), '')))")) {
                if (taken.next() && taken.getBoolean(1)) {
                    return new OnPostgres(connection);
                }
            }
        } catch (SQLException e) {
            throw new DataAccessResourceFailureException("The run lock cannot be taken", e);
        }
        throw new HomeBusyException("this PostgreSQL database");
    }

    record OnFile(FileChannel channel) implements RunLock {
        @Override
        public void whenLost(Runnable action) {
            // The system does not take a lock from a living process.
        }

        @Override
        public void check() {
            if (!channel.isOpen()) {
                throw new IllegalStateException("The run lock was lost");
            }
        }

        @Override
        public void close() {
            try {
                channel.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    final class OnPostgres implements RunLock {
        private static final long PING_MS = 1000;

        private final Connection connection;
        private @Nullable SQLException loss;
        private volatile boolean closed;

        private OnPostgres(Connection connection) {
            this.connection = connection;
        }

        @Override
        public void check() {
            if (!isHeld()) {
                throw new IllegalStateException("The connection that held the run lock was lost", loss);
            }
        }

        private synchronized boolean isHeld() {
            if (loss == null) {
                try (Statement statement = connection.createStatement()) {
                    statement.execute("SELECT 1");
                } catch (SQLException e) {
                    loss = e;
                }
            }
            return loss == null;
        }

        @Override
        public void whenLost(Runnable action) {
            Thread watch = new Thread(
                    () -> {
                        while (!closed && isHeld()) {
                            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PING_MS));
                        }
                        if (!closed) {
                            action.run();
                        }
                    },
                    "run-lock");
            watch.setDaemon(true);
            watch.start();
        }

        @Override
        public synchronized void close() {
            closed = true;
            JdbcUtils.closeConnection(connection);
        }
    }
}

package dev.dragwatch.job.cluster;

import dev.dragwatch.history.store.Database;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.springframework.dao.DataAccessException;

/**
 * Shows the manager that a partition is being worked on, however long one file takes. It beats only while the thread
 * that made it gets processor time, so a read that hangs on a dead mount counts as a stall.
 */
final class Pulse implements AutoCloseable {
    private static final int BEATS_PER_LIMIT = 4;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final long thread = Thread.currentThread().getId();
    private final Future<?> beating;
    private long used;

    Pulse(Database database, long partition, Duration limit) {
        long period = limit.toMillis() / BEATS_PER_LIMIT;
        beating = timer.scheduleWithFixedDelay(() -> beat(database, partition), period, period, TimeUnit.MILLISECONDS);
    }

    private void beat(Database database, long partition) {
        long before = used;
        used = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);
        if (used != before || used < 0) {
            try {
                database.update(
                        "UPDATE batch_step_execution SET last_updated = LOCALTIMESTAMP WHERE step_execution_id = ? AND status = 'STARTED'",
                        partition);
            } catch (DataAccessException e) {
                // The next beat tries again, and the manager acts if none gets through.
            }
        }
    }

    @Override
    public void close() {
        beating.cancel(false);
        timer.shutdown();
    }
}

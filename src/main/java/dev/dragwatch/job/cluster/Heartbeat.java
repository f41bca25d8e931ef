package dev.dragwatch.job.cluster;

import dev.dragwatch.job.JobContexts;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/**
 * Shows the manager that a partition is being worked on, however long one file takes. It beats only while the thread
 * that made it gets processor time, so a read that hangs on a dead mount counts as a stall.
 */
final class Heartbeat implements AutoCloseable {
    private static final int BEATS_PER_LIMIT = 4;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final long thread = Thread.currentThread().getId();
    private final Future<?> beating;
    private long used;

    /** It goes into the partition's context, and matters only by changing. */
    record Beat(long nanos) {}

    /** {@code partition} must be a copy that no step is running. */
    Heartbeat(JobRepository repository, StepExecution partition, Duration limit) {
        long period = limit.toMillis() / BEATS_PER_LIMIT;
        beating =
                timer.scheduleWithFixedDelay(() -> beat(repository, partition), period, period, TimeUnit.MILLISECONDS);
    }

    private void beat(JobRepository repository, StepExecution partition) {
        long before = used;
        used = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);
        if (used != before || used < 0) {
            try {
                JobContexts.put(partition.getExecutionContext(), new Beat(System.nanoTime()));
                repository.updateExecutionContext(partition);
            } catch (DataAccessException | TransactionException e) {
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

package dev.dragwatch.job.cluster;

import dev.dragwatch.history.PendingFile;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.reading.EstimateConfiguration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.StepExecutionSplitter;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.integration.core.MessagingTemplate;
import org.springframework.jms.JmsException;

/** The manager's side of remote partitioning. Workers report no results: the manager watches the job repository. */
public record RemotePartitions(Home home, JobRepository repository, Database database) implements PartitionHandler {
    /** The job parameter that is different for every run of every home. */
    public static final String RUN = "start";

    private static final long POLL_MS = 1000;
    private static final int MOST_COMPARED = 1000;

    @Override
    public Collection<StepExecution> handle(StepExecutionSplitter splitter, StepExecution manager) throws Exception {
        if (new WorkList(database).waiting() == 0) {
            return List.of();
        }
        PartitionBroker broker = PartitionBroker.of(home.settings());
        try (AutoCloseable ignored = broker.start();
                PartitionQueue queue = new PartitionQueue(
                        broker,
                        Objects.requireNonNull(
                                manager.getJobExecution().getJobParameters().getString(RUN)))) {
            Collection<StepExecution> ended = watch(
                    () -> handler(queue).handle(splitter, manager),
                    new PartitionWatch(repository, manager.getJobExecution().getId(), queue, broker));
            requireTheSameInbox();
            return ended;
        } catch (JmsException e) {
            throw new WorkersException(
                    "the broker does not serve the queue " + broker.settings().queue() + " ("
                            + e.getMostSpecificCause().getMessage() + "). Check that it runs, and that the user "
                            + broker.settings().user() + " may send to the queue and consume from it.",
                    e);
        }
    }

    private PartitionHandler handler(PartitionQueue queue) throws Exception {
        MessageChannelPartitionHandler handler = new MessageChannelPartitionHandler();
        handler.setStepName(EstimateConfiguration.STEP);
        handler.setJobRepository(repository);
        handler.setPollInterval(POLL_MS);
        handler.setTimeout(TimeUnit.MINUTES.toMillis(home.settings().cluster().timeoutMinutes()));
        handler.setMessagingOperations(new MessagingTemplate((message, timeout) -> {
            queue.send(((StepExecutionRequest) message.getPayload()).getStepExecutionId(), false, "");
            return true;
        }));
        handler.afterPropertiesSet();
        return handler;
    }

    /** Spring Batch's handler sends each partition once and then only waits, so it gets a thread of its own. */
    private static Collection<StepExecution> watch(Callable<Collection<StepExecution>> handler, PartitionWatch watch)
            throws Exception {
        FutureTask<Collection<StepExecution>> handling = new FutureTask<>(handler);
        Thread thread = new Thread(handling, "partitions");
        thread.setDaemon(true);
        thread.start();
        try {
            for (thread.join(POLL_MS); !handling.isDone(); thread.join(POLL_MS)) {
                watch.check();
            }
            return handling.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Exception cause ? cause : e;
        } finally {
            handling.cancel(true);
        }
    }

    /** A worker cannot tell a file that has gone or changed from one that its own mount lacks. The manager can. */
    private void requireTheSameInbox() {
        for (PendingFile pending : new WorkList(database).different(MOST_COMPARED)) {
            if (pending.file().isStillIn(home.inbox())) {
                throw new WorkersException(
                        "a worker's inbox lacks " + pending.file().name()
                                + ", or has it with another size or time than the manager's. Mount the same inbox on every machine.");
            }
        }
    }
}

package dev.dragwatch.job.cluster;

import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.Store;
import dev.dragwatch.home.ClusterSettings;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.job.JobApplication;
import dev.dragwatch.job.reading.EstimateConfiguration;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.Session;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/**
 * Takes partitions from the broker until it is stopped. A message is acknowledged only when its partition has ended, so
 * the broker hands a dead worker's partition to another.
 */
public final class Worker {
    private static final String DROPPED = "Dropped a message that names no waiting partition.";

    private final UUID id = UUID.randomUUID();
    private final Database database;
    private final PartitionBroker broker;
    private final JobRepository repository;
    private final StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
    private final Consumer<String> log;

    Worker(Step step, Database database, JobRepository repository, PartitionBroker broker, Consumer<String> log) {
        this.database = database;
        this.broker = broker;
        this.repository = repository;
        this.log = log;

        handler.setJobRepository(repository);
        handler.setStepLocator(name -> step);
    }

    /** Ends only when the thread is interrupted, or the broker turns the worker away. */
    public static void serve(Home home, Consumer<String> log) throws InterruptedException {
        ClusterSettings cluster = home.settings().cluster();
        if (!cluster.hasWorkers()) {
            throw new ConfigurationException(
                    "job.yaml, key broker under cluster: a worker needs a broker. Set it to embedded or external.");
        }
        PartitionBroker broker = PartitionBroker.of(home.settings());
        int threads = home.settings().threadsHere();
        try (Store store = Store.join(
                        home.settings().database(), home.settings().serverTimeout(), home.databaseFolder(), threads);
                ConfigurableApplicationContext context =
                        JobApplication.start(WorkerConfiguration.class, store, home, broker, log)) {
            log.accept("Waiting for partitions on " + cluster.queue() + ", with " + threads
                    + (threads == 1 ? " thread." : " threads."));
            throw new ConfigurationException("job.yaml, key cluster: the broker says '"
                    + context.getBean(WorkerConfiguration.Listener.class).awaitRefusal()
                    + "'. Check user and the environment variable " + ClusterSettings.PASSWORD_VARIABLE
                    + ", and let that user send to " + cluster.queue() + " and consume from it.");
        }
    }

    String selector() {
        return PartitionMessage.forWorker(id);
    }

    void take(Message message, Session session) throws JMSException {
        PartitionMessage request = PartitionMessage.of(message);
        if (request == null) {
            log.accept(DROPPED);
            return;
        }
        String refusal;
        try {
            StepExecution partition = find(request);
            if (partition != null && isWaiting(partition, request)) {
                execute(partition, request);
                return;
            }
            if (partition != null || request.run().isEmpty()) {
                log.accept(DROPPED);
                return;
            }
            refusal = "It is set up for another database. Correct database in its job.yaml, or give it another queue.";
        } catch (DataAccessException | TransactionException e) {
            refusal = "It cannot use its database: "
                    + String.valueOf(e.getMostSpecificCause().getMessage())
                            .lines()
                            .findFirst()
                            .orElse("");
        }
        log.accept("This worker handed a partition back. " + refusal);
        request.refusedBy(id, refusal).send(session, broker.settings().queue());
    }

    /** Null if this worker's database has no such step execution. */
    private @Nullable StepExecution find(PartitionMessage request) {
        // The repository throws for an unknown id, and a database that no manager has used has no tables.
        if (database.number("SELECT COUNT(to_regclass('batch_step_execution'))") == 0
                || database.number(
                                "SELECT COUNT(*) FROM batch_step_execution WHERE step_execution_id = ?", request.id())
                        == 0) {
            return null;
        }
        StepExecution partition = Objects.requireNonNull(repository.getStepExecution(request.id()));
        return request.run().isEmpty()
                        || request.run()
                                .equals(partition
                                        .getJobExecution()
                                        .getJobParameters()
                                        .getString(RemotePartitions.RUN))
                ? partition
                : null;
    }

    /** A broker of the airline's may still hold the partitions of a manager that has died, and a living one may send twice. */
    private static boolean isWaiting(StepExecution partition, PartitionMessage request) {
        return EstimateConfiguration.isPartition(partition)
                && partition.getJobExecution().isRunning()
                && (partition.getStatus() == BatchStatus.STARTING
                        || (request.takeOver() && partition.getStatus().isRunning()));
    }

    private void execute(StepExecution partition, PartitionMessage request) {
        log.accept((request.takeOver() ? "Taking over " : "Starting ") + partition.getStepName() + ".");
        StepExecution ended;
        try (Heartbeat ignored = new Heartbeat(repository, partition, broker.limit())) {
            ended = handler.handle(new StepExecutionRequest(EstimateConfiguration.STEP, partition.getId()));
        }
        // A step that lost the database has failed in memory alone, and the manager would wait for it in vain.
        StepExecution stored = Objects.requireNonNull(repository.getStepExecution(partition.getId()));
        if (stored.getStatus().isRunning() && Objects.equals(stored.getVersion(), ended.getVersion())) {
            stored.setStatus(BatchStatus.FAILED);
            stored.setExitStatus(ExitStatus.FAILED.addExitDescription(ended.getFailureExceptions().stream()
                    .map(failure -> String.valueOf(failure.getMessage()))
                    .findFirst()
                    .orElse("")));
            repository.update(stored);
            ended = stored;
        }
        log.accept(ended.getStepName() + " " + Names.label(ended.getStatus()) + ". "
                + EstimateConfiguration.failureOf(ended));
    }
}

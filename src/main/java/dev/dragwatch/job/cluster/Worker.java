package dev.dragwatch.job.cluster;

import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.Store;
import dev.dragwatch.home.ClusterSettings;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.job.JobApplication;
import dev.dragwatch.job.PartitionStep;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.TextMessage;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.listener.ItemWriteListener;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Takes partitions from the broker until it is stopped. A message is acknowledged only when its partition has ended, so
 * the broker hands a dead worker's partition to another.
 */
public final class Worker {

    private final JobRepository repository;
    private final StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
    private final Consumer<String> log;

    Worker(Path root, Database database, JobRepository repository, Consumer<String> log) {
        this.repository = repository;
        this.log = log;
        // A worker outlives many nights, so it reads the settings afresh for each partition.
        PartitionStep step =
                new PartitionStep(repository, database, () -> Home.load(root), new ItemWriteListener<>() {});
        handler.setJobRepository(repository);
        handler.setStepLocator(name -> step);
    }

    /** Returns only when the thread is interrupted. */
    public static void serve(Home home, Consumer<String> log) throws InterruptedException {
        ClusterSettings cluster = home.settings().cluster();
        if (!cluster.hasWorkers()) {
            throw new ConfigurationException(
                    "job.yaml, key broker under cluster: a worker needs a broker. Set it to embedded or external.");
        }
        PartitionBroker broker = PartitionBroker.of(cluster);
        int threads = home.settings().threadsHere();
        try (Store store = Store.join(home.settings().database(), home.databaseFolder(), threads);
                ConfigurableApplicationContext ignored =
                        JobApplication.start(WorkerConfiguration.class, store, home, broker, log)) {
            log.accept("Waiting for partitions on " + cluster.queue() + ", with " + threads
                    + (threads == 1 ? " thread." : " threads."));
            new CountDownLatch(1).await();
        }
    }

    void take(Message message) throws JMSException {
        String text = message instanceof TextMessage key ? key.getText() : null;
        StepExecution partition =
                text != null && text.matches("\\d{1,18}") ? repository.getStepExecution(Long.parseLong(text)) : null;
        // A broker of the airline's may still hold the partitions of a manager that has died.
        if (partition == null
                || !PartitionStep.isPartition(partition)
                || !partition.getStatus().isRunning()
                || !partition.getJobExecution().isRunning()) {
            log.accept("Dropped a message that names no waiting partition.");
            return;
        }
        log.accept((message.getJMSRedelivered() ? "Taking over " : "Starting ") + partition.getStepName() + ".");
        StepExecution ended = handler.handle(new StepExecutionRequest(PartitionStep.NAME, partition.getId()));
        // A step that threw, or lost the database, has failed in memory alone, and the manager would wait for it in
        // vain.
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
                + ended.getExitStatus().getExitDescription().lines().findFirst().orElse(""));
    }
}

package dev.dragwatch.job.cluster;

import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.ClusterSettings;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.job.Batch;
import dev.dragwatch.job.PartitionStep;
import jakarta.jms.Connection;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.TextMessage;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.jms.listener.DefaultMessageListenerContainer;
import org.springframework.jms.listener.SessionAwareMessageListener;

/**
 * Takes partitions from the broker until it is stopped. A message is acknowledged only when its partition has ended, so
 * the broker hands a dead worker's partition to another.
 */
public final class Worker {
    private static final long RECONNECT_MS = 1000;

    private final JobRepository repository;
    private final StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
    private final Consumer<String> log;

    private Worker(Path root, Database database, JobRepository repository, Consumer<String> log) {
        this.repository = repository;
        this.log = log;
        // A worker outlives many nights, so it reads the settings afresh for each partition.
        PartitionStep step = new PartitionStep(repository, database, () -> Home.load(root), files -> {});
        handler.setJobRepository(repository);
        handler.setStepLocator(name -> step);
    }

    /** Returns only when the thread is interrupted. */
    public static void serve(Home home, Consumer<String> log) throws InterruptedException {
        ClusterSettings cluster = home.settings().cluster();
        if (cluster.broker() == ClusterSettings.Broker.NONE) {
            throw new ConfigurationException(
                    "job.yaml, key broker under cluster: a worker needs a broker. Set it to embedded or external.");
        }
        PartitionBroker broker = PartitionBroker.of(cluster);
        int threads = home.settings().threadsHere();
        try (Database database = Database.join(home.settings().database(), threads)) {
            Worker worker = new Worker(home.root(), database, Batch.on(database).repository(), log);
            DefaultMessageListenerContainer container = new Container(log);
            container.setConnectionFactory(broker.connections());
            container.setDestinationName(cluster.queue());
            container.setConcurrentConsumers(threads);
            container.setSessionTransacted(true);
            container.setRecoveryInterval(RECONNECT_MS);
            container.setMessageListener(
                    (SessionAwareMessageListener<Message>) (message, session) -> worker.take(message));
            container.setErrorHandler(failure -> log.accept("A partition went back to the broker: " + failure));
            container.afterPropertiesSet();
            container.start();
            log.accept("Waiting for partitions on " + cluster.queue() + ", with " + threads
                    + (threads == 1 ? " thread." : " threads."));
            try {
                new CountDownLatch(1).await();
            } finally {
                container.shutdown();
            }
        }
    }

    private void take(Message message) throws JMSException {
        String text = message instanceof TextMessage key ? key.getText() : null;
        StepExecution partition =
                text != null && text.matches("\\d{1,18}") ? repository.getStepExecution(Long.parseLong(text)) : null;
        // A broker of the airline's may still hold the partitions of a manager that has died.
        if (partition == null
                || !partition.getStepName().startsWith(PartitionStep.NAME + ":")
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

    /** Says once why the broker cannot be reached, which for an embedded one is most of the day. */
    private static final class Container extends DefaultMessageListenerContainer {
        private final Consumer<String> log;
        private final AtomicReference<String> lastSaid = new AtomicReference<>("");

        Container(Consumer<String> log) {
            this.log = log;
        }

        @Override
        protected Connection createConnection() throws JMSException {
            try {
                Connection connection = super.createConnection();
                say("Connected to the broker.");
                return connection;
            } catch (JMSException e) {
                say("No connection to the broker yet; trying every second. " + e.getMessage());
                throw e;
            }
        }

        private void say(String line) {
            if (!line.equals(lastSaid.getAndSet(line))) {
                log.accept(line);
            }
        }
    }
}

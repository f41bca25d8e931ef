package dev.dragwatch.job.cluster;

import dev.dragwatch.history.FileOutcome;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.reading.EstimateConfiguration;
import jakarta.jms.Connection;
import jakarta.jms.Destination;
import jakarta.jms.JMSException;
import jakarta.jms.JMSSecurityException;
import jakarta.jms.Message;
import jakarta.jms.MessageConsumer;
import jakarta.jms.Session;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.springframework.batch.core.listener.ItemWriteListener;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.jms.listener.DefaultMessageListenerContainer;
import org.springframework.jms.listener.SessionAwareMessageListener;

/** A worker's listener on the queue of partitions. */
@Configuration(proxyBeanMethods = false)
@Import(EstimateConfiguration.class)
class WorkerConfiguration {
    private static final long RECONNECT_MS = 1000;

    /** A worker outlives many nights, so it reads the settings afresh for each partition. */
    @Bean
    EstimateConfiguration.Homes homes(Home home) {
        return () -> Home.load(home.root());
    }

    /** The manager shows the progress. */
    @Bean
    ItemWriteListener<FileOutcome> progress() {
        return new ItemWriteListener<>() {};
    }

    @Bean
    Listener partitions(
            Home home,
            Step estimate,
            Database database,
            JobRepository repository,
            PartitionBroker broker,
            Consumer<String> log) {
        Worker worker = new Worker(estimate, database, repository, broker, log);
        Listener container = new Listener(log);
        container.setMessageSelector(worker.selector());
        container.setConnectionFactory(broker.connections());
        container.setDestinationName(broker.settings().queue());
        container.setConcurrentConsumers(home.settings().threadsHere());
        container.setSessionTransacted(true);
        container.setRecoveryInterval(RECONNECT_MS);
        container.setMessageListener((SessionAwareMessageListener<Message>) worker::take);
        container.setErrorHandler(failure -> log.accept("A partition went back to the broker: " + failure));
        return container;
    }

    /** Says once why the broker cannot be reached, which for an embedded one is most of the day. */
    static final class Listener extends DefaultMessageListenerContainer {
        private final Consumer<String> log;
        private final AtomicReference<String> lastSaid = new AtomicReference<>("");
        private final BlockingQueue<String> refusals = new LinkedBlockingQueue<>();
        private volatile boolean hasListened;

        Listener(Consumer<String> log) {
            this.log = log;
        }

        @Override
        protected Connection createConnection() throws JMSException {
            try {
                Connection connection = super.createConnection();
                say("Connected to the broker.");
                return connection;
            } catch (JMSException e) {
                failed("No connection to the broker yet", e);
                throw e;
            }
        }

        @Override
        protected MessageConsumer createConsumer(Session session, Destination queue) throws JMSException {
            try {
                MessageConsumer consumer = super.createConsumer(session, queue);
                hasListened = true;
                return consumer;
            } catch (JMSException e) {
                failed("The queue cannot be read", e);
                throw e;
            }
        }

        /** Waits for the broker to turn down a worker that it has never served, and gives its words. */
        String awaitRefusal() throws InterruptedException {
            return refusals.take();
        }

        private void failed(String what, JMSException failure) {
            if (failure instanceof JMSSecurityException && !hasListened) {
                // For --verbose. The worker may have ended before Spring comes to log it.
                logger.warn(what, failure);
                refusals.add(String.valueOf(failure.getMessage()));
            } else {
                say(what + "; trying every second. " + failure.getMessage());
            }
        }

        private void say(String line) {
            if (!line.equals(lastSaid.getAndSet(line))) {
                log.accept(line);
            }
        }
    }
}

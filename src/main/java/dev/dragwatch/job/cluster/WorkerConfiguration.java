package dev.dragwatch.job.cluster;

import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import jakarta.jms.Connection;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jms.listener.DefaultMessageListenerContainer;
import org.springframework.jms.listener.SessionAwareMessageListener;

/** A worker's listener on the queue of partitions. */
@Configuration(proxyBeanMethods = false)
class WorkerConfiguration {
    private static final long RECONNECT_MS = 1000;

    @Bean
    DefaultMessageListenerContainer partitions(
            Home home, Database database, JobRepository repository, PartitionBroker broker, Consumer<String> log) {
        Worker worker = new Worker(home.root(), database, repository, log);
        DefaultMessageListenerContainer container = new Container(log);
        container.setConnectionFactory(broker.connections());
        container.setDestinationName(broker.settings().queue());
        container.setConcurrentConsumers(home.settings().threadsHere());
        container.setSessionTransacted(true);
        container.setRecoveryInterval(RECONNECT_MS);
        container.setMessageListener((SessionAwareMessageListener<Message>) (message, session) -> worker.take(message));
        container.setErrorHandler(failure -> log.accept("A partition went back to the broker: " + failure));
        return container;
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

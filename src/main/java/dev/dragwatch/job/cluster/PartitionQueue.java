package dev.dragwatch.job.cluster;

import jakarta.jms.Message;
import jakarta.jms.MessageConsumer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.jms.connection.SingleConnectionFactory;
import org.springframework.jms.core.JmsTemplate;

/** One run's use of the broker's queue. */
final class PartitionQueue implements AutoCloseable {
    private final SingleConnectionFactory connection;
    private final JmsTemplate jms;
    private final String queue;
    private final String run;

    PartitionQueue(PartitionBroker broker, String run) {
        this.run = run;
        queue = broker.settings().queue();
        connection = new SingleConnectionFactory(broker.connections());
        connection.setReconnectOnException(true);
        jms = new JmsTemplate(connection);
    }

    void send(long id, boolean takeOver, String notFor) {
        jms.execute(session -> {
            new PartitionMessage(id, run, takeOver, notFor, null).send(session, queue);
            return id;
        });
    }

    /** Takes from the queue what workers have handed back. */
    List<PartitionMessage> handedBack() {
        return drain(PartitionMessage.ofRun(run, true));
    }

    /** Takes from the queue what no worker has taken. */
    List<PartitionMessage> recall() {
        return drain(PartitionMessage.ofRun(run, false));
    }

    private List<PartitionMessage> drain(String selector) {
        return Objects.requireNonNull(jms.execute(
                session -> {
                    List<PartitionMessage> found = new ArrayList<>();
                    try (MessageConsumer consumer = session.createConsumer(session.createQueue(queue), selector)) {
                        for (Message next = consumer.receiveNoWait(); next != null; next = consumer.receiveNoWait()) {
                            Optional.ofNullable(PartitionMessage.of(next)).ifPresent(found::add);
                        }
                    }
                    return found;
                },
                true));
    }

    @Override
    public void close() {
        connection.destroy();
    }
}

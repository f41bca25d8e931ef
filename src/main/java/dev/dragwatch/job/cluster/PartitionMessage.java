package dev.dragwatch.job.cluster;

import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.MessageProducer;
import jakarta.jms.Session;
import jakarta.jms.TextMessage;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What travels on the queue. The text is the number of a step execution, and the rest are properties. A worker hands a
 * partition back on the same queue, so that it needs no other permission.
 *
 * @param run the run's own name, since two databases number their step executions alike; blank if the sender gave none
 * @param takeOver whether it was begun, and has stalled
 * @param notFor the workers that have handed it back
 * @param refusal why it is being handed back, or null on its way to a worker
 */
record PartitionMessage(
        long id,
        String run,
        boolean takeOver,
        String notFor,
        @Nullable String refusal) {
    private static final String RUN = "dragwatchRun";
    private static final String TAKE_OVER = "dragwatchTakeOver";
    private static final String NOT_FOR = "dragwatchNotFor";
    private static final String REFUSAL = "dragwatchRefusal";

    /** The manager of a partition that is handed back may be dead, and nobody else takes it. */
    private static final Duration REFUSAL_LIFE = Duration.ofDays(1);

    /** Null for a message of any other kind, which is not opened. */
    static @Nullable PartitionMessage of(Message message) throws JMSException {
        String text = message instanceof TextMessage key ? key.getText() : null;
        return text == null || !text.matches("\\d{1,18}")
                ? null
                : new PartitionMessage(
                        Long.parseLong(text),
                        Objects.requireNonNullElse(message.getStringProperty(RUN), ""),
                        message.propertyExists(TAKE_OVER) || message.getJMSRedelivered(),
                        Objects.requireNonNullElse(message.getStringProperty(NOT_FOR), ""),
                        message.getStringProperty(REFUSAL));
    }

    /** The selector of what a worker may take. */
    static String forWorker(UUID worker) {
        return REFUSAL + " IS NULL AND (" + NOT_FOR + " IS NULL OR " + NOT_FOR + " NOT LIKE '%" + worker + "%')";
    }

    /** The selector of a run's messages: those that were handed back, or those that still wait for a worker. */
    static String ofRun(String run, boolean handedBack) {
        return RUN + " = '" + run + "' AND " + REFUSAL + (handedBack ? " IS NOT NULL" : " IS NULL");
    }

    PartitionMessage refusedBy(UUID worker, String why) {
        return new PartitionMessage(id, run, takeOver, notFor + worker, why);
    }

    void send(Session session, String queue) throws JMSException {
        Message message = session.createTextMessage(String.valueOf(id));
        message.setStringProperty(RUN, run);
        message.setStringProperty(NOT_FOR, notFor);
        if (takeOver) {
            message.setBooleanProperty(TAKE_OVER, true);
        }
        if (refusal != null) {
            message.setStringProperty(REFUSAL, refusal);
        }
        try (MessageProducer producer = session.createProducer(session.createQueue(queue))) {
            producer.setTimeToLive(refusal == null ? Message.DEFAULT_TIME_TO_LIVE : REFUSAL_LIFE.toMillis());
            producer.send(message);
        }
    }
}

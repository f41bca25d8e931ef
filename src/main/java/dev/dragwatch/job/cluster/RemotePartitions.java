package dev.dragwatch.job.cluster;

import dev.dragwatch.history.WorkList;
import dev.dragwatch.job.PartitionStep;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.StepExecutionSplitter;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.integration.core.MessagingTemplate;
import org.springframework.jms.connection.SingleConnectionFactory;
import org.springframework.jms.core.JmsTemplate;

/**
 * The manager's side of remote partitioning. A message is the number of a step execution, as text. Workers do not reply:
 * the manager watches the job repository.
 */
public record RemotePartitions(PartitionBroker broker, JobRepository repository, WorkList work)
        implements PartitionHandler {
    private static final long POLL_MS = 1000;

    @Override
    public Collection<StepExecution> handle(StepExecutionSplitter splitter, StepExecution manager) throws Exception {
        if (work.waiting() == 0) {
            return List.of();
        }
        SingleConnectionFactory connection = new SingleConnectionFactory(broker.connections());
        try (AutoCloseable ignoredServer = broker.start();
                AutoCloseable ignoredConnection = connection::destroy) {
            JmsTemplate jms = new JmsTemplate(connection);
            MessageChannelPartitionHandler handler = new MessageChannelPartitionHandler();
            handler.setStepName(PartitionStep.NAME);
            handler.setJobRepository(repository);
            handler.setPollInterval(POLL_MS);
            handler.setTimeout(TimeUnit.MINUTES.toMillis(broker.settings().timeoutMinutes()));
            handler.setMessagingOperations(new MessagingTemplate((message, timeout) -> {
                jms.convertAndSend(
                        broker.settings().queue(),
                        String.valueOf(((StepExecutionRequest) message.getPayload()).getStepExecutionId()));
                return true;
            }));
            handler.afterPropertiesSet();
            return handler.handle(splitter, manager);
        }
    }
}

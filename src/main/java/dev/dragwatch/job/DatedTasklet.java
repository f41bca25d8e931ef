package dev.dragwatch.job;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.interceptor.RollbackRuleAttribute;
import org.springframework.transaction.interceptor.RuleBasedTransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAttribute;

/** A step's work for a business date, which is the job's one parameter that matters. */
public interface DatedTasklet extends Tasklet {
    String DATE = "date";

    /** A step's writes must stand before it goes on, and none should hold one transaction for minutes. */
    TransactionAttribute COMMITS_AS_IT_GOES = new RuleBasedTransactionAttribute(
            TransactionDefinition.PROPAGATION_NOT_SUPPORTED,
            // Spring Batch repeats a tasklet for ever after an exception that no rule rolls back.
            List.of(new RollbackRuleAttribute(Throwable.class)));

    /** {@code context} is the job's, for what a later step or a listener needs. */
    void run(LocalDate date, ExecutionContext context) throws IOException;

    static LocalDate date(JobExecution execution) {
        return Objects.requireNonNull(execution.getJobParameters().getLocalDate(DATE));
    }

    @Override
    default RepeatStatus execute(StepContribution contribution, ChunkContext chunk) throws IOException {
        JobExecution execution = contribution.getStepExecution().getJobExecution();
        run(date(execution), execution.getExecutionContext());
        return RepeatStatus.FINISHED;
    }
}

package dev.dragwatch.job;

import java.io.IOException;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.listener.JobExecutionListener;

/** A listener whose failure fails the run. Spring Batch by itself would only log it. */
interface Epilogue extends JobExecutionListener {
    void after(JobExecution execution) throws IOException;

    @Override
    default void afterJob(JobExecution execution) {
        try {
            after(execution);
        } catch (IOException | RuntimeException e) {
            // Whatever failed the job may well stop this too, and must stay the failure that is reported.
            if (execution.getStatus() == BatchStatus.COMPLETED) {
                execution.setStatus(BatchStatus.FAILED);
                execution.addFailureException(e);
            }
        }
    }
}

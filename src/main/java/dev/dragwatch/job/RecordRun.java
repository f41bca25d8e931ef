package dev.dragwatch.job;

import dev.dragwatch.home.Home;
import dev.dragwatch.report.AtomicFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.listener.JobExecutionListener;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * Writes metrics.prom and run.json. A run that completes does so in its last step. One that fails may have no database left to run a
 * step with, so it does so as the job's listener.
 */
record RecordRun(Home home, RunRequest request) implements Tasklet, JobExecutionListener {
    /** The exit status of a run that has left out files or rows. */
    static final String WITH_REJECTIONS = "COMPLETED WITH REJECTIONS";

    @Override
    public RepeatStatus execute(StepContribution step, ChunkContext chunk) throws IOException {
        JobExecution execution = step.getStepExecution().getJobExecution();
        RunRecord run = RunRecord.of(execution, request, RunSummary.of(execution));
        writeMetrics(run);
        // Last of all, so that it says "completed" only when nothing more can fail.
        writeJson(run);
        step.setExitStatus(run.exitCode() == ExitCodes.DONE ? ExitStatus.COMPLETED : new ExitStatus(WITH_REJECTIONS));
        return RepeatStatus.FINISHED;
    }

    @Override
    public void afterJob(JobExecution execution) {
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            RunRecord run = RunRecord.of(execution, request, null);
            try {
                try {
                    writeJson(run);
                } finally {
                    writeMetrics(run);
                }
            } catch (IOException e) {
                // Spring Batch logs this, and the job's own failure stays the one that is reported.
                throw new UncheckedIOException(e);
            }
        }
    }

    private void writeJson(RunRecord run) throws IOException {
        AtomicFile.write(
                home.reports(run.date()).resolve("run.json"), JobContexts.document(RunJson.of(run, home.settingsId())));
    }

    private void writeMetrics(RunRecord run) throws IOException {
        byte[] metrics = RunMetrics.of(run).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(home.reports(run.date()).resolve("metrics.prom"), metrics);
        // A collector needs a path that does not change.
        AtomicFile.write(home.reports().resolve("metrics.prom"), metrics);
    }
}

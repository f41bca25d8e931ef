package dev.dragwatch.job;

import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.ClusterSettings;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.cluster.PartitionBroker;
import dev.dragwatch.job.cluster.RemotePartitions;
import dev.dragwatch.report.NightReports;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;

/** Runs the job once: takes the lock, clears up after a dead run, starts the job, and records how it went. */
public final class NightlyRun {
    private NightlyRun() {}

    public static RunSummary run(Home home, RunRequest request, Progress.Display display) throws IOException {
        Instant started = Instant.now();
        ClusterSettings cluster = home.settings().cluster();
        if (!Files.isDirectory(home.inbox())) {
            throw new ConfigurationException(
                    "The inbox " + home.inbox() + " is missing. Mount or create it, or correct folders in job.yaml.");
        }
        NightReports.warmUp();
        PartitionBroker broker = cluster.broker() == ClusterSettings.Broker.NONE ? null : PartitionBroker.of(cluster);
        try (Database database = home.openDatabase()) {
            Batch batch = Batch.on(database);
            JobRepository repository = batch.repository();
            JobOperator operator = batch.operator();
            // This process holds the lock, so whatever is still marked as running is dead.
            repository.findRunningJobExecutions(NightlyJob.NAME).forEach(operator::recover);

            RunState state = new RunState(home, database, request, display);
            NightlyJob job = new NightlyJob(repository, database, state);
            JobExecution execution;
            try {
                execution = operator.start(
                        job.build(
                                broker == null
                                        ? job.onThreads()
                                        : new RemotePartitions(broker, repository, new WorkList(database))),
                        NightlyJob.parameters(request.date()));
            } catch (JobExecutionException e) {
                throw new JobFailedException("The job could not start", e);
            } finally {
                state.endProgress();
            }
            if (execution.getStatus() == BatchStatus.COMPLETED) {
                database.compactIfSparse();
            }
            RunRecord record = new RunRecord(home, request.date(), started, execution);
            if (execution.getStatus() != BatchStatus.COMPLETED) {
                JobFailedException failure = failure(execution, repository);
                record.writeFailure(failure);
                throw failure;
            }
            record.write(state.summary());
            // Last of all, so that a run killed before it has told of its rejections leaves them for the next to tell.
            state.complete();
            return state.summary();
        }
    }

    private static JobFailedException failure(JobExecution execution, JobRepository repository) {
        List<StepExecution> failed = execution.getStepExecutions().stream()
                .filter(step -> step.getStatus() != BatchStatus.COMPLETED)
                .toList();
        String step = failed.isEmpty() ? "" : " in step " + failed.get(0).getStepName();
        // A partition's own failure says more than the partitioned step's, and a worker's is only in the repository.
        for (StepExecution each : failed) {
            if (each.getStepName().startsWith(PartitionStep.NAME + ":")) {
                if (!each.getFailureExceptions().isEmpty()) {
                    return new JobFailedException(
                            "The job failed" + step, each.getFailureExceptions().get(0));
                }
                String said = Optional.ofNullable(repository.getStepExecution(each.getId()))
                        .orElse(each)
                        .getExitStatus()
                        .getExitDescription();
                if (!said.isBlank()) {
                    return new JobFailedException(
                            "The job failed" + step + ": "
                                    + said.lines().findFirst().orElseThrow(),
                            null);
                }
            }
        }
        return new JobFailedException(
                "The job failed" + step,
                execution.getAllFailureExceptions().stream().findFirst().orElse(null));
    }
}

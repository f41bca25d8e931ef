package dev.dragwatch.job;

import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.history.store.Store;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.cluster.PartitionBroker;
import dev.dragwatch.job.cluster.RemotePartitions;
import dev.dragwatch.job.publication.PublicationChecks;
import dev.dragwatch.job.reading.EstimateConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.context.ConfigurableApplicationContext;

/** Runs the job once: takes the lock, clears up after a dead run, and starts the job. */
public final class NightlyRun {
    private NightlyRun() {}

    public static RunSummary run(Home home, LocalDate date, RunRequest request, Progress.Display display)
            throws IOException {

        requireSoundSettings(home, date, request);

        try (Store store = home.lockStore();
                ConfigurableApplicationContext context =
                        JobApplication.start(NightlyJobConfiguration.class, store, home, request, display)) {
            Database database = context.getBean(Database.class);
            database.closeWhenLockIsLost();
            try {
                return run(context, database, home, date);
            } catch (RuntimeException failure) {
                requireTheDatabase(database);
                throw failure;
            }
        }
    }

    /** What is refused before anything is changed. */
    public static void requireSoundSettings(Home home, LocalDate date, RunRequest request) throws IOException {
        if (!Files.isDirectory(home.inbox())) {
            throw new ConfigurationException(
                    "The inbox " + home.inbox() + " is missing. Mount or create it, or correct folders in job.yaml.");
        }
        new PublicationChecks(home, request).requireAFleet(date);
        if (home.settings().cluster().hasWorkers()) {
            PartitionBroker.of(home.settings());
        }
    }

    /** Whatever fails after the server or the disk has is only a symptom of that. */
    private static void requireTheDatabase(Database database) {
        database.diskFailure().ifPresent(cause -> {
            throw new JobFailedException("The job cannot write its database", cause);
        });
        try {
            database.checkLock();
        } catch (IllegalStateException lost) {
            throw new JobFailedException("The job lost its database", lost);
        }
    }

    private static RunSummary run(
            ConfigurableApplicationContext context, Database database, Home home, LocalDate date) {
        try {
            Job job = context.getBean(Job.class);
            JobRepository repository = context.getBean(JobRepository.class);
            JobOperator operator = context.getBean(JobOperator.class);
            // This process holds the lock, so whatever is still marked as running is dead.
            repository.findRunningJobExecutions(job.getName()).forEach(operator::recover);
            // A date may run any number of times, so each start is an instance of its own.
            JobExecution execution = operator.start(
                    job,
                    new JobParametersBuilder()
                            .addLocalDate(DatedTasklet.DATE, date)
                            .addString(RemotePartitions.RUN, UUID.randomUUID().toString())
                            .toJobParameters());
            if (execution.getStatus() != BatchStatus.COMPLETED) {
                throw failure(execution, repository);
            }
            // Last of all, so that a run killed before it has told of its rejections leaves them for the next to tell.
            new WorkList(database).complete(date, home.settingsId());
            return RunSummary.of(execution);
        } catch (JobExecutionException e) {
            throw new JobFailedException("The job could not start", e);
        }
    }

    private static JobFailedException failure(JobExecution execution, JobRepository repository) {
        List<StepExecution> failed = execution.getStepExecutions().stream()
                .filter(step -> step.getStatus() != BatchStatus.COMPLETED)
                .toList();
        String what = "The job failed"
                + (failed.isEmpty() ? "" : " in step " + failed.get(0).getStepName());
        // A partition's own failure says more than the partitioned step's, and a worker's is only in the repository.
        for (StepExecution each : failed) {
            if (EstimateConfiguration.isPartition(each)) {
                if (!each.getFailureExceptions().isEmpty()) {
                    return new JobFailedException(
                            what, each.getFailureExceptions().get(0));
                }
                StepExecution stored = Objects.requireNonNullElse(repository.getStepExecution(each.getId()), each);
                String said = EstimateConfiguration.failureOf(stored);
                if (!said.isBlank()) {
                    return new JobFailedException(what + ": " + said, null);
                }
            }
        }
        return new JobFailedException(
                what, execution.getAllFailureExceptions().stream().findFirst().orElse(null));
    }
}

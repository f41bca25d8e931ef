package dev.dragwatch.job;

import dev.dragwatch.history.store.Database;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.support.TaskExecutorPartitionHandler;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.core.step.builder.TaskletStepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.interceptor.RollbackRuleAttribute;
import org.springframework.transaction.interceptor.RuleBasedTransactionAttribute;

/**
 * The job's steps, in running order. Each takes its work from the database and may be repeated, so a start after a
 * failure or a kill needs no restart data.
 */
record NightlyJob(JobRepository repository, Database database, RunState run) {
    static final String NAME = "dragwatch";

    private static final String DATE = "date";
    private static final int LISTING_CHUNK = 50;

    private interface Work {
        void run() throws IOException;
    }

    /** A date may run any number of times, so each start is an instance of its own. */
    static JobParameters parameters(LocalDate date) {
        return new JobParametersBuilder()
                .addString(DATE, date.toString())
                .addString("start", UUID.randomUUID().toString())
                .toJobParameters();
    }

    static LocalDate date(JobParameters parameters) {
        return LocalDate.parse(Objects.requireNonNull(parameters.getString(DATE)));
    }

    Job build(PartitionHandler partitions) {
        return new JobBuilder(NAME, repository)
                .start(task("begin", run::begin).build())
                .next(findNewFiles())
                .next(estimate(partitions))
                .next(task("settle-duplicates", run::settle).build())
                .next(commitsAsItGoes(task("judge-tails", run::judge)))
                .next(commitsAsItGoes(task("write-reports", run::report)))
                .build();
    }

    /** Runs the partitions on this machine's threads. */
    PartitionHandler onThreads() {
        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor("estimate-");
        threads.setConcurrencyLimit(run.home().settings().threadsHere());
        TaskExecutorPartitionHandler handler =
                new TaskExecutorPartitionHandler(new PartitionStep(repository, database, run::home, run::countStored));
        handler.setTaskExecutor(threads);

        return handler;
    }

    private Step findNewFiles() {
        return new StepBuilder("find-new-files", repository)
                .<ChangedListings.Listing, ChangedListings.Listing>chunk(LISTING_CHUNK)
                .transactionManager(database.transactions())
                .reader(run.listings())
                .writer(chunk -> chunk.forEach(run::offer))
                .build();
    }

    private Step estimate(PartitionHandler partitions) {
        return new StepBuilder("estimate-flights", repository)
                .partitioner(PartitionStep.NAME, gridSize -> run.partition())
                .partitionHandler(partitions)
                .build();
    }

    private TaskletStepBuilder task(String name, Work work) {
        return new StepBuilder(name, repository)
                .tasklet(
                        (contribution, context) -> {
                            work.run();
                            return RepeatStatus.FINISHED;
                        },
                        database.transactions());
    }

    /** For a step whose writes must stand before it goes on, or that would hold one transaction for minutes. */
    private static Step commitsAsItGoes(TaskletStepBuilder step) {
        RuleBasedTransactionAttribute none = new RuleBasedTransactionAttribute(
                TransactionDefinition.PROPAGATION_NOT_SUPPORTED,
                // Spring Batch repeats a tasklet for ever after an exception that no rule rolls back.
                List.of(new RollbackRuleAttribute(Throwable.class)));
        return step.transactionAttribute(none).build();
    }
}

package dev.dragwatch.job;

import dev.dragwatch.history.Duplicates;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.cluster.RemotePartitions;
import dev.dragwatch.job.inbox.FindNewFiles;
import dev.dragwatch.job.inbox.MatchLoadSheets;
import dev.dragwatch.job.judging.Verdicts;
import dev.dragwatch.job.reading.EstimateConfiguration;
import dev.dragwatch.job.reading.WorkPartitioner;
import java.util.Collection;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.flow.FlowExecutionStatus;
import org.springframework.batch.core.job.flow.JobExecutionDecider;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.support.DefaultStepExecutionAggregator;
import org.springframework.batch.core.partition.support.TaskExecutorPartitionHandler;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/**
 * The job, in running order. Each step takes its work from the database and may be repeated, so a start after a failure
 * or a kill needs no restart data.
 */
@Configuration(proxyBeanMethods = false)
@Import(EstimateConfiguration.class)
class NightlyJobConfiguration {
    private static final String SPARSE = "SPARSE";

    private final JobRepository repository;
    private final Database database;
    private final Home home;
    private final RunRequest request;
    private final Progress.Display display;

    NightlyJobConfiguration(
            JobRepository repository, Database database, Home home, RunRequest request, Progress.Display display) {
        this.repository = repository;
        this.database = database;
        this.home = home;
        this.request = request;
        this.display = display;
    }

    @Bean
    Job nightly(Step estimate, ProgressListener progress) {
        RecordRun recorder = new RecordRun(home, request);
        JobExecutionDecider space = (job, last) -> new FlowExecutionStatus(database.isSparse() ? SPARSE : "DENSE");
        Step recordRun = tasklet(RunRecord.RECORD, recorder);
        return new JobBuilder("dragwatch", repository)
                .listener(recorder)
                .start(step(
                        "begin",
                        (date, context) ->
                                new WorkList(database).begin(date, home.settingsId(), home.resultSettings())))
                .next(step("find-new-files", new FindNewFiles(home, database, request)))
                .next(estimateFlights(estimate, progress))
                .next(step("settle-duplicates", (date, context) -> new Duplicates(database).settle()))
                .next(step("match-load-sheets", new MatchLoadSheets(home, database)))
                .next(step("judge-tails", (date, context) -> Verdicts.judge(date, home, database, display)))
                .next(step("write-reports", new WriteReports(home, database, request, display)))
                .next(space)
                .on(SPARSE)
                .to(step(RunRecord.COMPACT, (date, context) -> database.compact()))
                .next(recordRun)
                .from(space)
                .on("*")
                .to(recordRun)
                .from(recordRun)
                .on(RecordRun.WITH_REJECTIONS)
                .end(RecordRun.WITH_REJECTIONS)
                .from(recordRun)
                .on(ExitStatus.COMPLETED.getExitCode())
                .end()
                .from(recordRun)
                .on("*")
                .fail()
                .end()
                .build();
    }

    @Bean
    EstimateConfiguration.Homes homes() {
        return () -> home;
    }

    @Bean
    ProgressListener progress() {
        return new ProgressListener(new WorkList(database), home.settings().cluster(), display);
    }

    private Step estimateFlights(Step estimate, ProgressListener progress) {
        return new StepBuilder("estimate-flights", repository)
                .partitioner(EstimateConfiguration.STEP, new WorkPartitioner(home, new WorkList(database)))
                .partitionHandler(
                        home.settings().cluster().hasWorkers()
                                ? new RemotePartitions(home, repository, database)
                                : onThreads(estimate))
                .aggregator(this::requireEveryFile)
                .listener(progress)
                .build();
    }

    /** Partitions that complete and leave files unread would give a report that only looks whole. */
    private void requireEveryFile(StepExecution whole, Collection<StepExecution> partitions) {
        new DefaultStepExecutionAggregator().aggregate(whole, partitions);
        if (!whole.getStatus().isUnsuccessful() && new WorkList(database).waiting() > 0) {
            throw new IllegalStateException("Every partition has completed, but some files were not read");
        }
    }

    private PartitionHandler onThreads(Step estimate) {
        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor("estimate-");
        threads.setConcurrencyLimit(home.settings().threadsHere());
        TaskExecutorPartitionHandler handler = new TaskExecutorPartitionHandler(estimate);
        handler.setTaskExecutor(threads);
        return handler;
    }

    private Step step(String name, DatedTasklet tasklet) {
        return tasklet(name, tasklet);
    }

    private Step tasklet(String name, Tasklet tasklet) {
        return new StepBuilder(name, repository)
                .tasklet(tasklet, database.transactions())
                .transactionAttribute(DatedTasklet.COMMITS_AS_IT_GOES)
                .build();
    }
}

package dev.dragwatch.job;

import dev.dragwatch.history.FileOutcome;
import dev.dragwatch.history.PendingFile;
import dev.dragwatch.history.ResultWriter;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.listener.ItemWriteListener;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.support.ListItemReader;

/**
 * The chunked step that reads, estimates and stores one range of the work list, on a thread of the run or on a worker.
 * It keeps no position of its own: the work list says what is still to do, whoever began the range.
 */
public final class PartitionStep implements Step {
    public static final String NAME = "estimate";

    private static final int CHUNK = 50;

    private final JobRepository repository;
    private final Database database;
    private final Supplier<Home> homes;
    private final ItemWriteListener<FileOutcome> onStored;

    public PartitionStep(
            JobRepository repository,
            Database database,
            Supplier<Home> homes,
            ItemWriteListener<FileOutcome> onStored) {
        this.repository = repository;
        this.database = database;
        this.homes = homes;
        this.onStored = onStored;
    }

    public static boolean isPartition(StepExecution step) {
        return step.getStepName().startsWith(NAME + ":");
    }

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        ExecutionContext context = execution.getExecutionContext();
        Home home = homes.get();
        if (!home.settingsId().equals(context.getString(WorkPartitioner.SETTINGS))) {
            throw new ConfigurationException(
                    "A worker's version or jobs-config differs from the manager's. Give them the same.");
        }
        if (!Files.isDirectory(home.inbox())) {
            throw new ConfigurationException("The inbox " + home.inbox() + " is missing. Mount it on every machine.");
        }
        ResultWriter writer = new ResultWriter(database);
        // Listed beforehand, so that no chunk holds a connection while it reads files.
        List<PendingFile> waiting = new WorkList(database)
                .waiting(
                        new WorkList.Range(
                                context.getLong(WorkPartitioner.FIRST), context.getLong(WorkPartitioner.LAST)),
                        Integer.MAX_VALUE);
        new StepBuilder(NAME, repository)
                .<PendingFile, FileOutcome>chunk(CHUNK)
                .transactionManager(database.transactions())
                .reader(new ListItemReader<>(waiting))
                .processor(new FileProcessor(home, DatedTasklet.date(execution.getJobExecution())))
                .writer(chunk -> writer.store(chunk.getItems()))
                .listener(onStored)
                .build()
                .execute(execution);
    }
}

package dev.dragwatch.job;

import dev.dragwatch.history.FileOutcome;
import dev.dragwatch.history.PendingFile;
import dev.dragwatch.history.ResultWriter;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.springframework.batch.core.job.JobInterruptedException;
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
    private static final String FIRST = "first";
    private static final String LAST = "last";
    private static final String SETTINGS = "settings";

    private final JobRepository repository;
    private final Database database;
    private final Supplier<Home> homes;
    private final IntConsumer onStored;

    public PartitionStep(JobRepository repository, Database database, Supplier<Home> homes, IntConsumer onStored) {
        this.repository = repository;
        this.database = database;
        this.homes = homes;
        this.onStored = onStored;
    }

    /** All that a partition carries: keys, not data. */
    static Map<String, ExecutionContext> partitions(List<WorkList.Range> ranges, String settingsId) {
        Map<String, ExecutionContext> partitions = new LinkedHashMap<>();
        ranges.forEach(range -> partitions.put(
                "part" + partitions.size(),
                new ExecutionContext(Map.of(FIRST, range.first(), LAST, range.last(), SETTINGS, settingsId))));
        return partitions;
    }

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        ExecutionContext context = execution.getExecutionContext();
        Home home = homes.get();
        if (!home.settingsId().equals(context.getString(SETTINGS))) {
            throw new ConfigurationException(
                    "A worker's version or jobs-config differs from the manager's. Give them the same.");
        }
        if (!Files.isDirectory(home.inbox())) {
            throw new ConfigurationException("The inbox " + home.inbox() + " is missing. Mount it on every machine.");
        }
        ResultWriter writer = new ResultWriter(database);
        // Listed beforehand, so that no chunk holds a connection while it reads files.
        List<PendingFile> waiting = new WorkList(database)
                .waiting(new WorkList.Range(context.getLong(FIRST), context.getLong(LAST)), Integer.MAX_VALUE);
        new StepBuilder(NAME, repository)
                .<PendingFile, FileOutcome>chunk(CHUNK)
                .transactionManager(database.transactions())
                .reader(new ListItemReader<>(waiting))
                .processor(new FileProcessor(
                        home, NightlyJob.date(execution.getJobExecution().getJobParameters())))
                .writer(chunk -> {
                    writer.store(chunk.getItems());
                    onStored.accept(chunk.size());
                })
                .build()
                .execute(execution);
    }
}

package dev.dragwatch.job;

import dev.dragwatch.history.Database;
import dev.dragwatch.history.Outcome;
import dev.dragwatch.history.PendingFile;
import dev.dragwatch.history.ResultWriter;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemReader;

/**
 * The chunked step that reads, estimates and stores one range of the work list, on a thread of the run or on a worker.
 * It keeps no position of its own: the work list says what is still to do, whoever began the range.
 */
final class PartitionStep implements Step {
    static final String NAME = "estimate";

    private static final int CHUNK = 50;
    private static final String FIRST = "first";
    private static final String LAST = "last";
    private static final String SETTINGS = "settings";

    private final JobRepository repository;
    private final Database database;
    private final Supplier<Home> homes;
    private final IntConsumer onStored;

    PartitionStep(JobRepository repository, Database database, Supplier<Home> homes, IntConsumer onStored) {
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
        new StepBuilder(NAME, repository)
                .<PendingFile, Outcome>chunk(CHUNK)
                .transactionManager(database.transactions())
                .reader(new RangeReader(new WorkList(database), context.getLong(FIRST), context.getLong(LAST)))
                .processor(new FileProcessor(
                        home, NightlyJob.date(execution.getJobExecution().getJobParameters())))
                .writer(chunk -> {
                    writer.store(chunk.getItems());
                    onStored.accept(chunk.size());
                })
                .build()
                .execute(execution);
    }

    private static final class RangeReader implements ItemReader<PendingFile> {
        private final WorkList work;
        private final long last;
        private final Deque<PendingFile> page = new ArrayDeque<>();
        private long next;

        RangeReader(WorkList work, long first, long last) {
            this.work = work;
            this.last = last;
            next = first;
        }

        @Override
        public @Nullable PendingFile read() {
            if (page.isEmpty() && next <= last) {
                page.addAll(work.waiting(new WorkList.Range(next, last), CHUNK));
                next = page.isEmpty() ? last + 1 : page.getLast().id() + 1;
            }
            return page.poll();
        }
    }
}

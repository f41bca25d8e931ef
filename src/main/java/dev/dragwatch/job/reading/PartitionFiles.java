package dev.dragwatch.job.reading;

import dev.dragwatch.history.FileOutcome;
import dev.dragwatch.history.PendingFile;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.DatedTasklet;
import dev.dragwatch.job.JobContexts;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.step.StepExecution;

/**
 * The files of the partition that this thread is working on.
 *
 * <p>Step scope would not do. It belongs to the step execution, and a worker may take over a stalled partition while another of
 * its threads still hangs in it. The two would share one reader, and the second would end with nothing stored.
 */
@SuppressWarnings("ThreadLocalUsage") // There is one for each application, and each step clears it.
final class PartitionFiles implements StepExecutionListener {
    private record Attempt(Iterator<PendingFile> waiting, FileProcessor processor) {}

    private final ThreadLocal<Attempt> attempt = new ThreadLocal<>();
    private final EstimateConfiguration.Homes homes;
    private final WorkList work;

    PartitionFiles(EstimateConfiguration.Homes homes, WorkList work) {
        this.homes = homes;
        this.work = work;
    }

    /** Lists the files beforehand, so that no chunk holds a connection while it reads them. */
    @Override
    public void beforeStep(StepExecution partition) {
        WorkPartitioner.Keys keys = JobContexts.get(partition.getExecutionContext(), WorkPartitioner.Keys.class);
        Home home = homes.load();
        if (!home.settingsId().equals(keys.settingsId())) {
            throw new ConfigurationException(
                    "A worker's version or jobs-config differs from the manager's. Give them the same.");
        }
        if (!Files.isDirectory(home.inbox())) {
            throw new ConfigurationException("The inbox " + home.inbox() + " is missing. Mount it on every machine.");
        }
        attempt.set(new Attempt(
                work.waiting(keys.range(), Integer.MAX_VALUE).iterator(),
                new FileProcessor(home, DatedTasklet.date(partition.getJobExecution()))));
    }

    @Nullable
    PendingFile next() {
        Iterator<PendingFile> waiting = Objects.requireNonNull(attempt.get()).waiting();
        return waiting.hasNext() ? waiting.next() : null;
    }

    FileOutcome process(PendingFile pending) {
        return Objects.requireNonNull(attempt.get()).processor().process(pending);
    }

    @Override
    public @Nullable ExitStatus afterStep(StepExecution partition) {
        attempt.remove();
        return null;
    }
}

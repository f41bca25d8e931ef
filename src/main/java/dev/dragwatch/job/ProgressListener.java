package dev.dragwatch.job;

import dev.dragwatch.history.FileOutcome;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.home.ClusterSettings;
import dev.dragwatch.job.reading.EstimateConfiguration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.listener.ItemWriteListener;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.Chunk;

/** Shows how many files have been read: counted as chunks are stored here, and from the work list where workers store them. */
final class ProgressListener implements StepExecutionListener, ItemWriteListener<FileOutcome> {
    private final WorkList work;
    private final ClusterSettings cluster;
    private final Progress.Display display;
    private final AtomicLong stored = new AtomicLong();
    private @Nullable Progress progress;

    ProgressListener(WorkList work, ClusterSettings cluster, Progress.Display display) {
        this.work = work;
        this.cluster = cluster;
        this.display = display;
    }

    @Override
    public void beforeStep(StepExecution step) {
        if (!EstimateConfiguration.isPartition(step)) {
            long waiting = work.waiting();
            progress = cluster.hasWorkers()
                    ? display.show("Files read by workers", waiting, () -> waiting - work.waiting())
                    : display.show("Reading files", waiting, stored::get);
        }
    }

    @Override
    public void afterWrite(Chunk<? extends FileOutcome> chunk) {
        stored.addAndGet(chunk.size());
    }

    @Override
    public @Nullable ExitStatus afterStep(StepExecution step) {
        if (progress != null && !EstimateConfiguration.isPartition(step)) {
            progress.close();
        }
        return null;
    }
}

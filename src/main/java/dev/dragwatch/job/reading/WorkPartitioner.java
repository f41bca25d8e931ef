package dev.dragwatch.job.reading;

import dev.dragwatch.history.WorkList;
import dev.dragwatch.home.ClusterSettings;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.JobContexts;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/** Cuts the work list into ranges. A partition carries keys, not data. */
public record WorkPartitioner(Home home, WorkList work) implements Partitioner {
    /** A range of the work list, and the settings that it must be read with. */
    record Keys(WorkList.Range range, String settingsId) {}

    private static final int LARGEST_LOCAL = 500;
    private static final int SMALLEST_LOCAL = 4;

    /** Partitions for each thread, so that none sits idle for long at the end. */
    private static final int PER_THREAD = 4;

    /** The manager polls every partition's state, so an archive gets larger partitions and not more. */
    private static final int MOST_REMOTE = 1000;

    @Override
    public Map<String, ExecutionContext> partition(int gridSize) {
        ClusterSettings cluster = home.settings().cluster();
        long last = work.waiting() - 1;
        long size = cluster.hasWorkers()
                ? Math.max(cluster.partitionFiles(), last / MOST_REMOTE + 1)
                : Math.max(
                        SMALLEST_LOCAL,
                        Math.min(
                                LARGEST_LOCAL,
                                last / PER_THREAD / home.settings().threadsHere() + 1));
        String settingsId = home.settingsId();
        Map<String, ExecutionContext> partitions = new LinkedHashMap<>();
        for (WorkList.Range range : work.ranges((int) size)) {
            ExecutionContext context = new ExecutionContext();
            JobContexts.put(context, new Keys(range, settingsId));
            partitions.put("part" + partitions.size(), context);
        }
        return partitions;
    }
}

package dev.dragwatch.job.cluster;

import dev.dragwatch.job.reading.EstimateConfiguration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.jms.JmsException;
import org.springframework.jms.JmsSecurityException;

/**
 * Sends again the partitions that were handed back, were lost or have stalled, and fails the run when that does not help.
 * Times are this machine's alone, since the workers' clocks may differ.
 */
final class PartitionWatch {
    private static final int MOST_STALLS = 3;
    private static final int MOST_LOSSES = 5;

    /** A partition that has not ended. {@code heartbeat} changes while a worker is busy with it. */
    private record Unfinished(long id, String name, boolean begun, String heartbeat) {}

    private final JobRepository repository;
    private final long jobExecution;
    private final PartitionQueue queue;
    private final String queueName;
    private final long limit;
    private final Map<Long, Integer> stalls = new HashMap<>();
    private final Set<Unfinished> stalled = new HashSet<>();
    private Map<Unfinished, Long> unchangedSince = Map.of();
    private long lastProgress = System.nanoTime();
    private long lastRecall = lastProgress;
    private long lastHeardBroker = lastProgress;

    /** Since the last progress: why a worker last handed a partition back and when one first did, and recalls that came short. */
    private @Nullable String refusal;

    private long firstRefused;
    private int losses;

    PartitionWatch(JobRepository repository, long jobExecution, PartitionQueue queue, PartitionBroker broker) {
        this.repository = repository;
        this.jobExecution = jobExecution;
        this.queue = queue;
        queueName = broker.settings().queue();
        limit = broker.limit().toNanos();
    }

    /** To be called about once a second. */
    void check() {
        long now = System.nanoTime();
        look(now);
        try {
            sendAgain(now);
            lastHeardBroker = now;
        } catch (JmsException e) {
            // A broker may restart in the middle of a long run. What it loses is found by a later recall.
            if (e instanceof JmsSecurityException
                    || System.nanoTime() - Math.max(lastHeardBroker, lastProgress) > limit) {
                throw e;
            }
        }
        if (refusal != null && now - firstRefused > limit) {
            throw new WorkersException("a worker hands every partition back, and no other takes them. " + refusal);
        }
        if (losses >= MOST_LOSSES) {
            throw new WorkersException(
                    "partitions are taken from the queue " + queueName
                            + " and never begun. Stop whatever else listens on it, such as a worker for another database, or give this home a queue of its own.");
        }
        for (Unfinished partition : stalled) {
            if (stalls.getOrDefault(partition.id(), 0) > MOST_STALLS || now - lastProgress > 2 * limit) {
                throw new WorkersException(
                        "a worker began " + partition.name()
                                + " and stalled for over server-timeout-s, and no other has finished it. Check the workers, and their mounts of the inbox.");
            }
        }
    }

    private void look(long now) {
        Map<Unfinished, Long> seen = new LinkedHashMap<>();
        Objects.requireNonNull(repository.getJobExecution(jobExecution)).getStepExecutions().stream()
                .filter(step -> EstimateConfiguration.isPartition(step)
                        && (step.getStatus() == BatchStatus.STARTING || step.getStatus() == BatchStatus.STARTED))
                .sorted(Comparator.comparingLong(StepExecution::getId))
                .map(step -> new Unfinished(
                        step.getId(),
                        step.getStepName(),
                        step.getStatus() == BatchStatus.STARTED,
                        step.getVersion() + " " + step.getExecutionContext()))
                .forEach(partition -> seen.put(partition, unchangedSince.getOrDefault(partition, now)));
        if (!seen.keySet().equals(unchangedSince.keySet())) {
            lastProgress = now;
            refusal = null;
            losses = 0;
        }
        unchangedSince = seen;
        stalled.retainAll(seen.keySet());
    }

    private void sendAgain(long now) {
        for (PartitionMessage back : queue.handedBack()) {
            firstRefused = refusal == null ? now : firstRefused;
            refusal = back.refusal();
            queue.send(back.id(), back.takeOver(), back.notFor());
        }
        unchangedSince.forEach((partition, since) -> {
            if (partition.begun() && now - since > limit && stalled.add(partition)) {
                stalls.merge(partition.id(), 1, Integer::sum);
                queue.send(partition.id(), true, "");
            }
        });
        if (now - Math.max(lastProgress, lastRecall) > limit / 2) {
            recall();
            lastRecall = System.nanoTime();
        }
    }

    /** Only the queue can tell a partition that waits for a worker from one that was taken from it and dropped. */
    private void recall() {
        Set<Long> queued = queue.recall().stream().map(PartitionMessage::id).collect(Collectors.toSet());
        List<Unfinished> due = unchangedSince.keySet().stream()
                .filter(partition ->
                        !partition.begun() || stalled.contains(partition) || queued.contains(partition.id()))
                .toList();
        if (due.stream().anyMatch(partition -> !queued.contains(partition.id()))) {
            losses++;
        }
        due.forEach(partition -> queue.send(partition.id(), partition.begun(), ""));
    }
}

package dev.dragwatch.job;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.estimation.FlightStatus;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a completed run did.
 *
 * @param files how the files that it stored ended
 * @param rejections the first few, each as a name and a reason
 * @param deferred files and folders left for the next run
 * @param notReprocessed chosen flights whose files have left the inbox
 * @param settingsChanged whether older results were estimated with settings that the last run had and this one has not
 * @param factorsDate the business date of the factors that the fuel system now has
 */
public record RunSummary(
        LocalDate date,
        Map<FlightStatus, Long> files,
        List<String> rejections,
        List<String> deferred,
        long notReprocessed,
        boolean settingsChanged,
        List<Recommendation.Status> recommendations,
        int factorsChanged,
        LocalDate factorsDate) {
    private static final String KEY = "summary";

    /** As JSON, since a context may hold only text and numbers. */
    void putIn(ExecutionContext context) {
        context.putString(KEY, JsonMapper.shared().writeValueAsString(this));
    }

    /** Null unless the job completed. */
    static @Nullable RunSummary of(JobExecution execution) {
        return execution.getStatus() == BatchStatus.COMPLETED
                ? JsonMapper.shared().readValue(execution.getExecutionContext().getString(KEY), RunSummary.class)
                : null;
    }

    public long count(FlightStatus status) {
        return files.getOrDefault(status, 0L);
    }

    public long total() {
        return files.values().stream().mapToLong(Long::longValue).sum();
    }

    public long count(Recommendation.Status status) {
        return recommendations.stream().filter(each -> each == status).count();
    }

    public int exitCode() {
        return count(FlightStatus.REJECTED) > 0 ? ExitCodes.REJECTED_FILES : ExitCodes.DONE;
    }
}

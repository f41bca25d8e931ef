package dev.dragwatch.job;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.job.mail.Bulletin;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobExecution;

/**
 * What a completed run did.
 *
 * @param files how the files that it stored ended
 * @param rejections the first few, each as a name and a reason
 * @param deferred files and folders left for the next run
 * @param notReprocessed chosen flights whose files have left the inbox
 * @param settingsChanged whether older results were estimated with settings that the last run had and this one has not
 * @param published false if it left the live file alone
 * @param factorsDate the business date of the factors that the fuel system now has; null if it has none
 * @param held the tails whose factor waits for a decision
 * @param relative the subfleets whose factors count from their own baseline
 * @param skippedRows what is wrong with each row of the planners' tables that was left out
 * @param unmatched load sheets with no flight, and flights with no load sheet
 * @param bulletins what people should have been told by now, if the home sends e-mail
 */
public record RunSummary(
        LocalDate date,
        Map<FlightStatus, Long> files,
        List<String> rejections,
        List<String> deferred,
        long notReprocessed,
        boolean settingsChanged,
        Map<Recommendation.Status, Long> recommendations,
        int factorsChanged,
        boolean published,
        @Nullable LocalDate factorsDate,
        List<String> held,
        List<String> relative,
        List<String> skippedRows,
        List<String> warnings,
        int unmatched,
        List<Bulletin> bulletins) {
    public RunSummary {
        Map<Recommendation.Status, Long> all = new EnumMap<>(Recommendation.Status.class);
        for (Recommendation.Status status : Recommendation.Status.values()) {
            all.put(status, recommendations.getOrDefault(status, 0L));
        }
        recommendations = all;
    }

    /** Of a run that has written its reports. */
    static RunSummary of(JobExecution execution) {
        return JobContexts.get(execution.getExecutionContext(), RunSummary.class);
    }

    public long count(FlightStatus status) {
        return files.getOrDefault(status, 0L);
    }

    public long total() {
        return files.values().stream().mapToLong(Long::longValue).sum();
    }

    public long count(Recommendation.Status status) {
        return recommendations.getOrDefault(status, 0L);
    }

    public int exitCode() {
        return count(FlightStatus.REJECTED) > 0 || !skippedRows.isEmpty() ? ExitCodes.REJECTED_FILES : ExitCodes.DONE;
    }
}

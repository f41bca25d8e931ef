package dev.dragwatch.job;

import dev.dragwatch.job.reading.EstimateConfiguration;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.step.StepExecution;

/**
 * How a run went, for the only outputs that hold times.
 *
 * @param summary null for a run that failed
 */
record RunRecord(
        LocalDate date,
        Instant started,
        Instant finished,
        Map<String, Double> stepSeconds,
        @Nullable RunSummary summary) {
    static final String COMPACT = "compact-database";
    static final String RECORD = "record-run";
    /** Their times are not among those of the steps. */
    private static final Set<String> HOUSEKEEPING = Set.of(COMPACT, RECORD);

    static RunRecord of(JobExecution execution, RunRequest request, @Nullable RunSummary summary) {
        Map<String, Double> stepSeconds = new LinkedHashMap<>();
        for (StepExecution step : execution.getStepExecutions()) {
            if (!EstimateConfiguration.isPartition(step)
                    && !HOUSEKEEPING.contains(step.getStepName())
                    && step.getStartTime() != null
                    && step.getEndTime() != null) {
                stepSeconds.put(
                        step.getStepName(),
                        Duration.between(step.getStartTime(), step.getEndTime()).toMillis() / 1000.0);
            }
        }
        Instant started = request.received().truncatedTo(ChronoUnit.MILLIS);
        Instant finished = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        return new RunRecord(DatedTasklet.date(execution), started, finished, stepSeconds, summary);
    }

    int exitCode() {
        return summary == null ? ExitCodes.FAILED : summary.exitCode();
    }

    double seconds() {
        return Duration.between(started, finished).toMillis() / 1000.0;
    }
}

package dev.dragwatch.job;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.job.mail.Bulletin;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/**
 * What a completed run did.
 *
 * @param files how the files that it stored ended
 * @param rejections the first few, each as a name and a reason
 * @param deferred files and folders left for the next run
 * @param notReprocessed chosen flights whose files have left the inbox
 * @param settingsChanged whether older results were estimated with settings that the last run had and this one has not
 * @param factorsDate the business date of the factors that the fuel system now has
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
        LocalDate factorsDate,
        List<String> held,
        List<String> relative,
        List<String> skippedRows,
        List<String> warnings,
        int unmatched,
        List<Bulletin> bulletins) {
    /** As numbers and text: a context outlives the version that wrote it, so it must name no class of ours. */
    void putIn(ExecutionContext context) {
        files.forEach((status, count) -> context.putLong(status.name(), count));
        recommendations.forEach((status, count) -> context.putLong(status.name(), count));
        DatedTasklet.putTexts(context, "rejections", rejections);
        DatedTasklet.putTexts(context, "deferred", deferred);
        context.putLong("notReprocessed", notReprocessed);
        context.put("settingsChanged", settingsChanged);
        context.putInt("factorsChanged", factorsChanged);
        DatedTasklet.putTexts(context, "held", held);
        DatedTasklet.putTexts(context, "relative", relative);
        DatedTasklet.putTexts(context, "skippedRows", skippedRows);
        DatedTasklet.putTexts(context, "warnings", warnings);
        context.putInt("unmatched", unmatched);
        DatedTasklet.putTexts(
                context,
                "bulletins",
                bulletins.stream().map(each -> each.key() + " " + each.text()).toList());
        context.putString("factorsDate", factorsDate.toString());
    }

    /** Null unless the job completed. */
    static @Nullable RunSummary of(JobExecution execution) {
        ExecutionContext context = execution.getExecutionContext();
        return execution.getStatus() != BatchStatus.COMPLETED
                ? null
                : new RunSummary(
                        DatedTasklet.date(execution),
                        counts(context, FlightStatus.class),
                        DatedTasklet.texts(context, "rejections"),
                        DatedTasklet.texts(context, "deferred"),
                        context.getLong("notReprocessed"),
                        Boolean.TRUE.equals(context.get("settingsChanged")),
                        counts(context, Recommendation.Status.class),
                        context.getInt("factorsChanged"),
                        LocalDate.parse(context.getString("factorsDate")),
                        DatedTasklet.texts(context, "held"),
                        DatedTasklet.texts(context, "relative"),
                        DatedTasklet.texts(context, "skippedRows"),
                        DatedTasklet.texts(context, "warnings"),
                        context.getInt("unmatched"),
                        DatedTasklet.texts(context, "bulletins").stream()
                                .map(line -> line.split(" ", 2))
                                .map(cells -> new Bulletin(cells[0], cells[1]))
                                .toList());
    }

    private static <E extends Enum<E>> Map<E, Long> counts(ExecutionContext context, Class<E> type) {
        Map<E, Long> counts = new EnumMap<>(type);
        EnumSet.allOf(type).forEach(status -> counts.put(status, context.getLong(status.name(), 0)));
        return counts;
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

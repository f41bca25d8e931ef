package dev.dragwatch.job;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.dragwatch.home.Version;
import dev.dragwatch.input.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

/** The content of run.json. {@code totals} is null for a run that failed. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
record RunJson(
        String date,
        String status,
        int exitCode,
        String version,
        String settingsId,
        String machine,
        String startedUtc,
        String finishedUtc,
        double seconds,
        Map<String, Double> stepSeconds,
        @JsonUnwrapped @Nullable Totals totals) {
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Totals(
            Map<String, Long> files,
            List<String> deferred,
            List<String> skippedRows,
            List<String> warnings,
            Map<String, Long> recommendations,
            int factorsChanged,
            String currentFactorsDate,
            List<String> factorsHeld,
            boolean factorsRelative,
            List<String> typesWithoutAnchor,
            int unmatchedLoadSheets,
            boolean factorsPublished) {}

    static RunJson of(RunRecord run, String settingsId) {
        RunSummary summary = run.summary();
        return new RunJson(
                run.date().toString(),
                summary == null ? "failed" : "completed",
                run.exitCode(),
                Version.CURRENT,
                settingsId,
                hostName(),
                run.started().toString(),
                run.finished().toString(),
                run.seconds(),
                run.stepSeconds(),
                summary == null
                        ? null
                        : new Totals(
                                labelled(summary.files()),
                                summary.deferred(),
                                summary.skippedRows(),
                                summary.warnings(),
                                labelled(summary.recommendations()),
                                summary.factorsChanged(),
                                Objects.toString(summary.factorsDate(), ""),
                                summary.held(),
                                !summary.relative().isEmpty(),
                                summary.relative(),
                                summary.unmatched(),
                                summary.published()));
    }

    private static Map<String, Long> labelled(Map<? extends Enum<?>, Long> counts) {
        Map<String, Long> labelled = new LinkedHashMap<>();
        counts.forEach((status, count) -> labelled.put(Names.label(status), count));
        return labelled;
    }

    /** Not InetAddress's answer, which waits for a name server. */
    private static String hostName() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        } catch (IOException notLinux) {
            return Stream.of("COMPUTERNAME", "HOSTNAME")
                    .map(System::getenv)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
        }
    }
}

package dev.dragwatch.job;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.Version;
import dev.dragwatch.input.Names;
import dev.dragwatch.report.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.batch.core.job.JobExecution;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes run.json. */
record RunJsonListener(Home home, RunRequest request) implements Epilogue {
    @Override
    public void after(JobExecution execution) throws IOException {
        RunRecord run = RunRecord.of(execution, request);
        AtomicFile.write(home.reports(run.date()).resolve("run.json"), json(run));
    }

    private byte[] json(RunRecord run) {
        RunSummary summary = run.summary();
        ObjectNode json = JsonMapper.shared()
                .createObjectNode()
                .put("date", run.date().toString())
                .put("status", summary == null ? "failed" : "completed")
                .put("exit_code", run.exitCode())
                .put("version", Version.CURRENT)
                .put("settings_id", home.settingsId())
                .put("machine", machine())
                .put("started_utc", run.started().truncatedTo(ChronoUnit.MILLIS).toString())
                .put(
                        "finished_utc",
                        run.finished().truncatedTo(ChronoUnit.MILLIS).toString())
                .put("seconds", run.seconds())
                .putPOJO("step_seconds", run.stepSeconds());
        if (summary != null) {
            ObjectNode files = json.putObject("files");
            summary.files().forEach((status, count) -> files.put(Names.label(status), count));
            ObjectNode recommendations =
                    json.putPOJO("deferred", summary.deferred()).putObject("recommendations");
            for (Recommendation.Status status : Recommendation.Status.values()) {
                recommendations.put(Names.label(status), summary.count(status));
            }
            json.put("factors_changed", summary.factorsChanged())
                    .put("current_factors_date", summary.factorsDate().toString());
        }
        return (json.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** Not InetAddress's answer, which waits for a name server. */
    private static String machine() {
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

package dev.dragwatch.job;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.Version;
import dev.dragwatch.input.Names;
import dev.dragwatch.report.AtomicFile;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.JobExecution;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultPrettyPrinter;

/** run.json and metrics.prom: the only outputs that hold times and a machine's name. */
final class RunRecord {
    private final Home home;
    private final LocalDate date;
    private final Instant started;
    private final Instant finished = Instant.now();
    private final Map<String, Double> stepSeconds = new LinkedHashMap<>();

    RunRecord(Home home, LocalDate date, Instant started, JobExecution execution) {
        this.home = home;
        this.date = date;
        this.started = started;
        execution.getStepExecutions().stream()
                .filter(step -> !step.getStepName().contains(":"))
                .forEach(step -> {
                    LocalDateTime from = step.getStartTime();
                    LocalDateTime to = step.getEndTime();
                    if (from != null && to != null) {
                        stepSeconds.put(
                                step.getStepName(), Duration.between(from, to).toMillis() / 1000.0);
                    }
                });
    }

    void write(RunSummary summary) throws IOException {
        write(summary, summary.exitCode());
    }

    /** Whatever failed the job may well stop this too, and must stay the failure that is reported. */
    void writeFailure(JobFailedException failure) {
        try {
            write(null, ExitCodes.FAILED);
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    private void write(@Nullable RunSummary summary, int exitCode) throws IOException {
        Path folder = Files.createDirectories(home.reports(date));
        AtomicFile.write(folder.resolve("run.json"), json(summary, exitCode));
        byte[] metrics = metrics(summary, exitCode).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(folder.resolve("metrics.prom"), metrics);
        // A collector needs a path that does not change.
        AtomicFile.write(home.reports().resolve("metrics.prom"), metrics);
    }

    private byte[] json(@Nullable RunSummary summary, int exitCode) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ObjectWriteContext indented = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new DefaultPrettyPrinter();
            }
        };
        try (JsonGenerator json = new JsonFactory().createGenerator(indented, bytes)) {
            json.writeStartObject()
                    .writeStringProperty("date", date.toString())
                    .writeStringProperty("status", summary == null ? "failed" : "completed")
                    .writeNumberProperty("exit_code", exitCode)
                    .writeStringProperty("version", Version.CURRENT)
                    .writeStringProperty("settings_id", home.settingsId())
                    .writeStringProperty("machine", machine())
                    .writeStringProperty(
                            "started_utc",
                            started.truncatedTo(ChronoUnit.MILLIS).toString())
                    .writeStringProperty(
                            "finished_utc",
                            finished.truncatedTo(ChronoUnit.MILLIS).toString())
                    .writeNumberProperty("seconds", seconds())
                    .writeObjectPropertyStart("step_seconds");
            stepSeconds.forEach(json::writeNumberProperty);
            json.writeEndObject();
            if (summary != null) {
                json.writeObjectPropertyStart("files");
                summary.files()
                        .forEach((status, count) -> json.writeNumberProperty(Names.label(status), count.longValue()));
                json.writeEndObject().writeArrayPropertyStart("deferred");
                summary.deferred().forEach(json::writeString);
                json.writeEndArray().writeObjectPropertyStart("recommendations");
                for (Recommendation.Status status : Recommendation.Status.values()) {
                    json.writeNumberProperty(Names.label(status), summary.count(status));
                }
                json.writeEndObject()
                        .writeNumberProperty("factors_changed", summary.factorsChanged())
                        .writeStringProperty(
                                "current_factors_date", summary.factorsDate().toString());
            }
            json.writeEndObject().writeRaw('\n');
        }
        return bytes.toByteArray();
    }

    private String metrics(@Nullable RunSummary summary, int exitCode) {
        PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        gauge("run.exit.code", "The last run's exit code", exitCode).register(registry);
        gauge("run.finished.timestamp.seconds", "When the last run ended", (double) finished.getEpochSecond())
                .register(registry);
        gauge("run.duration.seconds", "How long the last run took", seconds()).register(registry);
        stepSeconds.forEach((step, seconds) -> gauge("step.duration.seconds", "How long each step took", seconds)
                .tag("step", step)
                .register(registry));
        if (summary != null) {
            summary.files()
                    .forEach((status, count) -> gauge("files", "Files stored by the last run", count.doubleValue())
                            .tag("status", Names.label(status))
                            .register(registry));
            for (Recommendation.Status status : Recommendation.Status.values()) {
                gauge("recommendations", "Recommendations in the last report", (double) summary.count(status))
                        .tag("status", Names.label(status))
                        .register(registry);
            }
            gauge(
                            "files.deferred",
                            "Files left for the next run",
                            summary.deferred().size())
                    .register(registry);
            gauge("factors.changed", "Tails whose factor changed", summary.factorsChanged())
                    .register(registry);
        }
        return registry.scrape();
    }

    private static Gauge.Builder<Supplier<Double>> gauge(String name, String help, double value) {
        return Gauge.builder("dragwatch." + name, () -> value).description(help);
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

    private double seconds() {
        return Duration.between(started, finished).toMillis() / 1000.0;
    }
}

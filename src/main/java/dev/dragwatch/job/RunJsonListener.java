package dev.dragwatch.job;

import dev.dragwatch.home.Home;
import dev.dragwatch.home.Version;
import dev.dragwatch.input.Names;
import dev.dragwatch.report.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.batch.core.job.JobExecution;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultPrettyPrinter;

/** Writes run.json. */
record RunJsonListener(Home home, RunRequest request) implements Epilogue {
    @Override
    public void after(JobExecution execution) throws IOException {
        RunRecord run = RunRecord.of(execution, request);
        AtomicFile.write(home.reports(run.date()).resolve("run.json"), json(run));
    }

    private byte[] json(RunRecord run) {
        RunSummary summary = run.summary();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Streamed, since starting Jackson's mapper would add a tenth to an empty night.
        ObjectWriteContext indented = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new DefaultPrettyPrinter();
            }
        };
        try (JsonGenerator json = new JsonFactory().createGenerator(indented, bytes)) {
            json.writeStartObject()
                    .writeStringProperty("date", run.date().toString())
                    .writeStringProperty("status", summary == null ? "failed" : "completed")
                    .writeNumberProperty("exit_code", run.exitCode())
                    .writeStringProperty("version", Version.CURRENT)
                    .writeStringProperty("settings_id", home.settingsId())
                    .writeStringProperty("machine", machine())
                    .writeStringProperty("started_utc", run.started().toString())
                    .writeStringProperty("finished_utc", run.finished().toString())
                    .writeNumberProperty("seconds", run.seconds())
                    .writeObjectPropertyStart("step_seconds");
            run.stepSeconds().forEach(json::writeNumberProperty);
            json.writeEndObject();
            if (summary != null) {
                json.writeObjectPropertyStart("files");
                summary.files().forEach((status, n) -> json.writeNumberProperty(Names.label(status), (long) n));
                json.writeEndObject();
                texts(json, "deferred", summary.deferred());
                texts(json, "skipped_rows", summary.skippedRows());
                texts(json, "warnings", summary.warnings());
                json.writeObjectPropertyStart("recommendations");
                summary.recommendations().forEach((status, n) -> json.writeNumberProperty(Names.label(status), n));
                json.writeEndObject().writeNumberProperty("factors_changed", summary.factorsChanged());
                json.writeStringProperty(
                        "current_factors_date", summary.factorsDate().toString());
                texts(json, "factors_held", summary.held());
                json.writeBooleanProperty(
                        "factors_relative", !summary.relative().isEmpty());
                texts(json, "types_without_anchor", summary.relative());
                json.writeNumberProperty("unmatched_load_sheets", summary.unmatched());
            }
            json.writeEndObject().writeRaw('\n');
        }
        return bytes.toByteArray();
    }

    private static void texts(JsonGenerator json, String name, List<String> texts) {
        json.writeArrayPropertyStart(name);
        texts.forEach(json::writeString);
        json.writeEndArray();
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

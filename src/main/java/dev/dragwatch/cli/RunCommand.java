package dev.dragwatch.cli;

import dev.dragwatch.job.RunRequest;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "The nightly job: reads new files, judges each tail, and writes the reports and factors.")
final class RunCommand extends HomeCommand {
    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The business date. Default: today in UTC.")
    @Nullable
    LocalDate date;

    @Option(
            names = "--publish",
            description =
                    "Make this date's factors the current ones, even after a run for a later date, or with an empty fleet or a history that has lost flights.")
    boolean publish;

    @Override
    public Integer call() throws IOException {
        return new JobRunner(this).run(home(), date, new RunRequest(null, publish, Instant.now()));
    }
}

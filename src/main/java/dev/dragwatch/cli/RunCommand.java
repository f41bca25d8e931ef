package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.cli.common.JobRunner;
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
                    "Replace the factor file even where a run would leave it alone: after a run for a later date, for a date after tomorrow, with an empty fleet, or with a history that has lost flights.")
    boolean publish;

    @Override
    public Integer call() throws IOException {
        JobRunner runner = new JobRunner(this);
        try {
            return runner.run(home(), date, new RunRequest(null, publish, Instant.now()));
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            runner.tellOf(failure, folder, date);
            throw failure;
        }
    }
}

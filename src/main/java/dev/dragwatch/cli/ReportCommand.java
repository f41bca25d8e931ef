package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.job.Reporting;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description =
                "Writes a date's reports and the web report again from the database, or any tail's PDF. Reads no recording and publishes nothing.")
final class ReportCommand extends HomeCommand {
    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description = "The business date. Default: the latest that has run.")
    @Nullable
    LocalDate date;

    @Option(names = "--tail", paramLabel = "TAIL", description = "Only this tail's PDF. May be repeated.")
    List<String> tails = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Reporting.rewrite(home(), date, tails, display()).forEach(path -> say("Wrote " + path));
        return ExitCodes.DONE;
    }
}

package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.cli.common.JobRunner;
import dev.dragwatch.history.Selection;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.RunRequest;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "reprocess",
        description = "Runs the job, and estimates chosen flights again with the present settings.")
final class ReprocessCommand extends HomeCommand {
    @Option(names = "--tail", paramLabel = "TAIL", description = "A tail's flights. May be repeated.")
    List<String> tails = new ArrayList<>();

    @Option(names = "--from", paramLabel = "YYYY-MM-DD", description = "Flights that began on or after this day.")
    @Nullable
    LocalDate from;

    @Option(names = "--to", paramLabel = "YYYY-MM-DD", description = "Flights that began on or before this day.")
    @Nullable
    LocalDate to;

    @Option(names = "--all", description = "Every flight.")
    boolean all;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description = "The business date to report under. Default: today in UTC.")
    @Nullable
    LocalDate date;

    @Override
    public Integer call() throws IOException {
        if (all == (!tails.isEmpty() || from != null || to != null)) {
            throw new ConfigurationException("Choose flights with --tail, --from and --to, or give --all alone.");
        }
        if (from != null && to != null && from.isAfter(to)) {
            throw new ConfigurationException("--from is after --to. Swap them.");
        }
        Home loaded = home();
        Set<String> keys = tails.stream()
                .flatMap(tail -> loaded.aircraft(tail).keys().stream())
                .collect(Collectors.toSet());
        return new JobRunner(this)
                .run(loaded, date, new RunRequest(new Selection(keys, from, to), false, Instant.now()));
    }
}

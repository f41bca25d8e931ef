package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.history.audit.ExplanationAudit;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.report.tables.FactorExplanation;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description =
                "Prints the parts that add up to a tail's published fuel factor, as they were stored on that date.")
final class ExplainCommand extends HomeCommand {
    @Parameters(paramLabel = "TAIL", description = "In any case, with or without hyphens.")
    String tail;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description = "The business date. Default: that of the current factors.")
    @Nullable
    LocalDate date;

    @Option(names = "--flights", description = "Also list every flight behind it, with its corrections and its weight.")
    boolean flights;

    @Option(names = "--csv", description = "Print only the parts as CSV, or with --flights only the flights.")
    boolean csv;

    @Override
    public Integer call() throws IOException {
        Home loaded = home();
        List<String> keys = loaded.fleet().keys(tail);
        try (Database database = loaded.openDatabase()) {
            LocalDate day = Optional.ofNullable(date)
                    .or(new FactorAudit(database)::currentDate)
                    .orElseThrow(() -> new ConfigurationException(
                            "The job has not run in this home yet. Start it with 'dragwatch run'."));
            FactorExplanation explanation = FactorExplanation.read(database, keys, day)
                    .orElseThrow(() -> new ConfigurationException("No factor had been published for "
                            + loaded.aircraft(tail).tail() + " by " + day
                            + ". 'dragwatch history TAIL --factors' lists those that were."));
            if (!(csv && flights)) {
                out().print(csv ? explanation.csv() : explanation.text());
            }
            if (flights) {
                ExplanationAudit.Stored stored = explanation.stored();
                out().print(FactorExplanation.flights(
                        stored == null ? List.of() : new ExplanationAudit(database).flights(stored, keys), csv));
            }
        }
        return ExitCodes.DONE;
    }
}

package dev.dragwatch.cli;

import dev.dragwatch.cli.common.HomeCommand;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.history.audit.RecommendationAudit;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.ExitCodes;
import dev.dragwatch.report.tables.HistoryListing;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "history",
        description = "Lists a tail's stored flights, published fuel factors or recommendations, as a table or CSV.")
final class HistoryCommand extends HomeCommand {
    @Parameters(paramLabel = "TAIL", description = "In any case, with or without hyphens.")
    String tail;

    @Option(names = "--factors", description = "List each factor that went to the fuel system, with its evidence.")
    boolean factors;

    @Option(names = "--recommendations", description = "List each state in which a recommendation was published.")
    boolean recommendations;

    @Option(names = "--csv", description = "Print CSV, with every column.")
    boolean csv;

    @Option(names = "--from", paramLabel = "YYYY-MM-DD", description = "The first day to list.")
    LocalDate from = LocalDate.MIN;

    @Option(names = "--to", paramLabel = "YYYY-MM-DD", description = "The last day to list.")
    LocalDate to = LocalDate.MAX;

    @Override
    public Integer call() throws IOException {
        if (from.isAfter(to)) {
            throw new ConfigurationException("--from " + from + " is after --to " + to + ". Swap them.");
        }
        if (factors && recommendations) {
            throw new ConfigurationException("Give --factors or --recommendations, and not both.");
        }
        Home loaded = home();
        List<String> keys = loaded.fleet().keys(tail);
        HistoryListing history;
        try (Database database = loaded.openDatabase()) {
            history = new HistoryListing(
                    new FlightHistory(database).ofTail(keys),
                    new FactorAudit(database).ofTail(keys),
                    new RecommendationAudit(database).ofTail(keys));
        }
        // An aircraft that has left the fleet keeps its history, so only a tail without any must be in fleet.csv.
        if (history.flights().isEmpty() && history.factors().isEmpty()) {
            loaded.aircraft(tail);
        }
        HistoryListing chosen = history.between(from, to);
        out().print(
                        factors
                                ? chosen.listFactors(csv)
                                : recommendations ? chosen.listRecommendations(csv) : chosen.listFlights(csv));
        return ExitCodes.DONE;
    }
}

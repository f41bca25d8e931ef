package dev.dragwatch.job.publication;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.RunRequest;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.report.LiveFactors;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.text.Numbers;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps a live factor file from being replaced by one that rests on less, unless {@code --publish} says to. */
public record PublicationChecks(Home home, RunRequest request) {
    /** Before the run, which would otherwise reject every file for its unknown tail. */
    public void requireAFleet(LocalDate date) throws IOException {
        int live = request.publish() || !home.fleet().aircraft().isEmpty()
                ? 0
                : LiveFactors.read(home.reports(), date).size();
        if (live > 0) {
            throw new ConfigurationException(
                    home.root().resolve(Home.CONFIG).resolve("fleet.csv") + " lists no aircraft, but "
                            + LiveFactors.file(home.reports()) + " has factors for " + Numbers.count(live, "tail")
                            + ", and is left as it is. Put the fleet back, or run with --publish to empty the file.");
        }
    }

    /**
     * Blank for a run that publishes. A mistyped year must not become the current date, and a scheduler east of Greenwich may be a day ahead.
     *
     * @param current the date of the live file, or null before the first
     */
    public String whyLeftAlone(LocalDate date, @Nullable LocalDate current) {
        LocalDate tomorrow =
                LocalDate.ofInstant(request.received(), ZoneOffset.UTC).plusDays(1);
        String stay = "The factors in this report were not published tonight. "
                + (current == null
                        ? "There is no " + ReportFiles.FACTORS + " yet"
                        : "The current factors stay those of " + current)
                + ", because ";
        if (request.publish()) {
            return "";
        }
        if (date.isAfter(tomorrow)) {
            return stay + date
                    + " is in the future. Run again with the right date, or with --publish if this one is meant.";
        }
        return current == null || !current.isAfter(date)
                ? ""
                : stay + ReportFiles.FACTORS + " was published for that later date"
                        + (current.isAfter(tomorrow) ? ", which is in the future" : "")
                        + ". If that date was a mistake, run again with --publish.";
    }

    public void requireTheHistory(Database database, List<TypeVerdict> verdicts, LocalDate date) throws IOException {
        Map<String, Integer> counted = verdicts.stream()
                .flatMap(type -> type.tails().stream())
                .collect(Collectors.toMap(tail -> Fleet.key(tail.tail()), TailVerdict::flights));
        for (FactorAudit.Entry live :
                request.publish() ? List.<FactorAudit.Entry>of() : LiveFactors.read(home.reports(), date)) {
            int flights = live.factor().flights();
            // Fewer may count after a reprocessing, but no reading is ever deleted.
            long stored = counted.getOrDefault(Fleet.key(live.tail()), 0) >= flights
                    ? flights
                    : new FlightHistory(database).readings(home.fleet().keys(live.tail()));
            if (stored < flights && home.fleet().find(live.tail()).isPresent()) {
                throw new ConfigurationException(
                        LiveFactors.file(home.reports()) + " is left as it is: its factor for " + live.tail()
                                + " rests on " + Numbers.count(flights, "flight") + ", and the database has "
                                + stored
                                + ". Restore a backup, or put the recordings back in the inbox. To publish from what is left, run with --publish.");
            }
        }
    }
}

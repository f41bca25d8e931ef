package dev.dragwatch.job.publication;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.FactorAudit;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.RunRequest;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.report.LiveFactors;
import dev.dragwatch.report.text.Numbers;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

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
            if (stored < flights) {
                throw new ConfigurationException(
                        LiveFactors.file(home.reports()) + " is left as it is: its factor for " + live.tail()
                                + " rests on " + Numbers.count(flights, "flight") + ", and the database has "
                                + stored
                                + ". Restore a backup, or put the recordings back in the inbox. To publish from what is left, run with --publish.");
            }
        }
    }
}

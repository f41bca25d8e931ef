package dev.dragwatch.job;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.report.LiveFactors;
import dev.dragwatch.report.text.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Keeps a live factor file from being replaced by one that rests on less, unless {@code --publish} says to. */
record PublicationChecks(Home home, RunRequest request) {
    /** Before the run, which would otherwise reject every file for its unknown tail. */
    void requireAFleet() throws IOException {
        int live = request.publish() || !home.fleet().aircraft().isEmpty()
                ? 0
                : LiveFactors.flightsByTail(home.reports()).size();
        if (live > 0) {
            throw new ConfigurationException(
                    home.root().resolve(Home.CONFIG).resolve("fleet.csv") + " lists no aircraft, but "
                            + LiveFactors.file(home.reports()) + " has factors for " + Numbers.count(live, "tail")
                            + ", and is left as it is. Put the fleet back, or run with --publish to empty the file.");
        }
    }

    void requireTheHistory(Database database, List<TypeVerdict> verdicts) throws IOException {
        Map<String, Integer> counted = verdicts.stream()
                .flatMap(type -> type.tails().stream())
                .collect(Collectors.toMap(tail -> Fleet.key(tail.tail()), TailVerdict::flights));
        for (Map.Entry<String, Integer> live : (request.publish()
                        ? Map.<String, Integer>of()
                        : LiveFactors.flightsByTail(home.reports()))
                .entrySet()) {
            // Fewer may count after a reprocessing, but no reading is ever deleted.
            long stored = counted.getOrDefault(Fleet.key(live.getKey()), 0) >= live.getValue()
                    ? live.getValue()
                    : new FlightHistory(database).readings(home.fleet().keys(live.getKey()));
            if (stored < live.getValue()) {
                throw new ConfigurationException(
                        LiveFactors.file(home.reports()) + " is left as it is: its factor for " + live.getKey()
                                + " rests on " + Numbers.count(live.getValue(), "flight") + ", and the database has "
                                + stored
                                + ". Restore a backup, or put the recordings back in the inbox. To publish from what is left, run with --publish.");
            }
        }
    }
}

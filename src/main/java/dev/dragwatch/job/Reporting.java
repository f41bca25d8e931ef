package dev.dragwatch.job;

import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.history.Duplicates;
import dev.dragwatch.history.FactorAudit;
import dev.dragwatch.history.FlightCoefficients;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.LoadSheets;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.monitor.GuardedVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.NightReports;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a date's reports from the database. */
public final class Reporting {

    private static final int MOST_NAMED = 20;

    private Reporting() {}

    /** Writes a date's reports again, or just some tails' PDFs. It publishes nothing, and gives what it wrote. */
    public static List<Path> rewrite(Home home, @Nullable LocalDate date, List<String> tails, Progress.Display display)
            throws IOException {
        List<Aircraft> chosen = tails.stream().map(home::aircraft).toList();
        try (Database database = home.openDatabase()) {
            LocalDate day = Optional.ofNullable(date)
                    .or(new FactorAudit(database)::currentDate)
                    .orElseThrow(() -> new ConfigurationException(
                            "The job has not run in this home yet. Start it with 'dragwatch run'."));
            // An unfinished run may have stored flights that the checkpoints do not know of.
            new Duplicates(database).settle();
            Night night = night(home, database, day, Verdicts.on(day, home, database, display), List.of(), List.of());
            NightReports reports = new NightReports(home.settings().reports());
            if (chosen.isEmpty()) {
                reports.write(night, home.reports(day));
                return List.of(home.reports(day));
            }
            List<Path> written = new ArrayList<>();
            for (Aircraft aircraft : chosen) {
                written.add(reports.writeTail(
                        night, aircraft.tail(), home.reports(day).resolve("tails")));
            }
            return written;
        }
    }

    static Night night(
            Home home,
            Database database,
            LocalDate date,
            List<GuardedVerdict> guarded,
            List<String> deferred,
            List<String> skippedSheets) {
        List<TypeVerdict> verdicts =
                guarded.stream().map(GuardedVerdict::verdict).toList();
        FlightHistory history = new FlightHistory(database);
        List<FlightCoefficients> recent = verdicts.stream()
                .map(TypeVerdict::designator)
                .distinct()
                .flatMap(designator -> history.coefficients(designator, date, Night.STATISTICS_FLIGHTS).stream())
                .toList();
        return new Night(
                date,
                home.fleet(),
                home.events(),
                verdicts,
                new FactorAudit(database).changes(date, verdicts),
                history.readOn(date),
                recent,
                deferred,
                Stream.concat(firstFew(home.skippedRows()).stream(), skippedSheets.stream())
                        .map(home::within)
                        .toList(),
                new LoadSheets(database).unmatched(date));
    }

    /** A file in the wrong unit has as many bad rows as it has rows. */
    public static List<String> firstFew(List<String> skipped) {
        return skipped.size() <= MOST_NAMED
                ? skipped
                : Stream.concat(
                                skipped.stream().limit(MOST_NAMED),
                                Stream.of("And " + (skipped.size() - MOST_NAMED)
                                        + " more rows. They are named once these are mended."))
                        .toList();
    }
}

package dev.dragwatch.job;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Register;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.UnlistedTailException;
import dev.dragwatch.history.Duplicates;
import dev.dragwatch.history.FlightCoefficients;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.LoadSheets;
import dev.dragwatch.history.audit.ChartedHistory;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.history.audit.RecommendationAudit;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.Version;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.job.judging.Verdicts;
import dev.dragwatch.job.publication.Publication;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.FleetPerformance;
import dev.dragwatch.report.FormerRecommendations;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.NightReports;
import dev.dragwatch.report.ReportFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a date's reports from the database. */
public final class Reporting {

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
            Night night = night(
                    home,
                    database,
                    day,
                    Verdicts.on(day, home, database, display),
                    Publication.asAudited(home, database, day),
                    false,
                    "",
                    List.of(),
                    List.of());
            NightReports reports = new NightReports(
                    home.settings().reports(), home.settings().factors().warnWithoutAnchor());
            if (chosen.isEmpty()) {
                NightReports.PageWriter pages = reports.write(night, home.reports(day));
                return Stream.concat(Stream.of(home.reports(day)), writePages(home, database, day, pages).stream())
                        .toList();
            }
            List<Path> written = new ArrayList<>();
            for (Aircraft aircraft : chosen) {
                written.add(reports.writeTail(
                        night, aircraft.tail(), home.reports(day).resolve("tails")));
            }
            return written;
        }
    }

    /** Replaces the web report, and gives its first page. It leaves that of the current factors alone for an earlier date's, which would pass for today's. */
    static Optional<Path> writePages(Home home, Database database, LocalDate date, NightReports.PageWriter pages)
            throws IOException {
        Path index = home.reports().resolve(ReportFiles.INDEX);
        if (Files.exists(index)
                && new FactorAudit(database)
                        .currentDate()
                        .filter(date::isBefore)
                        .isPresent()) {
            return Optional.empty();
        }
        pages.write(
                new ChartedHistory(database, home.fleet(), date),
                new RecommendationAudit(database).published(date),
                home.reports());
        return Optional.of(index);
    }

    /** Stores the ids that it gives, and with {@code publishing} every change of a recommendation. */
    static Night night(
            Home home,
            Database database,
            LocalDate date,
            List<TypeVerdict> proposed,
            Publication publication,
            boolean publishing,
            String leftAlone,
            List<String> deferred,
            List<String> skippedSheets)
            throws IOException {
        FlightHistory history = new FlightHistory(database);
        FactorAudit factors = new FactorAudit(database);
        RecommendationAudit audit = new RecommendationAudit(database);
        List<ConfigurationException> skipped = new ArrayList<>(home.skippedRows());
        // The rows of an aircraft that has left the fleet are no mistakes.
        Set<String> former = skipped.isEmpty() ? Set.of() : factors.tails();
        skipped.removeIf(row ->
                row instanceof UnlistedTailException unlisted && former.contains(FactorAudit.keyOf(unlisted.tail())));
        if (audit.isEmpty()) {
            audit.add(FormerRecommendations.read(
                    home.reports(), factors.currentDate(), home.settings().text(), skipped::add));
        }
        Register register = audit.open(new Register.Occasion(
                date,
                home.fleet(),
                home.events(),
                home.items(),
                Version.CURRENT
                        + FleetPerformance.SNAPSHOT_VERSION
                        + home.settings().detection(),
                publishing));
        List<TypeVerdict> verdicts = publication.gate(proposed).stream()
                .map(type -> type.with(type.tails().stream()
                        .map(tail -> tail.with(
                                register.reconcile(home.aircraft(tail.tail()), tail.recommendations(), tail.rising()),
                                tail.factor()))
                        .toList()))
                .toList();
        List<Recommendation> departed = register.departed();
        audit.add(register.changes());
        List<FlightCoefficients> recent = verdicts.stream()
                .map(TypeVerdict::designator)
                .distinct()
                .flatMap(designator -> history.coefficients(designator, date, Night.STATISTICS_FLIGHTS).stream())
                .toList();
        return new Night(
                date,
                home.fleet(),
                home.events(),
                home.items(),
                home.decisions(),
                verdicts,
                publication.plans(),
                publication.changes(),
                leftAlone,
                history.readOn(date),
                recent,
                deferred,
                Stream.concat(
                                FirstFew.of(skipped.stream().map(row -> String.valueOf(row.getMessage()))).stream(),
                                skippedSheets.stream())
                        .map(home::within)
                        .toList(),
                NightWarnings.of(home, database, date, publication.warnings()),
                new LoadSheets(database).unmatched(date),
                departed,
                tail -> factors.ofTail(home.fleet().keys(tail)),
                home.settings().costs(),
                home.isSimulated());
    }
}

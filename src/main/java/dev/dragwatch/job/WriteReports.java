package dev.dragwatch.job;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.history.FactorAudit;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.Selection;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.inbox.FindNewFiles;
import dev.dragwatch.job.inbox.MatchLoadSheets;
import dev.dragwatch.monitor.GuardedVerdict;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.NightReports;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/** Writes the date's reports, publishes the factors, and leaves the run's summary in the execution context. */
record WriteReports(Home home, Database database, RunRequest request, Progress.Display display)
        implements DatedTasklet {
    private static final int REJECTIONS_SHOWN = 5;

    @Override
    public void run(LocalDate date, ExecutionContext context) throws IOException {
        WorkList work = new WorkList(database);
        List<String> deferred = Stream.concat(
                        work.deferred().stream(), DatedTasklet.texts(context, FindNewFiles.UNREADABLE).stream())
                .toList();
        // Each type's checkpoint of this date is what the step before has left.
        List<GuardedVerdict> guarded = Verdicts.on(date, home, database, display);

        FactorAudit audit = new FactorAudit(database);
        LocalDate factorsDate = audit.currentDate()
                .filter(current -> current.isAfter(date) && !request.publish())
                .orElse(date);
        if (factorsDate.equals(date)) {
            new PublicationChecks(home, request)
                    .requireTheHistory(
                            database,
                            guarded.stream().map(GuardedVerdict::verdict).toList());
        }
        database.checkLock();
        Night night = Reporting.night(
                home,
                database,
                date,
                guarded,
                factorsDate.equals(date),
                deferred,
                Stream.of(FindNewFiles.UNSTORABLE, MatchLoadSheets.SKIPPED)
                        .flatMap(key -> DatedTasklet.texts(context, key).stream())
                        .toList());
        NightReports reports = new NightReports(home.settings().reports());
        reports.write(night, home.reports(date));
        if (factorsDate.equals(date)) {
            database.checkLock();
            // The audit comes before the file, so the fuel system never holds a factor that the audit lacks.
            audit.publish(date, guarded);
            reports.publish(night, home.reports());
        }
        Selection selection = request.reprocess();
        new RunSummary(
                        date,
                        work.totals(),
                        work.rejections(REJECTIONS_SHOWN),
                        deferred,
                        selection == null ? 0 : new FlightHistory(database).leftOut(selection),
                        selection == null
                                && work.formerSettings()
                                        .filter(home::changesResultsOf)
                                        .isPresent(),
                        night.recommendations().stream()
                                .collect(Collectors.groupingBy(Recommendation::status, Collectors.counting())),
                        night.changes().size(),
                        factorsDate,
                        night.held().stream().map(TailVerdict::tail).toList(),
                        night.relative(),
                        night.skippedRows(),
                        night.warnings(),
                        night.unmatched().size())
                .putIn(context);
    }
}

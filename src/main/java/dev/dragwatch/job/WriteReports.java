package dev.dragwatch.job;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.factors.FactorChange;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.Selection;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.inbox.FindNewFiles;
import dev.dragwatch.job.inbox.MatchLoadSheets;
import dev.dragwatch.job.judging.Verdicts;
import dev.dragwatch.job.mail.Bulletin;
import dev.dragwatch.job.publication.Publication;
import dev.dragwatch.job.publication.PublicationChecks;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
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
        FindNewFiles.PassedOver passedOver = JobContexts.get(context, FindNewFiles.PassedOver.class);
        List<String> deferred = Stream.concat(work.deferred().stream(), passedOver.unreadable().stream())
                .toList();
        // Each type's checkpoint of this date is what the step before has left.
        List<TypeVerdict> proposed = Verdicts.on(date, home, database, display);
        LocalDate current = new FactorAudit(database).currentDate().orElse(null);
        String leftAlone = new PublicationChecks(home, request).whyLeftAlone(date, current);
        boolean publishing = leftAlone.isEmpty();
        if (publishing) {
            new PublicationChecks(home, request).requireTheHistory(database, proposed, date);
        }
        Publication publication =
                publishing ? Publication.ofLiveFile(home, database, date) : Publication.asAudited(home, database, date);
        database.checkLock();
        Night night = Reporting.night(
                home,
                database,
                date,
                proposed,
                publication,
                publishing,
                leftAlone,
                deferred,
                Stream.concat(
                                passedOver.unstorable().stream(),
                                JobContexts.get(context, MatchLoadSheets.SkippedSheets.class).lines().stream())
                        .toList());
        NightReports reports = new NightReports(
                home.settings().reports(), home.settings().factors().warnWithoutAnchor());
        NightReports.PageWriter pages = reports.write(night, home.reports(date));
        if (publishing) {
            database.checkLock();
            // The audit comes before the file, so the fuel system never holds a factor that the audit lacks.
            publication.record(night);
            reports.publish(night, home.reports());
        }
        Reporting.writePages(home, database, date, pages);
        Selection selection = request.reprocess();
        JobContexts.put(
                context,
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
                        publishing ? night.changes().size() : 0,
                        publishing,
                        publishing ? date : current,
                        night.held().stream().map(TailVerdict::tail).toList(),
                        night.relative(),
                        night.skippedRows(),
                        Stream.of(
                                        night.lowOverrides().stream()
                                                .map(tail -> tail.tail() + ": "
                                                        + tail.factor().warning()),
                                        FirstFew.of(
                                                night.doubtfulRises().stream().map(FactorChange::doubt))
                                                .stream(),
                                        night.warnings().stream(),
                                        publishing ? Stream.<String>empty() : Stream.of(leftAlone))
                                .flatMap(lines -> lines)
                                .toList(),
                        night.unmatched().size(),
                        home.settings().notify_().isOn()
                                ? Bulletin.of(
                                        night,
                                        work.totals().getOrDefault(FlightStatus.REJECTED, 0L),
                                        work.rejections(REJECTIONS_SHOWN))
                                : List.of()));
    }
}

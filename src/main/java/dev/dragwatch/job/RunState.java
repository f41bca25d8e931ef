package dev.dragwatch.job;

import dev.dragwatch.history.Duplicates;
import dev.dragwatch.history.FactorAudit;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.ResultWriter;
import dev.dragwatch.history.Selection;
import dev.dragwatch.history.SettledListings;
import dev.dragwatch.history.WorkList;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.ClusterSettings;
import dev.dragwatch.home.Home;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.NightReports;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/** What the steps of one run do, in their order, and what they hand on to each other. */
final class RunState {
    private static final int REJECTIONS_SHOWN = 5;
    private static final int LARGEST_LOCAL_PARTITION = 2000;
    private static final int SMALLEST_LOCAL_PARTITION = 4;

    /** Partitions for each thread, so that none sits idle for long at the end. */
    private static final int PARTITIONS_PER_THREAD = 4;

    /** The manager polls every partition's state, so an archive gets larger partitions and not more. */
    private static final int MOST_REMOTE_PARTITIONS = 1000;

    private final Home home;
    private final Database database;
    private final RunRequest request;
    private final Progress.Display display;
    private final WorkList work;
    private final InboxScan scan;
    private final ChangedListings listings;
    private final String settingsId;
    private final AtomicLong stored = new AtomicLong();

    private @Nullable Progress progress;
    private List<TypeVerdict> verdicts = List.of();
    private @Nullable RunSummary summary;

    RunState(Home home, Database database, RunRequest request, Progress.Display display) {
        this.home = home;
        this.database = database;
        this.request = request;
        this.display = display;
        work = new WorkList(database);
        scan = new InboxScan(home.inbox(), home.settings().inbox().ignore());
        settingsId = home.settingsId();
        listings = new ChangedListings(scan, new SettledListings(database), settingsId, request.reprocess() != null);
    }

    Home home() {
        return home;
    }

    ChangedListings listings() {
        return listings;
    }

    void begin() {
        new ResultWriter(database).recordSettings(settingsId, home.resultSettings());
        work.begin(request.date());
    }

    void offer(ChangedListings.Listing listing) {
        if (!work.offer(listing.files(), settingsId, home.fleet(), request.reprocess())) {
            listings.settle(listing);
        }
    }

    Map<String, ExecutionContext> partition() {
        listings.save();
        long waiting = work.waiting();
        ClusterSettings cluster = home.settings().cluster();
        if (cluster.broker() != ClusterSettings.Broker.NONE) {
            progress = display.show("Files read by workers", waiting, () -> waiting - work.waiting());
            return PartitionStep.partitions(
                    work.ranges((int) Math.max(cluster.partitionFiles(), (waiting - 1) / MOST_REMOTE_PARTITIONS + 1)),
                    settingsId);
        }
        progress = display.show("Reading files", waiting, stored::get);
        long size =
                (waiting - 1) / ((long) PARTITIONS_PER_THREAD * home.settings().threadsHere()) + 1;
        return PartitionStep.partitions(
                work.ranges((int) Math.max(SMALLEST_LOCAL_PARTITION, Math.min(LARGEST_LOCAL_PARTITION, size))),
                settingsId);
    }

    void countStored(int files) {
        stored.addAndGet(files);
    }

    void endProgress() {
        if (progress != null) {
            progress.close();
            progress = null;
        }
    }

    void settle() {
        endProgress();
        new Duplicates(database).settle();
    }

    void judge() {
        verdicts = Verdicts.on(request.date(), home, database, display);
    }

    /** The audit comes before the file, so the fuel system never holds a factor that the audit lacks. */
    void report() throws IOException {
        LocalDate date = request.date();
        List<String> deferred = Stream.concat(work.deferred().stream(), scan.unreadable().stream())
                .toList();
        Night night = Reporting.night(home, database, date, verdicts, deferred);
        NightReports reports = new NightReports(home.settings().reports());
        database.checkLock();
        reports.write(night, home.reports(date));
        FactorAudit audit = new FactorAudit(database);
        LocalDate factorsDate = audit.currentDate()
                .filter(current -> current.isAfter(date) && !request.publish())
                .orElse(date);
        if (factorsDate.equals(date)) {
            database.checkLock();
            audit.publish(date, verdicts);
            reports.publish(night, home.reports());
        }
        Selection selection = request.reprocess();
        summary = new RunSummary(
                date,
                work.totals(),
                work.rejections(REJECTIONS_SHOWN),
                deferred,
                selection == null ? 0 : new FlightHistory(database).leftOut(selection),
                selection == null
                        && work.formerSettings().filter(home::changesResultsOf).isPresent(),
                verdicts.stream()
                        .flatMap(verdict -> verdict.recommendations().stream())
                        .toList(),
                night.changes().size(),
                factorsDate);
    }

    RunSummary summary() {
        return Objects.requireNonNull(summary);
    }

    void complete() {
        work.complete(request.date(), settingsId);
    }
}

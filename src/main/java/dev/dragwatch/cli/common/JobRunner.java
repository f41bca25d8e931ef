package dev.dragwatch.cli.common;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.history.store.HomeBusyException;
import dev.dragwatch.home.Home;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.job.NightlyRun;
import dev.dragwatch.job.RunRequest;
import dev.dragwatch.job.RunSummary;
import dev.dragwatch.job.mail.Bulletin;
import dev.dragwatch.job.mail.Notifier;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs the job for a command, and closes with its summary. */
public record JobRunner(Subcommand command) {

    /** Without a date, today in UTC. */
    public int run(Home home, @Nullable LocalDate date, RunRequest request) throws IOException {
        RunSummary summary = NightlyRun.run(home, orToday(date), request, command.display());
        Optional<String> unsent = new Notifier(home.root(), home.settings())
                .tell(
                        summary.date(),
                        summary.bulletins(),
                        home.reports(summary.date()).resolve(ReportFiles.FLEET));
        String statuses = Arrays.stream(FlightStatus.values())
                .filter(status -> summary.count(status) > 0)
                .map(status -> summary.count(status) + " " + Names.label(status))
                .collect(Collectors.joining(", "));
        command.say(summary.date() + ": "
                + (summary.total() == 0
                        ? "no new files."
                        : counted(summary.total(), "file") + " read: " + statuses + "."));
        summary.rejections().forEach(rejection -> command.say("  Rejected " + rejection));
        if (summary.count(FlightStatus.REJECTED) > summary.rejections().size()) {
            command.say("  The other rejections are in flights.csv.");
        }
        summary.skippedRows().forEach(row -> command.say("  Skipped " + row));
        summary.warnings().forEach(row -> command.say("  Warning: " + row));
        unsent.ifPresent(warning -> command.say("  Warning: " + warning));
        if (summary.unmatched() > 0) {
            command.say("Load sheets and flights that found no match: " + summary.unmatched() + ", listed in "
                    + ReportFiles.UNMATCHED + ".");
        }
        if (!summary.deferred().isEmpty()) {
            command.say("Left for the next run, as still changing or not readable: "
                    + summary.deferred().get(0)
                    + (summary.deferred().size() > 1
                            ? " and " + (summary.deferred().size() - 1) + " more, listed in run.json."
                            : ""));
        }
        if (summary.notReprocessed() > 0) {
            command.say("Not reprocessed, because their files have left the inbox: "
                    + counted(summary.notReprocessed(), "flight") + ". The old results stand.");
        }
        if (summary.settingsChanged()) {
            command.say(
                    "Settings that estimates depend on have changed, and older flights keep their results. A change may look like a fault until 'dragwatch reprocess' has run.");
        }
        command.say("Recommendations: " + summary.count(Recommendation.Status.OPEN) + " open, "
                + summary.count(Recommendation.Status.VERIFYING) + " verifying, "
                + summary.count(Recommendation.Status.VERIFIED) + " verified. Factors changed: "
                + summary.factorsChanged() + ".");
        if (!summary.held().isEmpty()) {
            command.say("Factors held for a decision: " + String.join(", ", summary.held())
                    + ". Page one of fleet.pdf says why.");
        }
        command.say("Reports: " + home.reports(summary.date()));
        if (!summary.relative().isEmpty()) {
            command.say(Phrases.relative(summary.relative()));
        }
        return summary.exitCode();
    }

    /** Tells people of a run that failed, as far as job.yaml can be read. A home that another run holds is no failure. */
    public void tellOf(Throwable failure, Path folder, @Nullable LocalDate date) {
        if (failure instanceof HomeBusyException) {
            return;
        }
        try {
            new Notifier(folder, Home.settings(folder))
                    .tell(orToday(date), List.of(Bulletin.failure(orToday(date), Failures.describe(failure))), null)
                    .ifPresent(warning -> command.say("Warning: " + warning));
        } catch (ConfigurationException unreadable) {
            failure.addSuppressed(unreadable);
        }
    }

    private static LocalDate orToday(@Nullable LocalDate date) {
        return date == null ? LocalDate.now(ZoneOffset.UTC) : date;
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}

package dev.dragwatch.job.mail;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.input.Fingerprint;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.PlanAlarm;
import dev.dragwatch.report.Terminal;
import dev.dragwatch.report.text.Numbers;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** One piece of news. {@code key} is the same whenever the same thing is found again, and has no spaces. */
public record Bulletin(String key, String text) {
    public Bulletin {
        text = Terminal.line(text).strip();
    }

    /** All that stands after a run, new or not. A run that leaves the live file alone has no findings or holds to tell of. */
    public static List<Bulletin> of(Night night, long rejected, List<String> firstRejections) {
        List<Bulletin> all = new ArrayList<>();
        boolean publishing = night.leftAlone().isEmpty();
        night.doubtfulRises()
                .forEach(rise -> all.add(
                        of("rise" + rise.tail() + night.date() + rise.current().biasPct(), rise.doubt())));
        if (publishing) {
            // Once a month, for as long as it lasts.
            PlanAlarm.of(night)
                    .forEach(alarm ->
                            all.add(of("plan" + alarm.subject() + YearMonth.from(night.date()), alarm.text())));
        } else {
            all.add(of("alone" + night.date() + night.leftAlone(), night.leftAlone()));
        }
        for (Agenda.Item item :
                publishing ? Agenda.of(night.date(), night.tails()).due() : List.<Agenda.Item>of()) {
            Recommendation finding = item.finding();
            LocalDate failed = finding.handling().failedRepair();
            if (failed != null) {
                all.add(of(
                        "repair" + finding.id() + failed,
                        "Failed repair: the work of " + failed + " did not end " + finding.id() + ". "
                                + finding.headline()));
            } else if (finding.status() == Recommendation.Status.OPEN) {
                all.add(of(
                        "finding" + finding.id(),
                        "Finding " + finding.id() + ", of " + Names.label(finding.priority()) + " priority. "
                                + finding.headline() + " First action: " + finding.action() + "."));
            }
        }
        for (TailVerdict tail : publishing ? night.held() : List.<TailVerdict>of()) {
            all.add(of(
                    "hold" + tail.tail() + tail.factor().effective(),
                    "The fuel factor of " + tail.tail() + " stays at "
                            + Phrases.factor(tail.factor().biasPct()) + ". "
                            + tail.factor().warning()));
        }
        if (rejected > 0) {
            all.add(of(
                    "rejected" + night.date() + rejected + firstRejections,
                    "The run for " + night.date() + " rejected " + Numbers.count(rejected, "file")
                            + ", listed in its flights.csv. " + String.join(" ", firstRejections)));
        }
        return all;
    }

    public static Bulletin failure(LocalDate date, String why) {
        return of("failure" + date + why, "The run for " + date + " failed. " + why);
    }

    private static Bulletin of(String identity, String text) {
        return new Bulletin(Fingerprint.of(identity), text);
    }
}

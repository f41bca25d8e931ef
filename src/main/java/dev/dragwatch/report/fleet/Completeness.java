package dev.dragwatch.report.fleet;

import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TailVerdict.State;
import dev.dragwatch.plans.PlanCheck;
import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.DataQuality;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Whether a night's data was complete, as page one of fleet.pdf says it. */
final class Completeness {
    static final String TITLE = "Last night's data";

    /** Some aircraft are always on the ground. When more than this share of those flying send nothing, a feed has likely failed. */
    private static final double USUALLY_IDLE = 0.25;

    /** Of the flights in the log. Some recordings are always lost or late. */
    private static final double USUALLY_SEEN = 0.85;

    private static final int MOST_NAMED = 5;

    private final DataQuality quality;
    private final int tails;
    private final String sheets;
    private final String coverage;
    private final double seen;
    private final List<String> unheard;
    private final List<String> gaps = new ArrayList<>();

    Completeness(Night night, Agenda agenda, DataQuality quality) {
        this.quality = quality;
        List<TailVerdict> serving = agenda.tails().stream()
                .filter(tail -> tail.state() != State.RETIRED)
                .toList();
        tails = serving.size();
        long lone =
                night.unmatched().stream().filter(each -> each.line() != null).count();
        sheets = night.unmatched().isEmpty()
                ? ""
                : Numbers.count(lone, "load sheet") + " without a flight, and "
                        + Numbers.count(night.unmatched().size() - lone, "flight") + " without a load sheet, are in "
                        + ReportFiles.UNMATCHED + ".";
        List<PlanCheck> plans =
                night.plans().stream().filter(check -> check.subfleet() != null).toList();
        int logged = plans.stream().mapToInt(PlanCheck::logged).sum();
        seen = plans.stream().mapToDouble(PlanCheck::recorded).sum() / logged;
        coverage = logged == 0
                ? ""
                : "Of the " + Numbers.count(logged, "flight") + " in the flight log of the last " + PlanCheck.DAYS
                        + " days, " + seenPct() + " have a recording. Costs count them all.";
        unheard = serving.stream()
                .map(TailVerdict::tail)
                .filter(tail -> !quality.heardFrom(tail))
                .toList();
        List<TailVerdict> flying = serving.stream()
                .filter(tail -> tail.state() != State.NO_DATA && !Agenda.isSilent(tail))
                .toList();
        long idle =
                flying.stream().filter(tail -> !quality.heardFrom(tail.tail())).count();
        gap(quality.files(FlightStatus.REJECTED), "rejected file", "");
        gap(night.deferredFiles().size(), "file", " left for the next run");
        gap(agenda.silent().size(), "tail", " gone silent");
        gap(
                quality.files() > 0 && idle > Math.max(1, USUALLY_IDLE * flying.size()) ? idle : 0,
                "active tail",
                " without a file");
    }

    private String seenPct() {
        return Numbers.fixed(Math.floor(100 * seen), 0) + " %";
    }

    private void gap(long count, String noun, String rest) {
        if (count > 0) {
            gaps.add(Numbers.count(count, noun) + rest);
        }
    }

    /** For the end of the headline. */
    String warning() {
        return quality.files() == 0
                ? " No files were read."
                : !gaps.isEmpty() ? " Some data is missing." : noneAccepted() ? " No flight was accepted." : "";
    }

    Block tile() {
        String accepted = Numbers.grouped((double) quality.files(FlightStatus.ACCEPTED)) + " of "
                + Numbers.count(quality.files(), "file") + " accepted";
        if (quality.files() == 0) {
            return Marks.tile(TITLE, "No files", "", Ink.ALERT);
        }
        if (!gaps.isEmpty()) {
            return Marks.tile(TITLE, "Incomplete", accepted, Ink.ALERT);
        }
        if (seen < USUALLY_SEEN) {
            return Marks.tile(TITLE, seenPct(), "of logged flights seen\n" + accepted, Ink.ALERT);
        }
        if (unheard.isEmpty()) {
            return Marks.tile(TITLE, "Complete", accepted, noneAccepted() ? Ink.NAVY : Ink.GOOD);
        }
        String heard = (tails - unheard.size()) + " of " + tails;
        // Longer numbers leave no room for the word beside them.
        return tails < 10
                ? Marks.tile(TITLE, heard + " tails", accepted, Ink.NAVY)
                : Marks.tile(TITLE, heard, "tails sent files\n" + accepted, Ink.NAVY);
    }

    List<String> sentences() {
        String followUp =
                gaps.isEmpty() ? "" : "To follow up: " + String.join(", ", gaps) + ". Details are under Data quality.";
        if (quality.files() == 0) {
            return List.of(
                    "No files were read under this date, so any verdicts rest on earlier flights. If the fleet flew, check the feed to the inbox.",
                    followUp,
                    sheets);
        }
        String statuses = Arrays.stream(FlightStatus.values())
                .filter(status -> quality.files(status) > 0)
                .map(status -> Numbers.grouped((double) quality.files(status)) + " "
                        + (status == FlightStatus.NO_CRUISE ? "without cruise" : Names.label(status)))
                .collect(Collectors.joining(", "));
        String missing = unheard.isEmpty()
                ? ""
                : " None from " + unheard.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                        + (unheard.size() > MOST_NAMED ? " and " + (unheard.size() - MOST_NAMED) + " more." : ".");
        return List.of(
                Numbers.count(quality.files(), "file") + " from " + (tails - unheard.size()) + " of "
                        + Numbers.count(tails, "tail") + ": " + statuses + "." + missing,
                noneAccepted() && quality.files(FlightStatus.NO_CRUISE) > 0
                        ? "No flight was accepted. The table 'Cruise kept and lost', later in this report, shows why."
                        : "",
                followUp,
                coverage,
                sheets);
    }

    private boolean noneAccepted() {
        return quality.files(FlightStatus.ACCEPTED) == 0;
    }
}

package dev.dragwatch.report.fleet;

import dev.dragwatch.advice.Closure;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.DataQuality;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.PlanAlarm;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Listing;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.text.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What to do today: page one of fleet.pdf, and the web report's first page. */
public final class FrontPage {

    private final Night night;
    private final Agenda agenda;
    private final Completeness data;

    public FrontPage(Night night, Agenda agenda, DataQuality quality) {
        this.night = night;
        this.agenda = agenda;
        data = new Completeness(night, agenda, quality);
    }

    public void addTo(Document document) {
        if (!night.leftAlone().isEmpty()) {
            document.add(
                    Text.of(night.leftAlone(), Style.CELL_STRONG.in(Ink.ALERT)).lines(3));
        }
        if (!night.relative().isEmpty()) {
            document.add(Text.of(Phrases.relative(night.relative()), Style.NOTE.in(Ink.ALERT))
                    .lines(2));
        }
        document.add(Text.of(headline(), Style.LEAD).lines(3)).add(tiles());
        document.add(new Document.Lists(
                listings(),
                Completeness.TITLE,
                Block.stack(
                        2,
                        data.sentences().stream()
                                .map(text -> Text.body(text).lines(3))
                                .toList())));
    }

    /** The most urgent first. */
    private List<Listing> listings() {
        FrontTables tables = new FrontTables(night, agenda);
        UrgentLists urgent = new UrgentLists(night, agenda);
        return Stream.of(
                        new Listing("Fuel that the plans have wrong", tables.planAlarms(), ReportFiles.PLAN_CHECK)
                                .alarm(),
                        new Listing(
                                        "Large rises with no known cause",
                                        tables.doubtfulRises(),
                                        ReportFiles.FACTOR_CHANGES)
                                .alarm(),
                        new Listing(
                                        "Overrides far under the measured factor",
                                        tables.lowOverrides(),
                                        ReportFiles.FACTORS)
                                .alarm(),
                        urgent.actions((agenda.active().isEmpty()
                                        ? "No recommendation is open."
                                        : "Every open recommendation is deferred.")
                                + unjudged()),
                        urgent.held(),
                        urgent.deferred(),
                        new Listing(
                                night.warnings().isEmpty() ? "Rows that were skipped" : "Inputs to check",
                                tables.skippedRows(),
                                "run.json"),
                        new Listing("Wider intervals", tables.misfits(), ReportFiles.MODEL_FIT),
                        new Listing("Faulty engines in store", tables.storedEngines(), ReportFiles.ENGINES),
                        new Listing(
                                "No fault found, and still burning",
                                tables.stillBurning(),
                                ReportFiles.RECOMMENDATIONS),
                        new Listing(
                                "Fuel factors to change",
                                tables.factors(),
                                "No factor changed.",
                                ReportFiles.FACTOR_CHANGES,
                                Text.note("Load either the fuel bias or its two parts, never all three.")),
                        new Listing("Washes that would pay", tables.washes(), ReportFiles.UPKEEP),
                        new Listing(
                                "Closed this week without a repair", tables.withdrawn(), ReportFiles.RECOMMENDATIONS),
                        new Listing("Notices: changes that several tails share", tables.notices(), ReportFiles.NOTICES),
                        new Listing(
                                "Repairs verified",
                                tables.verified(),
                                "None in the last 90 days.",
                                ReportFiles.RECOMMENDATIONS,
                                Text.EMPTY))
                .filter(listing ->
                        listing.table().size() > 0 || !listing.whenEmpty().isEmpty())
                .toList();
    }

    private String headline() {
        long aircraft = agenda.due().stream()
                .filter(item -> item.finding().status() == Status.OPEN)
                .map(item -> item.tail().tail())
                .distinct()
                .count();
        String work = aircraft == 0
                ? (agenda.tails().isEmpty()
                        ? "fleet.csv lists no aircraft."
                        : young() == agenda.tails().size()
                                ? "Too few flights to judge any aircraft yet."
                                : "No inspection is called for.")
                : Numbers.grouped((double) aircraft)
                        + (aircraft == 1 ? " aircraft needs attention." : " aircraft need attention.");
        String rises = night.doubtfulRises().isEmpty()
                ? ""
                : Numbers.count(night.doubtfulRises().size(), "fuel factor") + " rose sharply with no known cause. ";
        String factors = night.changes().isEmpty() || !night.leftAlone().isEmpty()
                ? ""
                : " " + Numbers.count(night.changes().size(), "fuel factor") + " changed.";
        String overrides = night.lowOverrides().isEmpty()
                ? ""
                : Numbers.count(night.lowOverrides().size(), "override") + " far under the measured factor. ";
        long failed = agenda.count(finding -> finding.handling().failedRepair() != null);
        long withdrawn = night.recommendations().stream()
                .filter(finding -> finding.closure() == Closure.SETTINGS_CHANGED
                        && FrontTables.endedThisWeek(finding, night.date()))
                .count();
        return (PlanAlarm.of(night).isEmpty() ? "" : "The flight log disagrees with the fuel planning. ")
                + rises
                + overrides
                + work
                + (withdrawn == 0
                        ? ""
                        : " " + Numbers.count(withdrawn, "finding")
                                + " withdrawn after a change of version or settings.")
                + (failed == 0 ? "" : " " + Numbers.count(failed, "repair") + " failed.")
                + factors
                + (night.held().isEmpty()
                        ? ""
                        : " " + Numbers.count(night.held().size(), "fuel factor") + " held.")
                + data.warning();
    }

    private int young() {
        return agenda.tails().stream()
                .mapToInt(tail -> Agenda.isJudged(tail) ? 0 : 1)
                .sum();
    }

    private String unjudged() {
        int young = young();
        return young == 0
                ? ""
                : " Too few flights to judge yet: " + young + " of "
                        + Numbers.count(agenda.tails().size(), "tail") + ".";
    }

    private Block tiles() {
        long open = agenda.count(finding -> finding.status() == Status.OPEN);
        long high = agenda.count(
                finding -> finding.status() == Status.OPEN && finding.priority() == Recommendation.Priority.HIGH);
        long verifying = agenda.active().size() - open;
        List<Recommendation.YearlyCost> costs = agenda.active().stream()
                .map(item -> item.finding().yearly())
                .filter(Objects::nonNull)
                .toList();
        long limited = agenda.tails().stream()
                .filter(tail -> !tail.factor().warning().isEmpty()
                        && tail.factor().basis() != Factor.Basis.HELD
                        && tail.factor().basis() != Factor.Basis.OVERRIDE)
                .count();
        long rises =
                night.changes().stream().filter(change -> change.risePct() > 0).count();
        long falls =
                night.changes().stream().filter(change -> change.risePct() < 0).count();
        return Block.beside(
                8,
                Marks.tile(
                        "Open recommendations",
                        Numbers.grouped((double) open),
                        high + " high priority, " + agenda.count(agenda::isNew) + " new"
                                + (verifying == 0 ? "" : "\n" + verifying + " more being verified"),
                        agenda.count(finding -> finding.status() == Status.OPEN && finding.costsFuel()) == 0
                                ? Ink.NAVY
                                : Ink.ALERT),
                costs.isEmpty()
                        ? Marks.tile("Extra cost per year", Phrases.UNKNOWN, "No open finding costs fuel", Ink.NAVY)
                        : Marks.tile(
                                "Extra cost, " + costs.get(0).currency() + " per year",
                                Phrases.total(costs, Recommendation.YearlyCost::cost, "")
                                        .strip(),
                                Phrases.total(costs, Recommendation.YearlyCost::fuelKg, "kg of fuel\n")
                                        + Phrases.total(costs, Recommendation.YearlyCost::co2Kg, "kg of CO2"),
                                Ink.NAVY),
                Marks.tile(
                        "Fuel factors changed",
                        Numbers.grouped(night.changes().size()),
                        (night.changes().isEmpty() ? "" : rises + " up, " + falls + " down\n")
                                + (limited == 0 ? "" : limited + " at the ±9.9 limit"),
                        limited == 0 ? Ink.NAVY : Ink.ALERT),
                data.tile());
    }
}

package dev.dragwatch.report.trial;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.monitor.TrialResult;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.report.IntervalBars;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.PageLink;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.tables.TrialColumns;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** trials/NAME.pdf: on one page, what a trial saves, how sure that is, and how it was measured. */
public record TrialReport(Night night, TrialResult trial) {
    /** More would not fit the page. */
    private static final int MOST_TAILS = 14;

    private static final String METHOD =
            "Each treated aircraft's cruise fuel flow after its own date is compared with its flights before that date, as its flight recorder measured both. "
                    + "Weight, altitude, speed, temperature, route, wear and logged washes are taken out, and so is whatever the untreated aircraft of its type did over the same days. "
                    + "The aircraft's results are averaged by their precision, and the interval holds the true effect 95 times in 100.";

    public static Document of(Night night, TrialResult trial) {
        TrialReport report = new TrialReport(night, trial);
        Document document = new Document(
                trial.name(), Phrases.subtitle(night.simulated(), "Trial report · " + night.date()), Phrases.ADVISORY);
        document.add(Text.of(report.headline(), Style.LEAD).lines(3));
        report.remarks().forEach(remark -> document.add(Text.body(remark)));
        document.add(report.tiles());
        document.heading(
                        "Each aircraft",
                        "Negative means less fuel. One aircraft alone is less certain than all of them together.")
                .add(report.tails());
        return document.heading("Method")
                .add(Text.body(METHOD))
                .add(
                        Text.note(
                                "Yearly figures apply the effect in cruise to all the fuel that the treated aircraft have lately recorded, at "
                                        + Numbers.fixed(night.costs().fuelPricePerKg(), 2) + " "
                                        + night.costs().currency()
                                        + " a kilogram. They hold for as long as the effect lasts, and leave out what the work cost."));
    }

    private String headline() {
        Estimate change = Estimate.ofNullable(trial.change());
        if (change == null) {
            return "Not shown yet: no aircraft has six flights both before and after its work.";
        }
        String size = Numbers.fixed(Math.abs(change.pct()), Phrases.PERCENT_DECIMALS) + " % of fuel, on "
                + trial.tails().size() + " aircraft.";
        return switch (trial.verdict()) {
            case SAVES -> "It saves " + size;
            case COSTS -> "It costs " + size;
            case NOT_SHOWN -> "No effect has been shown, on " + trial.tails().size() + " aircraft.";
        };
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        Estimate change = Estimate.ofNullable(trial.change());
        if (change != null && trial.verdict() == TrialResult.Verdict.NOT_SHOWN) {
            double days = trial.moreDays();
            remarks.add("A saving of more than " + Numbers.fixed(-change.lowPct(), Phrases.PERCENT_DECIMALS)
                    + " % can be ruled out, and so can a cost of more than "
                    + Numbers.fixed(change.highPct(), Phrases.PERCENT_DECIMALS) + " %. "
                    + (Double.isNaN(days)
                            ? "More days alone would not settle it: that takes more aircraft, both treated and untreated."
                            : days == 0
                                    ? "That settles it, and no more days are needed."
                                    : "About " + Numbers.count((long) days, "more day") + " would settle it."));
        }
        if (trial.untreated() == 0) {
            remarks.add(
                    "No untreated aircraft of this type is left, so the trial cannot be parted from the season. The interval has been widened for that.");
        }
        if (trial.tails().stream().anyMatch(each -> each.first().kind().isCleaning())) {
            remarks.add(
                    "This is the gain soon after cleaning. It fades as the dirt comes back, so a year of it takes repeated cleaning.");
        }
        return remarks;
    }

    private Block tiles() {
        Measure change = trial.change();
        Estimate estimate = Estimate.ofNullable(change);
        Ink ink = switch (trial.verdict()) {
            case SAVES -> Ink.GOOD;
            case COSTS -> Ink.ALERT;
            case NOT_SHOWN -> Ink.NAVY;
        };
        return Block.beside(
                8,
                Marks.tile(
                        "Change in fuel",
                        Phrases.percent(estimate),
                        estimate == null ? "Not measured yet" : "95 %: " + Phrases.interval(estimate),
                        ink),
                yearly("Fuel saved a year, kg", change, Recommendation.YearlyCost::fuelKg, ink),
                yearly("Saved a year, " + night.costs().currency(), change, Recommendation.YearlyCost::cost, ink),
                Marks.tile(
                        "Flights since the work",
                        Numbers.grouped(trial.flights()),
                        "Against " + trial.untreated() + " untreated aircraft",
                        Ink.NAVY));
    }

    private Block yearly(
            String label, @Nullable Measure change, ToDoubleFunction<Recommendation.YearlyCost> part, Ink ink) {
        if (change == null) {
            return Marks.tile(label, Phrases.UNKNOWN, "", ink);
        }
        DoubleFunction<String> at = errors -> Numbers.grouped(Numbers.roughly(part.applyAsDouble(
                TrialColumns.saved(new Measure(change.bound(errors), 0), trial.yearlyFuelKg(), night.costs()))));
        // A figure in large type would be quoted, so one that is not shown gives only its interval.
        return Marks.tile(
                label,
                trial.verdict() == TrialResult.Verdict.NOT_SHOWN ? "Not shown" : at.apply(0),
                "95 %: " + at.apply(Estimate.NORMAL_95) + " to " + at.apply(-Estimate.NORMAL_95),
                ink);
    }

    private Block tails() {
        List<TrialResult.Treated> shown =
                trial.tails().subList(0, Math.min(MOST_TAILS, trial.tails().size()));
        Axis axis = IntervalBars.axis(
                shown.stream().flatMap(each -> Stream.ofNullable(each.change())).map(Estimate::of));
        Table table = new Table(
                Table.left("Tail", 70),
                Table.left("Work", 74),
                Table.left("Date", 52),
                Table.right("Flights since", 34),
                Table.right("Fuel", 44),
                Table.right("95 % interval", 70),
                IntervalBars.heading(axis, 120));
        shown.forEach(each -> row(
                table,
                axis,
                List.of(
                        Text.cell(each.tail().tail())
                                .lines(1)
                                .linked(PageLink.tail(each.tail().tail())),
                        Text.cell(Phrases.of(each.first().kind())).lines(1),
                        Text.cell(each.first().date().toString())),
                each.flights(),
                each.change()));
        row(
                table,
                axis,
                List.of(Text.of("All together", Style.CELL_STRONG), Text.EMPTY, Text.EMPTY),
                trial.flights(),
                trial.change());
        int more = trial.tails().size() - shown.size();
        return Block.stack(
                3,
                table.whole(),
                Text.note(
                        more == 0
                                ? ""
                                : "It includes " + more + " more aircraft, which are in " + ReportFiles.TRIALS + "."));
    }

    private static void row(Table table, Axis axis, List<Block> names, int flights, @Nullable Measure change) {
        Estimate estimate = Estimate.ofNullable(change);
        table.row(Stream.concat(
                        names.stream(),
                        Stream.of(
                                Text.figure(Numbers.grouped(flights)),
                                Text.strongFigure(Phrases.percent(estimate)),
                                Text.figure(Phrases.interval(estimate)),
                                IntervalBars.bar(axis, estimate, Ink.NAVY)))
                .toList());
    }
}

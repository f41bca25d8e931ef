package dev.dragwatch.report.fleet;

import dev.dragwatch.advice.Notice;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorChange;
import dev.dragwatch.monitor.TailVerdict.State;
import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.pdf.Block;
import dev.dragwatch.report.pdf.Document;
import dev.dragwatch.report.pdf.Ink;
import dev.dragwatch.report.pdf.Marks;
import dev.dragwatch.report.pdf.Style;
import dev.dragwatch.report.pdf.Table;
import dev.dragwatch.report.pdf.Text;
import dev.dragwatch.report.text.Numbers;
import dev.dragwatch.trend.Estimate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Page one of fleet.pdf: what to do today. Its lists are cut to fit the page, and continue after it. */
final class FrontPage {
    private static final String ACTIONS = "What to do";
    private static final String NOTICES = "Changes of the whole fleet, or of a route";
    private static final String VERIFIED = "Repairs verified";
    private static final String FACTORS = "Fuel factors to change";

    private static final int LEAST_SHOWN = 3;

    private final Night night;
    private final Agenda agenda;
    private final Completeness data;

    /** A table of which page one shows the first rows. */
    private record Listing(String title, Table table, String whenEmpty, String file, String note) {
        Block first(int rows) {
            if (table.size() == 0) {
                return Text.body(whenEmpty);
            }
            Block more = rows >= table.size()
                    ? Block.EMPTY
                    : Text.of(
                            "And " + Numbers.grouped(table.size() - rows)
                                    + " more. All are listed in this report and in " + file + ".",
                            Style.CELL_STRONG);
            return Block.stack(3, table.first(rows), more, Text.note(note));
        }
    }

    FrontPage(Night night, Agenda agenda, DataQuality quality) {
        this.night = night;
        this.agenda = agenda;
        data = new Completeness(night, agenda, quality);
    }

    /** Adds page one, and returns the step that adds in full the lists that had to be cut. */
    Runnable addTo(Document document) {
        document.add(Text.of(headline(), Style.LEAD).lines(2)).add(tiles());
        List<Listing> listings = new ArrayList<>(List.of(
                new Listing(
                        ACTIONS,
                        actions(),
                        "No recommendation is open." + unjudged(),
                        ReportFiles.RECOMMENDATIONS,
                        "Each tail's evidence and hangar checklist are in the folder " + ReportFiles.TAIL_FOLDER
                                + ", beside this report."),
                new Listing(VERIFIED, verified(), "None in the last 90 days.", ReportFiles.RECOMMENDATIONS, ""),
                new Listing(
                        FACTORS,
                        factors(),
                        "No factor changed.",
                        ReportFiles.FACTOR_CHANGES,
                        "Load either the fuel bias or its two parts, never all three.")));
        if (!night.notices().isEmpty()) {
            listings.add(1, new Listing(NOTICES, notices(), "", ReportFiles.NOTICES, ""));
        }
        Block summary = Block.stack(
                2,
                data.sentences().stream().map(text -> Text.body(text).lines(3)).toList());
        int[] rows = share(document, listings, document.room() - document.sectionHeight(summary));
        for (int i = 0; i < rows.length; i++) {
            document.heading(listings.get(i).title()).add(listings.get(i).first(rows[i]));
        }
        document.heading(Completeness.TITLE).add(summary);
        return () -> {
            for (int i = 0; i < rows.length; i++) {
                Listing listing = listings.get(i);
                if (rows[i] < listing.table().size()) {
                    document.heading(listing.title() + ": the full list").add(listing.table());
                }
            }
        };
    }

    /** A few rows for each list, and then the rest of the room in the lists' order. */
    private static int[] share(Document document, List<Listing> listings, double room) {
        int[] rows = new int[listings.size()];
        Arrays.fill(rows, 1);
        double[] heights = listings.stream()
                .mapToDouble(listing -> document.sectionHeight(listing.first(1)))
                .toArray();
        for (int limit : new int[] {LEAST_SHOWN, Integer.MAX_VALUE}) {
            for (int i = 0; i < rows.length; i++) {
                while (rows[i] < Math.min(limit, listings.get(i).table().size())) {
                    double taller = document.sectionHeight(listings.get(i).first(rows[i] + 1));
                    if (Arrays.stream(heights).sum() - heights[i] + taller > room) {
                        break;
                    }
                    heights[i] = taller;
                    rows[i]++;
                }
            }
        }
        return rows;
    }

    private String headline() {
        long aircraft = agenda.active().stream()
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
        String factors = night.changes().isEmpty()
                ? ""
                : " " + Numbers.count(night.changes().size(), "fuel factor") + " changed.";
        return work + factors + data.warning();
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
                .filter(tail -> !tail.factor().warning().isEmpty())
                .count();
        long rises = night.changes().stream().filter(change -> rise(change) > 0).count();
        long falls = night.changes().stream().filter(change -> rise(change) < 0).count();
        return Block.beside(
                8,
                Marks.tile(
                        "Open recommendations",
                        Numbers.grouped((double) open),
                        high + " high priority, " + agenda.count(agenda::isNew) + " new"
                                + (verifying == 0 ? "" : "\n" + verifying + " more being verified"),
                        open == 0 ? Ink.NAVY : Ink.ALERT),
                costs.isEmpty()
                        ? Marks.tile("Extra cost per year", Phrases.UNKNOWN, "No open finding costs fuel", Ink.NAVY)
                        : Marks.tile(
                                "Extra cost, " + costs.get(0).currency() + " per year",
                                total(costs, Recommendation.YearlyCost::cost, "")
                                        .strip(),
                                total(costs, Recommendation.YearlyCost::fuelKg, "kg of fuel\n")
                                        + total(costs, Recommendation.YearlyCost::co2Kg, "kg of CO2"),
                                Ink.NAVY),
                Marks.tile(
                        "Fuel factors changed",
                        Numbers.grouped(night.changes().size()),
                        (night.changes().isEmpty() ? "" : rises + " up, " + falls + " down\n")
                                + (limited == 0 ? "" : limited + " held at the ±9.9 limit"),
                        limited == 0 ? Ink.NAVY : Ink.ALERT),
                data.tile());
    }

    private static String total(
            List<Recommendation.YearlyCost> costs, ToDoubleFunction<Recommendation.YearlyCost> part, String unit) {
        return Phrases.yearly(costs.stream().mapToDouble(part).sum(), unit);
    }

    private Table actions() {
        Table table = new Table(
                Table.left("Priority", 48),
                Table.left("Tail", 64),
                Table.left("Finding", 100),
                Table.right("Extra fuel, with 95 % interval", 66),
                Table.right("Cost and fuel per year", 62),
                Table.left("First action", 150));
        for (Agenda.Item item : agenda.active()) {
            Recommendation finding = item.finding();
            Recommendation.YearlyCost yearly = finding.yearly();
            boolean verifying = finding.status() == Status.VERIFYING;
            String age = finding.raised().equals(night.date())
                    ? "New today"
                    : agenda.isNew(finding)
                            ? "New"
                            : ChronoUnit.DAYS.between(finding.raised(), night.date()) + " days old";
            table.row(
                    verifying
                            ? Block.stack(Phrases.badge(State.VERIFYING), Text.note(Phrases.of(finding.priority())))
                            : Block.stack(Phrases.badge(finding.priority()), Text.note(age)),
                    aircraft(item.tail().tail(), item.tail().designator()),
                    Block.stack(Text.cell(Phrases.finding(finding)), Text.note(Phrases.since(finding))),
                    estimate(finding.change()),
                    yearly == null
                            ? Text.figure(Phrases.UNKNOWN)
                            : Block.stack(
                                    Text.strongFigure(Phrases.yearly(yearly.cost(), yearly.currency()))
                                            .lines(2),
                                    Text.note(Phrases.yearly(yearly.fuelKg(), "kg"))
                                            .toRight()),
                    Text.cell(
                                    verifying
                                            ? "None for now. Work was logged, and the next flights will show its effect."
                                            : finding.action())
                            .lines(5));
        }
        return table;
    }

    private static Block aircraft(String tail, String designator) {
        return Block.stack(Phrases.tail(tail), Text.note(designator).lines(1));
    }

    private static Block estimate(@Nullable Estimate estimate) {
        return Block.stack(
                Text.strongFigure(Phrases.percent(estimate)),
                Text.note(Phrases.interval(estimate)).toRight());
    }

    /** The active ones first, and then the latest. */
    private Table notices() {
        Table table = new Table(
                Table.left("Type", 36),
                Table.left("Status", 40),
                Table.right("Fuel, with 95 % interval", 66),
                Table.left("What changed", 340));
        night.notices().stream()
                .sorted(Comparator.comparing((Notice notice) -> notice.ended() != null)
                        .thenComparing(Notice::onset, Comparator.reverseOrder()))
                .forEach(notice -> table.row(
                        Text.cell(notice.designator()),
                        Text.cell(notice.ended() == null ? "Active" : "Ended"),
                        estimate(notice.change()),
                        Text.cell(notice.text()).lines(3)));
        return table;
    }

    private Table verified() {
        Table table = new Table(
                Table.left("Tail", 110),
                Table.left("Finding", 150),
                Table.left("Verified on", 60),
                Table.right("Fuel recovered", 66),
                Table.right("95 % interval", 76));
        for (Agenda.Item item : agenda.verified()) {
            Recommendation finding = item.finding();
            table.row(
                    Phrases.tail(finding.tail()),
                    Text.cell(Phrases.finding(finding)),
                    Text.cell(Objects.toString(finding.ended(), "")),
                    Text.strongFigure(Phrases.percent(finding.recovery())),
                    Text.figure(Phrases.interval(finding.recovery())));
        }
        return table;
    }

    /** The largest rises come first, because too low a factor means too little fuel on board. */
    private Table factors() {
        Table table = new Table(
                Table.left("Tail", 110),
                Table.right("Fuel bias was", 58),
                Table.right("Now", 44),
                Table.right("Drag part", 48),
                Table.right("Fuel-flow part", 60),
                Table.left("Basis", 140));
        for (FactorChange change : night.changes().stream()
                .sorted(Comparator.comparingDouble(change -> -rise(change)))
                .toList()) {
            Factor before = change.previous();
            Factor now = change.current();
            table.row(
                    Phrases.tail(change.tail()),
                    Text.figure(before == null ? "none" : Phrases.factor(before.biasPct())),
                    Text.strongFigure(Phrases.factor(now.biasPct())),
                    Text.figure(Phrases.factor(now.dragPct())),
                    Text.figure(Phrases.factor(now.fuelFlowPct())),
                    Block.stack(
                            Text.cell(Phrases.basis(now)),
                            Text.of(now.warning(), Style.NOTE.in(Ink.ALERT)).lines(3)));
        }
        return table;
    }

    /** A tail that had no factor was planned at zero. */
    private static double rise(FactorChange change) {
        Factor before = change.previous();
        return change.current().biasPct() - (before == null ? 0 : before.biasPct());
    }
}

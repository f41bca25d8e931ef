package dev.dragwatch.lab.backtest;

import dev.dragwatch.lab.detection.Share;
import dev.dragwatch.performance.estimate.LearntErrors;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.text.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** backtest.pdf. */
record BacktestReport(BacktestResult result) {
    Document document(boolean simulated) {
        List<OwnFleet> fleets =
                result.tested().stream().map(BacktestResult.Tested::fleet).toList();
        Document document = new Document(
                "Backtest",
                Phrases.subtitle(
                        simulated,
                        Numbers.count(
                                        fleets.stream()
                                                .mapToInt(OwnFleet::flightCount)
                                                .sum(),
                                        "flight") + " of "
                                + Numbers.count(
                                        fleets.stream()
                                                .mapToInt(fleet -> fleet.tails().size())
                                                .sum(),
                                        "tail") + ", up to "
                                + Collections.max(fleets.stream()
                                        .map(fleet -> fleet.flights.lastKey())
                                        .toList())),
                Phrases.ADVISORY);
        document.add(Text.of(result.headline(), Style.LEAD).lines(3));
        if (!result.tooShort().isEmpty()) {
            document.add(Text.body(
                    "Left out, because their history is too short: " + String.join(", ", result.tooShort()) + "."));
        }
        faults(document);
        intervals(document);
        document.heading(
                        "Against a spreadsheet",
                        "The spreadsheet takes each tail's plain mean of the last " + Forecasts.SPREADSHEET_DAYS
                                + " days. Both errors include the scatter of the flights that are forecast.")
                .add(Text.body(result.forecasts()));
        document.heading(
                        "False alarms",
                        "A finding that went away may have been a real fault that was mended and not logged.")
                .add(Text.body(result.falseAlarms()));
        help(document);
        return document;
    }

    private void faults(Document document) {
        Table table = new Table(
                Table.left("Fault", 130),
                Table.right("Size", 40),
                Table.right("Trials", 40),
                Table.right("Found", 50),
                Table.right("Named rightly", 60),
                Table.right("Found in 20 flights", 70),
                Table.right("Mean delay, flights", 70));
        for (BacktestResult.Detection row : result.detections()) {
            table.row(
                    row.fault().kind() == Planted.Kind.WEIGHT
                            ? "Unlisted weight"
                            : Phrases.of(row.fault().kind()),
                    Numbers.fixed(row.fault().sizePct(), 1) + " %",
                    Numbers.grouped(row.found().trials()),
                    percent(row.found(), 0),
                    percent(row.named(), 0),
                    percent(row.prompt(), 0),
                    Numbers.fixed(row.meanDelay(), 1));
        }
        document.heading(
                        "Planted faults",
                        "Each was added to a copy of a real tail's results on a random date, where that tail had no finding. Found means that anything was raised within "
                                + Experiments.FLIGHTS + " flights. A drift grows to its size over "
                                + result.tested().stream()
                                        .map(each -> String.valueOf(each.experiments().driftDays))
                                        .distinct()
                                        .collect(Collectors.joining(" or "))
                                + " days, and must be found by then. Changes under smallest-change-pct, which is "
                                + result.settings().smallestChangePct()
                                + ", are not meant to be raised.  Side effects are drawn for each trial: on lift, trim and the rise of drag with Mach number, or on fan speed and exhaust.")
                .add(table);
    }

    private void intervals(Document document) {
        Table checks = new Table(
                Table.left("Check", 260),
                Table.right("Expected", 60),
                Table.right("Observed", 60),
                Table.right("Count", 60));
        result.calibrations()
                .forEach(row -> checks.row(
                        row.title(),
                        Numbers.fixed(BacktestResult.Coverage.EXPECTED_PCT, 1) + " %",
                        percent(row.held(), 1),
                        Numbers.grouped(row.held().trials())));
        boolean fails = result.calibrations().stream().anyMatch(BacktestResult.Coverage::fails);
        document.heading(
                        "Honest intervals",
                        "Each flight's fuel is compared with what the model predicted just before it. A placebo trial logs work that was never done, on random tails and dates.")
                .add(Block.stack(
                        4,
                        Text.of(result.intervals(), fails ? Style.STRONG.in(Ink.ALERT) : Style.STRONG),
                        checks.whole()));
        Table errors = new Table(
                Table.left("Errors that it has learnt", 110),
                Table.right("Tails used", 46),
                Table.right("One flight's fuel", 56),
                Table.right("One flight's drag", 56),
                Table.right("Airframes' wandering", 60),
                Table.right("Engines' wandering", 60),
                Table.right("Wandering within days", 60));
        for (BacktestResult.Tested each : result.tested()) {
            LearntErrors learnt = each.plain().errors;
            errors.row(
                    each.fleet().subfleet.name(),
                    each.fleet().tails().size() + " of " + each.fleet().listedTails,
                    Numbers.fixed(100 * learnt.fuel(), 2) + " %",
                    Numbers.fixed(100 * learnt.drag(), 2) + " %",
                    times(learnt.airframe()),
                    times(learnt.engines()),
                    times(learnt.passing()));
        }
        document.add(errors)
                .add(
                        Text.note(
                                "The first two are standard deviations. The last three are multiples of what the model first assumed, and cannot pass 7."));
    }

    private void help(Document document) {
        document.heading("What would help").add(Text.body(result.help()));
        if (!result.missing().isEmpty()) {
            Table table = new Table(
                    Table.left("Missing", 100),
                    Table.left("Type", 44),
                    Table.right("A change in drag after 20 flights", 76),
                    Table.right("A tail's level", 76),
                    Table.left("What else it gives", 190));
            result.missing()
                    .forEach(each -> table.row(
                            each.title(),
                            each.subfleet(),
                            narrows(each.without().changePct(), each.with().changePct()),
                            narrows(each.without().levelPct(), each.with().levelPct()),
                            each.use()));
            document.add(table)
                    .add(
                            Text.note(
                                    "These are 95 % intervals in points, without the signal and with it. They come from a simulated airline of this size that lacks the same signals, and not from your flights."));
        }
    }

    private static String narrows(double from, double to) {
        return "±" + Numbers.fixed(from, 2) + " to ±" + Numbers.fixed(to, 2);
    }

    private static String times(double factor) {
        return Numbers.fixed(factor, 1) + " ×";
    }

    private static String percent(Share share, int decimals) {
        return share.trials() == 0 ? Phrases.UNKNOWN : Numbers.fixed(share.pct(), decimals) + " %";
    }
}

package dev.dragwatch.report.fleet;

import dev.dragwatch.advice.Handling;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TailVerdict.State;
import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Listing;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The lists that hold every finding of high priority and every hold. Each has a form with one line for a row. */
record UrgentLists(Night night, Agenda agenda) {
    Listing actions(String whenEmpty) {
        List<Recommendation> due =
                agenda.due().stream().map(Agenda.Item::finding).toList();
        return new Listing(
                        "What to do",
                        actionTable(),
                        whenEmpty,
                        ReportFiles.RECOMMENDATIONS,
                        Text.note("Each tail's own report has the evidence and a hangar checklist."))
                .urgent(Math.max(1, upToTheLastHigh(due)), inOneLine(due));
    }

    /** Those of high priority, and then the soonest. */
    Listing deferred() {
        List<Recommendation> deferred = agenda.active().stream()
                .map(Agenda.Item::finding)
                .filter(Recommendation::isDeferred)
                .sorted(Comparator.<Recommendation, Boolean>comparing(
                                finding -> finding.priority() != Recommendation.Priority.HIGH)
                        .thenComparing(finding ->
                                Objects.requireNonNull(finding.handling().deferredUntil())))
                .toList();
        return new Listing(
                        "Deferred",
                        FrontTables.costed(
                                "Comes back on",
                                deferred.stream(),
                                finding -> finding.handling().deferredUntil()),
                        ReportFiles.RECOMMENDATIONS)
                .urgent(upToTheLastHigh(deferred), inOneLine(deferred));
    }

    Listing held() {
        Table brief = new Table(
                Table.left("Tail", 70), Table.right("Stays at", 44), Table.left("Since", 54), Table.left("Why", 320));
        night.held()
                .forEach(tail -> brief.row(
                        Phrases.tail(tail.tail()).lines(1),
                        Text.strongFigure(Phrases.factor(tail.factor().biasPct())),
                        Text.cell(tail.factor().effective().toString()),
                        Text.cell(tail.factor().warning()).lines(1)));
        return new Listing("Fuel factors held", heldTable(), "", ReportFiles.FACTORS, acceptance())
                .urgent(brief.size(), brief);
    }

    private static int upToTheLastHigh(List<Recommendation> findings) {
        return findings.stream().map(Recommendation::priority).toList().lastIndexOf(Recommendation.Priority.HIGH) + 1;
    }

    private static Table inOneLine(List<Recommendation> findings) {
        Table table = new Table(
                Table.left("Priority", 48),
                Table.left("Id", 130),
                Table.left("Finding", 150),
                Table.right("Extra fuel", 56),
                Table.right("Cost per year", 80));
        for (Recommendation finding : findings) {
            Recommendation.YearlyCost yearly = finding.yearly();
            table.row(
                    finding.status() == Status.VERIFYING
                            ? Phrases.badge(State.VERIFYING)
                            : Phrases.badge(finding.priority()),
                    Text.of(finding.id(), Style.CELL_STRONG).lines(1),
                    Text.cell(Phrases.finding(finding)).lines(1),
                    Text.strongFigure(Phrases.percent(finding.change())),
                    Text.figure(yearly == null ? Phrases.UNKNOWN : Phrases.yearly(yearly.cost(), yearly.currency()))
                            .lines(1));
        }
        return table;
    }

    private Table actionTable() {
        Table table = new Table(
                Table.left("Priority", 48),
                Table.left("Tail and id", 84),
                Table.left("Finding", 96),
                Table.right("Extra fuel, with 95 % interval", 66),
                Table.right("Cost and fuel per year", 62),
                Table.left("First action", 150));
        for (Agenda.Item item : agenda.due()) {
            Recommendation finding = item.finding();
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
                    FrontTables.identity(finding),
                    Block.stack(
                            Text.cell(Phrases.finding(finding)),
                            Text.note(Phrases.since(finding)),
                            Text.note(finding.otherCauses().isEmpty() ? "" : "Or: " + finding.otherCauses())),
                    FrontTables.estimate(finding.change()),
                    FrontTables.cost(finding.yearly()),
                    Block.stack(
                            Text.of(past(finding.handling()), Style.CELL_STRONG.in(Ink.ALERT))
                                    .lines(3),
                            Text.cell((verifying ? "Work was logged. If the flights show no recovery: " : "")
                                            + finding.action())
                                    .lines(5)));
        }
        return table;
    }

    private static String past(Handling handling) {
        Handling.Origin origin = handling.movedFrom();
        return handling.failedRepair() != null
                ? "The repair of " + handling.failedRepair() + " failed."
                : origin == null ? "" : "Came with the engine, from " + origin.id() + ".";
    }

    private Table heldTable() {
        Table table = new Table(
                Table.left("Tail", 70), Table.right("Stays at", 44), Table.left("Since", 54), Table.left("Why", 320));
        night.held()
                .forEach(tail -> table.row(
                        Phrases.tail(tail.tail()),
                        Text.strongFigure(Phrases.factor(tail.factor().biasPct())),
                        Text.cell(tail.factor().effective().toString()),
                        Text.cell(tail.factor().warning()).lines(6)));
        return table;
    }

    /** The rows of factor-decisions.csv that would accept what is held: a tail's own, or one for a type with several. */
    private Block acceptance() {
        Map<String, List<TailVerdict>> byType = night.held().stream()
                .collect(Collectors.groupingBy(TailVerdict::designator, TreeMap::new, Collectors.toList()));
        List<Block> lines = new ArrayList<>(
                List.of(
                        Text.note(
                                "If the lower values are right, add this row to jobs-config/factor-decisions.csv. A type's row accepts all that is held for that type.")));
        byType.forEach((designator, tails) -> {
            String tail = tails.get(0).tail();
            boolean plain = tails.size() == 1 && !tail.contains(",") && !tail.contains("\"");
            lines.add(Text.of((plain ? tail : designator) + "," + night.date() + ",accept,,,", Style.CELL_STRONG));
        });
        return Block.stack(2, lines);
    }
}

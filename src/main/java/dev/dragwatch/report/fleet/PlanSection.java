package dev.dragwatch.report.fleet;

import dev.dragwatch.factors.phases.PhaseFactor;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.phases.Phase;
import dev.dragwatch.plans.OverPlan;
import dev.dragwatch.plans.PlanCheck;
import dev.dragwatch.report.IntervalBars;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.ReportFiles;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Document;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether the flights burnt what was planned, and the factors of the other phases. */
public final class PlanSection {

    private PlanSection() {}

    public static void addTo(Document document, Night night, Predicate<String> shown) {
        for (TypeVerdict type : night.verdicts()) {
            if (type.tails().stream().map(TailVerdict::tail).noneMatch(shown)) {
                continue;
            }
            night.planOf(type).ifPresent(check -> plans(document, night, type, check, shown));
            if (type.tails().stream()
                    .anyMatch(tail -> tail.phases().of(Phase.DESCENT).ground() == PhaseFactor.Ground.MEASURED)) {
                phases(document, type, shown);
            }
        }
    }

    private static void plans(
            Document document, Night night, TypeVerdict type, PlanCheck check, Predicate<String> shown) {
        Map<String, Double> today = type.tails().stream()
                .collect(Collectors.toMap(
                        TailVerdict::tail, tail -> tail.factor().biasPct()));
        Axis axis = IntervalBars.axis(check.tails().stream().flatMap(plan -> Stream.ofNullable(plan.over())));
        Table table = new Table(
                        Table.left("Tail", 80),
                        Table.left("Verdict", 66),
                        Table.right("Flights", 32),
                        Table.right("Over plan", 46),
                        Table.right("95 % interval", 68),
                        IntervalBars.heading(axis, 100),
                        Table.right("Factor in plans", 46),
                        Table.right("Factor now", 46))
                .sortable();
        Stream.concat(
                        Stream.of(check.all()),
                        check.tails().stream()
                                .filter(plan -> shown.test(plan.tail()))
                                .sorted(Comparator.comparingDouble(plan -> plan.over() == null
                                        ? Double.MAX_VALUE
                                        : -plan.over().pct())))
                .forEach(plan -> {
                    boolean under = plan.judgement() == OverPlan.Judgement.UNDER_PLANNED;
                    String verdict = plan.judgement() == OverPlan.Judgement.TOO_FEW
                            ? "Too few flights"
                            : Phrases.capital(Names.label(plan.judgement()));
                    table.row(
                            Phrases.tail(plan.tail().isEmpty() ? "All" : plan.tail()),
                            under ? Marks.badge(verdict, Ink.ALERT) : Text.cell(verdict),
                            Text.figure(Numbers.grouped(plan.flights())),
                            Text.strongFigure(Phrases.percent(plan.over())),
                            Text.figure(Phrases.interval(plan.over())),
                            IntervalBars.bar(axis, plan.over(), under ? Ink.ALERT : Ink.NAVY),
                            Text.figure(Phrases.factor(plan.plannedBiasPct())),
                            Text.figure(Phrases.factor(today.getOrDefault(plan.tail(), Double.NaN))));
                });
        String worth = night.worth(check)
                .map(spread -> " The tails' planning errors spread by " + Numbers.fixed(spread.usedPct(), 1)
                        + " points (1 s.d.) with the factors that were used. With none they would spread by "
                        + Numbers.fixed(spread.nonePct(), 1) + ", and with today's by "
                        + Numbers.fixed(spread.todayPct(), 1) + ".")
                .orElse("");
        Estimate anchor = check.anchor();
        document.heading(
                        type.subfleet().name() + ": did the flights burn what was planned?",
                        "Trip fuel in the flight log of the last " + PlanCheck.DAYS
                                + " days, for the planned mass and time, and on the same city pairs." + worth
                                + (anchor != null
                                        ? " The log puts the fleet baseline at " + anchor.describe() + "."
                                        : Double.isNaN(check.all().plannedBiasPct())
                                                ? " To give an anchor, the log needs the column planned_bias_pct."
                                                : ""))
                .add(table);
    }

    private static void phases(Document document, TypeVerdict type, Predicate<String> shown) {
        Table table = new Table(
                        Table.left("Tail", 110),
                        Table.right("Climb", 60),
                        Table.right("Descent", 60),
                        Table.right("Holding", 60),
                        Table.right("Taxi", 60),
                        Table.right("Taxi, kg a minute", 80))
                .sortable();
        for (TailVerdict tail :
                type.tails().stream().filter(each -> shown.test(each.tail())).toList()) {
            table.row(Stream.<Stream<Block>>of(
                            Stream.of(Phrases.tail(tail.tail())),
                            tail.phases().factors().stream()
                                    .map(each -> Text.figure(Phrases.factor(each.pct())
                                            + (each.ground() == PhaseFactor.Ground.HELD
                                                            || each.ground() == PhaseFactor.Ground.DEFAULT
                                                    ? ", " + Names.label(each.ground())
                                                    : ""))),
                            Stream.of(Text.figure(Numbers.fixed(tail.phases().taxiKgPerMinute(), 1))))
                    .flatMap(cells -> cells)
                    .toArray(Block[]::new));
        }
        List<String> relative = type.tails().get(0).phases().factors().stream()
                .filter(each -> !each.anchored())
                .map(each -> Names.label(each.phase()))
                .toList();
        document.heading(
                        type.subfleet().name() + " factors for the other phases",
                        "Holding follows from a tail's drag and engines. The intervals are in "
                                + ReportFiles.PHASE_FACTORS + "."
                                + (relative.isEmpty()
                                        ? ""
                                        : " These have no anchor, so they are relative and not fit to import: "
                                                + String.join(", ", relative) + "."))
                .add(table);
    }
}

package dev.dragwatch.report.fleet;

import dev.dragwatch.advice.Closure;
import dev.dragwatch.advice.Notice;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorChange;
import dev.dragwatch.factors.FactorParts;
import dev.dragwatch.monitor.FleetWork;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.report.Agenda;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.PlanAlarm;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import dev.dragwatch.report.tables.EngineRow;
import dev.dragwatch.report.tables.FitRow;
import dev.dragwatch.report.text.Numbers;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lists of page one, but for those of {@link UrgentLists}. */
record FrontTables(Night night, Agenda agenda) {
    private static final double STORED_FAULT_PCT = 1;

    /** Their findings were closed when they left the wing, and nothing has mended them. */
    Table storedEngines() {
        Table table = new Table(Table.left("Serial", 110), Table.left("Why", 380));
        EngineRow.of(night.verdicts()).stream()
                .filter(row -> row.isInStore() && row.engine().faultsPct() >= STORED_FAULT_PCT)
                .forEach(row -> table.row(
                        Phrases.serial(row.engine().serial()),
                        Text.cell("It left its wing with a fault of "
                                + Phrases.percent(row.engine().faultsPct())
                                + " in its own flow. Log an engine-repair with this serial once it has been mended.")));
        return table;
    }

    static Block identity(Recommendation finding) {
        return Block.stack(Phrases.tail(finding.tail()), Text.note(finding.id()).lines(2));
    }

    /** The dearest first. */
    Table stillBurning() {
        return costed(
                "No fault found on",
                night.recommendations().stream()
                        .filter(Recommendation::stillBurning)
                        .sorted(Comparator.comparingDouble(finding ->
                                -Objects.requireNonNull(finding.yearly()).fuelKg())),
                Recommendation::ended);
    }

    static Table costed(
            String when, Stream<Recommendation> findings, Function<Recommendation, @Nullable LocalDate> day) {
        Table table = new Table(
                Table.left("Tail and id", 110),
                Table.left("Finding", 130),
                Table.left(when, 70),
                Table.right("Extra fuel, with 95 % interval", 100),
                Table.right("Cost and fuel per year", 84));
        findings.forEach(finding -> table.row(
                identity(finding),
                Text.cell(Phrases.finding(finding)),
                Text.cell(String.valueOf(day.apply(finding))),
                estimate(finding.change()),
                cost(finding.yearly())));
        return table;
    }

    /** Those that a planner may hold a work order for, and did not close. */
    Table withdrawn() {
        Table table = new Table(Table.left("Tail and id", 110), Table.left("Finding", 110), Table.left("Why", 270));
        for (Recommendation finding : night.recommendations()) {
            Closure closure = finding.closure();
            if (closure != null && closure != Closure.NO_FAULT_FOUND && endedThisWeek(finding, night.date())) {
                table.row(identity(finding), Text.cell(Phrases.finding(finding)), Text.cell(closure.sentence));
            }
        }
        return table;
    }

    static boolean endedThisWeek(Recommendation finding, LocalDate date) {
        return Objects.requireNonNull(finding.ended()).isAfter(date.minusDays(Agenda.NEW_DAYS));
    }

    /** The types whose flights are not as the model takes them to be. */
    Table misfits() {
        Table table = new Table(Table.left("Why", 490));
        night.verdicts().stream()
                .filter(type -> type.errors().widening() > 1)
                .forEach(type -> table.row(Text.cell(FitRow.summary(type)).lines(3)));
        return table;
    }

    Table washes() {
        FleetWork work = night.work();
        Table table = new Table(Table.left("Tail", 110), Table.left("Why", 380));
        work.washes()
                .forEach(wash -> table.row(
                        Phrases.tail(wash.tail().tail()),
                        Text.cell((wash.fouling().engine() == 0
                                        ? "A wash"
                                        : "A wash of engine " + wash.fouling().engine())
                                + " should give back "
                                + Numbers.fixed(wash.gain().pct(), Phrases.PERCENT_DECIMALS)
                                + " % of the aircraft's fuel, and pay its " + Numbers.grouped(wash.cost()) + " "
                                + work.costs().currency() + " back in about "
                                + Numbers.count(wash.paybackDays().orElseThrow(), "day") + ".")));
        return table;
    }

    static Block cost(Recommendation.@Nullable YearlyCost yearly) {
        return yearly == null
                ? Text.figure(Phrases.UNKNOWN)
                : Block.stack(
                        Text.strongFigure(Phrases.yearly(yearly.cost(), yearly.currency()))
                                .lines(2),
                        Text.note(Phrases.yearly(yearly.fuelKg(), "kg")).toRight());
    }

    static Block estimate(@Nullable Estimate estimate) {
        return Block.stack(
                Text.strongFigure(Phrases.percent(estimate)),
                Text.note(Phrases.interval(estimate)).toRight());
    }

    /** The active ones first, and then the latest. */
    Table notices() {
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
                        Text.cell(notice.text()).lines(4)));
        return table;
    }

    Table verified() {
        Table table = new Table(
                Table.left("Tail and id", 110),
                Table.left("Finding", 150),
                Table.left("Verified on", 60),
                Table.right("Change in fuel", 66),
                Table.right("95 % interval", 76));
        for (Agenda.Item item : agenda.verified()) {
            Recommendation finding = item.finding();
            Estimate recovery = finding.recovery();
            Estimate change = recovery == null ? null : recovery.negated();
            table.row(
                    identity(finding),
                    Text.cell(Phrases.finding(finding)),
                    Text.cell(Objects.toString(finding.ended(), "")),
                    Text.strongFigure(Phrases.percent(change)),
                    Text.figure(Phrases.interval(change)));
        }
        return table;
    }

    /** The largest moves come first, up or down. */
    Table factors() {
        Table table = new Table(
                Table.left("Tail", 110),
                Table.right("Fuel bias was", 58),
                Table.right("Now", 44),
                Table.right("Drag part", 48),
                Table.right("Fuel-flow part", 60),
                Table.left("Basis", 140));
        for (FactorChange change : night.changes().stream()
                .sorted(Comparator.comparingDouble(change -> -Math.abs(change.risePct())))
                .toList()) {
            FactorParts before = change.previous();
            Factor now = change.current();
            table.row(
                    Phrases.tail(change.tail()),
                    Text.figure(before == null ? "none" : Phrases.factor(before.biasPct())),
                    Text.strongFigure(Phrases.factor(now.biasPct())),
                    Text.figure(Phrases.factor(now.dragPct())),
                    Text.figure(Phrases.factor(now.fuelFlowPct())),
                    Block.stack(
                            Text.cell(Phrases.basis(now)),
                            Text.of(now.basis() == Factor.Basis.HELD ? "" : now.warning(), Style.NOTE.in(Ink.ALERT))
                                    .lines(3)));
        }
        return table;
    }

    Table lowOverrides() {
        Table table = new Table(Table.left("Tail", 70), Table.left("What to check", 420));
        night.lowOverrides()
                .forEach(tail -> table.row(
                        Phrases.tail(tail.tail()), Text.of(tail.factor().warning(), Style.CELL_STRONG.in(Ink.ALERT))));
        return table;
    }

    Table doubtfulRises() {
        Table table = new Table(Table.left("What to check", 490));
        night.doubtfulRises()
                .forEach(rise -> table.row(
                        Text.of(rise.doubt(), Style.CELL_STRONG.in(Ink.ALERT)).lines(3)));
        return table;
    }

    Table planAlarms() {
        Table table = new Table(Table.left("What to check", 490));
        PlanAlarm.of(night)
                .forEach(alarm -> table.row(
                        Text.of(alarm.text(), Style.CELL_STRONG.in(Ink.ALERT)).lines(3)));
        return table;
    }

    Table skippedRows() {
        Table table = new Table(Table.left("What is wrong", 490));
        Stream.concat(night.skippedRows().stream(), night.warnings().stream())
                .forEach(row -> table.row(Text.cell(row).lines(3)));
        return table;
    }
}

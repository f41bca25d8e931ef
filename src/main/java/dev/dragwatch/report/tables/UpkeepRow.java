package dev.dragwatch.report.tables;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.input.Names;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.monitor.WashAdvice;
import dev.dragwatch.monitor.WashAdvice.Outcome;
import dev.dragwatch.performance.estimate.EngineHealth;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.report.Night;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.csv.Column;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row of upkeep.csv: one airframe or one engine.
 *
 * @param tail blank for an engine in store
 * @param engine the position from 1; 0 for an airframe, and in store
 * @param wash null where no flight has measured it
 */
public record UpkeepRow(
        String tail,
        String designator,
        Kind work,
        int engine,
        String serial,
        @Nullable LocalDate last,
        @Nullable WashAdvice wash,
        LocalDate date,
        String currency) {
    public static final List<Column<UpkeepRow>> COLUMNS = EstimateColumns.between(
            List.of(
                    Column.text("tail", UpkeepRow::tail),
                    Column.text("serial", UpkeepRow::serial),
                    Column.text("work", row -> Names.label(row.work)),
                    Column.text("last_date", UpkeepRow::last)),
            "gain",
            UpkeepRow::gain,
            List.of(
                    Column.text("break_even_date", UpkeepRow::breakEven),
                    Column.text("advice", row -> (row.advice() + " " + row.basis()).strip()),
                    Column.text("verdict", row -> Names.label(row.outcome())),
                    Column.text("due_date", UpkeepRow::due),
                    Column.text("basis", row -> row.gain() == null ? "" : row.isMeasured() ? "measured" : "prior"),
                    Column.fixed("position", 0, row -> row.engine == 0 ? Double.NaN : row.engine),
                    Column.text("type", UpkeepRow::designator)));

    public static final String PRIOR = "This rests on the model's prior, until logged washes have shown a clear gain.";

    /** By subfleet and tail, with the engines in store last. */
    public static List<UpkeepRow> of(Night night) {
        Map<String, List<WashAdvice>> washes = night.work().upkeep().stream()
                .collect(Collectors.groupingBy(wash -> wash.tail().tail()));
        Map<String, List<MaintenanceEvent>> events =
                night.eventsSoFar().stream().collect(Collectors.groupingBy(MaintenanceEvent::tail));
        String currency = night.costs().currency();
        List<UpkeepRow> rows = new ArrayList<>();
        for (TypeVerdict type : night.verdicts()) {
            Map<String, List<EngineHealth>> serials =
                    type.engines().stream().collect(Collectors.groupingBy(EngineHealth::tail));
            for (TailVerdict tail : type.tails()) {
                List<WashAdvice> own = washes.getOrDefault(tail.tail(), List.of());
                IntStream.rangeClosed(0, type.subfleet().type().engines()).forEach(position -> {
                    Optional<EngineHealth> known = serials.getOrDefault(tail.tail(), List.of()).stream()
                            .filter(each -> each.position() == position)
                            .findFirst();
                    Kind work = position == 0 ? Kind.WASH : Kind.ENGINE_WASH;
                    rows.add(new UpkeepRow(
                            tail.tail(),
                            type.designator(),
                            work,
                            position,
                            known.map(EngineHealth::serial).orElse(""),
                            lastWash(events.getOrDefault(tail.tail(), List.of()), work, position)
                                    .or(() -> known.map(EngineHealth::lastWash))
                                    .orElse(null),
                            own.isEmpty() ? null : own.get(position),
                            night.date(),
                            currency));
                });
            }
            serials.getOrDefault("", List.of())
                    .forEach(stored -> rows.add(new UpkeepRow(
                            "",
                            type.designator(),
                            Kind.ENGINE_WASH,
                            0,
                            stored.serial(),
                            stored.lastWash(),
                            null,
                            night.date(),
                            currency)));
        }
        return rows;
    }

    /** An engine's since it came to this wing. */
    private static Optional<LocalDate> lastWash(List<MaintenanceEvent> events, Kind work, int position) {
        return events.stream()
                .filter(event -> (event.kind() == work || (position > 0 && event.kind() == Kind.ENGINE_CHANGE))
                        && (position == 0 || event.engine() == 0 || event.engine() == position))
                .reduce((older, newer) -> newer)
                .filter(event -> event.kind() == work)
                .map(MaintenanceEvent::date);
    }

    public Outcome outcome() {
        return wash == null ? Outcome.NO_ADVICE : wash.outcome();
    }

    private Optional<WashAdvice> advised() {
        return Optional.ofNullable(wash).filter(each -> each.outcome() != Outcome.NO_ADVICE);
    }

    public @Nullable Estimate gain() {
        return advised().map(WashAdvice::gain).orElse(null);
    }

    public boolean isMeasured() {
        return wash != null && wash.measured();
    }

    /** When a wash today would have repaid its cost. */
    public @Nullable LocalDate breakEven() {
        return after(WashAdvice::paybackDays);
    }

    public @Nullable LocalDate due() {
        return after(WashAdvice::daysUntilDue);
    }

    private @Nullable LocalDate after(Function<WashAdvice, OptionalLong> days) {
        return advised()
                .map(days)
                .filter(OptionalLong::isPresent)
                .map(count -> date.plusDays(count.getAsLong()))
                .orElse(null);
    }

    public String advice() {
        if (wash == null) {
            return tail.isEmpty() ? "No advice while it is in store." : "No advice until it has accepted flights.";
        }
        return switch (wash.outcome()) {
            case WASH_NOW -> "Wash now.";
            case WASH_LATER -> "Wash on about " + due() + ", which saves most.";
            case DOES_NOT_PAY ->
                wash.mostWorth() < 1
                        ? "No wash pays: the flights show no dirt."
                        : "No wash pays at " + Phrases.yearly(wash.cost(), currency) + ". One would at under "
                                + Phrases.yearly(wash.mostWorth(), currency) + ".";
            case NO_ADVICE ->
                wash.tail().state() == TailVerdict.State.RETIRED
                        ? "No advice: it has left the fleet."
                        : wash.tail().state() == TailVerdict.State.SILENT
                                ? "No advice until it flies again."
                                : "No advice until it has more accepted flights.";
        };
    }

    private String basis() {
        return gain() == null || isMeasured() ? "" : PRIOR;
    }
}

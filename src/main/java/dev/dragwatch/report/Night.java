package dev.dragwatch.report;

import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.advice.Notice;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Savings;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorBreakdown;
import dev.dragwatch.factors.FactorChange;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.history.FlightCoefficients;
import dev.dragwatch.history.LoadSheets;
import dev.dragwatch.history.StoredFlight;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.monitor.FleetWork;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TrialResult;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.ItemPenalty;
import dev.dragwatch.plans.PlanCheck;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a date's reports are made from.
 *
 * @param verdicts between them, one for each tail of the fleet
 * @param changes of the values in the live file
 * @param leftAlone why the run has left the live file alone, or blank
 * @param flights the files read under this date, in file order; iterated once
 * @param recentCoefficients each type's latest {@link #STATISTICS_FLIGHTS} accepted flights, in a fixed order
 * @param deferredFiles still being copied, and left for the next run
 * @param skippedRows what is wrong with each row of the planners' tables that was left out
 * @param warnings about inputs that were taken, and may be mistaken
 * @param departed the recommendations of tails that are no longer listed
 * @param published the factors that went to the fuel system for a tail, oldest first
 */
public record Night(
        LocalDate date,
        Fleet fleet,
        List<MaintenanceEvent> events,
        List<KnownItem> items,
        List<FactorDecision> decisions,
        List<TypeVerdict> verdicts,
        List<PlanCheck> plans,
        List<FactorChange> changes,
        String leftAlone,
        Iterable<StoredFlight> flights,
        Iterable<FlightCoefficients> recentCoefficients,

        List<String> deferredFiles,
        List<String> skippedRows,
        List<String> warnings,
        List<LoadSheets.Unmatched> unmatched,
        List<Recommendation> departed,
        Function<String, List<FactorAudit.Entry>> published,
        CostSettings costs,
        boolean simulated) {
    /** A count and not a period: it costs the same every night, and an archive of old flights still has statistics. */
    public static final int STATISTICS_FLIGHTS = 1000;

    public Night {
        events = List.copyOf(events);
        verdicts = List.copyOf(verdicts);
        changes = inTailOrder(changes);
        deferredFiles = deferredFiles.stream().sorted().toList();
    }

    /** The verdict on each tail, in the fleet's order. */
    public List<TailVerdict> tails() {
        Map<String, TailVerdict> byKey = new HashMap<>();
        verdicts.forEach(type -> type.tails().forEach(tail -> byKey.put(Fleet.key(tail.tail()), tail)));
        // A tail that silently dropped out of the factors would be planned with none.
        return fleet.aircraft().stream()
                .map(aircraft ->
                        Objects.requireNonNull(byKey.get(aircraft.key()), () -> "No verdict on " + aircraft.tail()))
                .toList();
    }

    /** By tail, with those of tails that are no longer listed last. */
    public List<Recommendation> recommendations() {
        return Stream.concat(tails().stream().flatMap(tail -> tail.recommendations().stream()), departed.stream())
                .toList();
    }

    /** Up to its date, oldest first. */
    public List<MaintenanceEvent> eventsSoFar() {
        return events.stream()
                .filter(event -> !event.date().isAfter(date))
                .sorted(Comparator.comparing(MaintenanceEvent::time))
                .toList();
    }

    public FleetWork work() {
        return FleetWork.of(tails(), costs);
    }

    /** How a tail's factor is made up. */
    public FactorBreakdown breakdown(TailVerdict tail) {
        FleetAnchor anchor = typeOf(tail.tail()).orElseThrow().anchor();
        return FactorBreakdown.of(
                new FactorBreakdown.Inputs(
                        anchor,
                        tail.parts(),
                        items.stream()
                                .filter(item -> item.tail().equals(tail.tail()) && item.lastsOn(date))
                                .toList(),
                        ItemPenalty.plannedPct(tail.items()),
                        tail.course().proposed(anchor),
                        decisions.stream()
                                .filter(row -> row.tail().equals(tail.tail()))
                                .toList()),
                tail.factor(),
                date);
    }

    public List<TrialResult> trials() {
        return TrialResult.of(verdicts, events, date);
    }

    /** For the whole fleet, in every month from that of the first flight. */
    public List<Savings> savings() {
        SortedMap<YearMonth, Savings> months = new TreeMap<>();
        tails().forEach(tail -> tail.savings().forEach(month -> months.merge(month.month(), month, Savings::plus)));
        return months.isEmpty()
                ? List.of()
                : Stream.iterate(
                                months.firstKey(),
                                month -> !month.isAfter(YearMonth.from(date)),
                                month -> month.plusMonths(1))
                        .map(month -> months.getOrDefault(month, new Savings(month, 0, 0)))
                        .toList();
    }

    public List<TailVerdict> held() {
        return tails().stream()
                .filter(tail -> tail.factor().basis() == Factor.Basis.HELD)
                .toList();
    }

    /** The published rises that nothing is known to be behind. */
    public List<FactorChange> doubtfulRises() {
        return changes.stream()
                .filter(change -> leftAlone.isEmpty() && !change.doubt().isEmpty())
                .toList();
    }

    /** Today's factor is taken back to the logged flights by what the recordings show of the tail's change since. */
    public Optional<PlanCheck.Worth> worth(PlanCheck check) {
        Map<String, TailVerdict> tails = tails().stream().collect(Collectors.toMap(TailVerdict::tail, tail -> tail));
        return check.worth(plan -> {
            TailVerdict tail = Objects.requireNonNull(tails.get(plan.tail()));
            Estimate level = tail.fuel();
            return tail.factor().biasPct()
                    - (level == null || Double.isNaN(plan.levelPct()) ? 0 : level.pct() - plan.levelPct());
        });
    }

    /** What the flight log says of a subfleet. */
    public Optional<PlanCheck> planOf(TypeVerdict type) {
        return plans.stream()
                .filter(check -> type.subfleet().equals(check.subfleet()))
                .findFirst();
    }

    /** Overrides that lie far under what was measured. */
    public List<TailVerdict> lowOverrides() {
        return tails().stream()
                .filter(tail -> tail.factor().basis() == Factor.Basis.OVERRIDE
                        && !tail.factor().warning().isEmpty())
                .toList();
    }

    /** The verdict on a tail's subfleet; empty for a tail that is not listed. */
    public Optional<TypeVerdict> typeOf(String tail) {
        return fleet.find(tail)
                .flatMap(aircraft -> verdicts.stream()
                        .filter(type -> type.designator().equals(aircraft.designator())
                                && type.subfleet().variant().equalsIgnoreCase(aircraft.variant()))
                        .findFirst());
    }

    /** The subfleets whose factors count from their own baseline. */
    public List<String> relative() {
        return verdicts.stream()
                .filter(TypeVerdict::isRelative)
                .map(type -> type.subfleet().name())
                .toList();
    }

    public List<Notice> notices() {
        return verdicts.stream().flatMap(type -> type.notices().stream()).toList();
    }

    private static List<FactorChange> inTailOrder(List<FactorChange> changes) {
        SortedMap<String, FactorChange> byKey = new TreeMap<>();
        changes.forEach(change -> byKey.put(Fleet.key(change.tail()), change));
        return List.copyOf(byKey.values());
    }
}

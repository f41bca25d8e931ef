package dev.dragwatch.monitor;

import dev.dragwatch.advice.Checklist;
import dev.dragwatch.advice.Notice;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.factors.FactorKeeper;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.factors.PlanningTable;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Estimate;
import dev.dragwatch.trend.FleetBaseline;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.FlownFlight;
import dev.dragwatch.trend.Projection;
import dev.dragwatch.trend.TailHistory;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.change.FleetDay;
import dev.dragwatch.trend.change.RouteChanges;
import dev.dragwatch.trend.change.SisterComparison;
import dev.dragwatch.trend.change.VariantSplit;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Judges the tails of one subfleet, a day at a time. What it says of a day depends only on the flights and events up to
 * that day and on the settings, and its size does not grow with the history.
 */
public final class TypeMonitor {
    /** Raise this with any change to the statistics, so that stored checkpoints are made again from the flights. */
    public static final int SNAPSHOT_VERSION = 6;

    private final Subfleet subfleet;
    private final @Nullable PlanningTable planning;
    private final MonitorSettings settings;
    private final State state;

    /** All that is remembered. Tails are by {@link Fleet#key}. */
    private record State(
            FleetModel model, FleetBaseline baseline, RouteChanges routes, TreeMap<String, TailMonitor> tails)
            implements Serializable {}

    private TypeMonitor(Subfleet subfleet, @Nullable PlanningTable planning, MonitorSettings settings, State state) {
        this.subfleet = subfleet;
        this.planning = planning;
        this.settings = settings;
        this.state = state;
    }

    public static TypeMonitor start(Subfleet subfleet, @Nullable PlanningTable planning, MonitorSettings settings) {
        return new TypeMonitor(
                subfleet,
                planning,
                settings,
                new State(new FleetModel(subfleet.type()), new FleetBaseline(), new RouteChanges(), new TreeMap<>()));
    }

    /**
     * A monitor like this one, in the state of a snapshot. Empty for one that this version cannot read: it is only a short
     * cut, and the flights can be replayed.
     */
    public Optional<TypeMonitor> restore(byte[] snapshot) {
        return Snapshots.read(snapshot, State.class).map(read -> new TypeMonitor(subfleet, planning, settings, read));
    }

    public byte[] snapshot() {
        return Snapshots.write(state);
    }

    /** Takes in a day's flights and events, in any order. Call it for every day in turn, also for those with none. */
    public void advance(LocalDate day, List<FlownFlight> flights, List<MaintenanceEvent> events) {
        Map<String, List<MaintenanceEvent>> work = events.stream()
                .sorted(Comparator.comparing(MaintenanceEvent::time).thenComparing(MaintenanceEvent::toString))
                .collect(Collectors.groupingBy(event -> Fleet.key(event.tail()), TreeMap::new, Collectors.toList()));
        work.forEach((key, own) ->
                own.forEach(event -> tail(key).history().breakAt(event.time().getEpochSecond())));
        ToDoubleFunction<CruiseSummary> planned = planning == null ? cruise -> Double.NaN : planning::fuelFlow;
        flights.stream()
                .sorted(Comparator.comparing(FlownFlight::start)
                        .thenComparingDouble(FlownFlight::fuelBurnt)
                        .thenComparing(FlownFlight::tail))
                .forEach(flight ->
                        tail(Fleet.key(flight.tail())).add(day, flight, state.model(), settings.detection(), planned));
        List<TailHistory> histories = histories();
        boolean flown = flights.stream().anyMatch(flight -> flight.cruise() != null);
        if (flown) {
            boolean refit = state.model().learn(day, histories);
            state.baseline()
                    .update(histories, state.model(), settings.detection().learningFlights(), refit);
        }
        FleetDay today = day(day);
        FactorKeeper.Policy policy = policy();
        SisterComparison sisters = new SisterComparison(
                today,
                state.tails().values().stream().map(TailMonitor::asSister).toList());
        // Each changes only itself, and sees its sisters as they stood before, so the order does not matter.
        List.copyOf(state.tails().entrySet()).parallelStream()
                .forEach(tail ->
                        tail.getValue().endDay(today, sisters, policy, work.getOrDefault(tail.getKey(), List.of())));
        if (flown) {
            state.routes().review(day, state.model(), histories, smallestShared());
        }
    }

    /** The verdicts at the end of {@code date}, which is the last day advanced, if any was. Their factors have yet to pass the gate. */
    public TypeVerdict verdict(LocalDate date, Checklist checklist) {
        FleetDay today = day(date);
        FactorKeeper.Policy policy = policy();
        TailMonitor unflown = new TailMonitor();
        List<Notice> notices = new ArrayList<>(Notice.of(today.changes().of(smallestShared(), today), subfleet, date));
        notices.addAll(Notice.of(state.routes().of(smallestShared(), today), subfleet, date));
        variants().ifPresent(notices::add);
        return new TypeVerdict(
                subfleet,
                date,
                Estimate.percent(state.model().noise().scatter(Projection.of(Channel.FUEL))),
                subfleet.aircraft().stream()
                        .map(aircraft -> state.tails()
                                .getOrDefault(aircraft.key(), unflown)
                                .verdict(aircraft, today, settings.costs(), policy, checklist))
                        .toList(),
                notices,
                policy.anchor());
    }

    private Optional<Notice> variants() {
        List<Aircraft> flown = subfleet.aircraft().stream()
                .filter(aircraft -> state.tails().containsKey(aircraft.key()))
                .toList();
        return VariantSplit.among(
                        flown.stream()
                                .map(aircraft -> tail(aircraft.key()).history())
                                .toList(),
                        state.model())
                .map(split -> {
                    List<Aircraft> fewer = flown.stream()
                            .filter(aircraft -> split.minority()
                                    .contains(tail(aircraft.key()).history()))
                            .toList();
                    return Notice.of(
                            split,
                            fewer.stream().map(Aircraft::tail).toList(),
                            fewer.stream()
                                    .map(aircraft -> tail(aircraft.key()).firstFlight())
                                    .min(Comparator.naturalOrder())
                                    .orElseThrow(),
                            subfleet);
                });
    }

    private FactorKeeper.Policy policy() {
        double[] overPlan = planning == null ? null : state.model().overPlan(histories());
        return new FactorKeeper.Policy(
                settings.factors(),
                FleetAnchor.of(settings.factors().anchor(subfleet), overPlan, state.model(), state.baseline()));
    }

    private List<TailHistory> histories() {
        return state.tails().values().stream().map(TailMonitor::history).toList();
    }

    /** Many tails pay for a change that they share, so half the smallest change is worth a notice. */
    private double smallestShared() {
        return settings.detection().smallest(FaultMode.Kind.FUEL) / 2;
    }

    private FleetDay day(LocalDate date) {
        return new FleetDay(date, state.model(), state.baseline(), settings.detection());
    }

    private TailMonitor tail(String key) {
        return state.tails().computeIfAbsent(key, unused -> new TailMonitor());
    }
}

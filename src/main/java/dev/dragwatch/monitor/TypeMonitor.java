package dev.dragwatch.monitor;

import dev.dragwatch.advice.Checklist;
import dev.dragwatch.advice.Notice;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.MaintenanceEvent;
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
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Judges the tails of one type, a day at a time. What it says of a day depends only on the flights and events up to
 * that day and on the settings, and its size does not grow with the history.
 */
public final class TypeMonitor {
    /** Raise this with any change to the statistics, so that stored checkpoints are made again from the flights. */
    public static final int SNAPSHOT_VERSION = 3;

    private final String designator;
    private final MonitorSettings settings;
    private final State state;

    /** All that is remembered. Tails are by {@link Fleet#key}. */
    private record State(
            FleetModel model, FleetBaseline baseline, RouteChanges routes, TreeMap<String, TailMonitor> tails)
            implements Serializable {}

    private TypeMonitor(String designator, MonitorSettings settings, State state) {
        this.designator = designator;
        this.settings = settings;
        this.state = state;
    }

    public static TypeMonitor start(String designator, AircraftType type, MonitorSettings settings) {
        return new TypeMonitor(
                designator,
                settings,
                new State(new FleetModel(type), new FleetBaseline(), new RouteChanges(), new TreeMap<>()));
    }

    /** Empty for a snapshot that this version cannot read: it is only a short cut, and the flights can be replayed. */
    public static Optional<TypeMonitor> restore(byte[] snapshot, String designator, MonitorSettings settings) {
        return Snapshots.read(snapshot, State.class).map(state -> new TypeMonitor(designator, settings, state));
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
        flights.stream()
                .sorted(Comparator.comparing(FlownFlight::start)
                        .thenComparingDouble(FlownFlight::fuelBurnt)
                        .thenComparing(FlownFlight::tail))
                .forEach(
                        flight -> tail(Fleet.key(flight.tail())).add(day, flight, state.model(), settings.detection()));
        List<TailHistory> histories =
                state.tails().values().stream().map(TailMonitor::history).toList();
        boolean flown = flights.stream().anyMatch(flight -> flight.cruise() != null);
        if (flown) {
            boolean refit = state.model().learn(day, histories);
            state.baseline()
                    .update(histories, state.model(), settings.detection().learningFlights(), refit);
        }
        FleetDay today = day(day);
        SisterComparison sisters = new SisterComparison(
                today,
                () -> state.tails().values().stream().map(TailMonitor::asSister).toList());
        state.tails()
                .forEach((key, tail) ->
                        tail.endDay(today, sisters, settings.factors(), work.getOrDefault(key, List.of())));
        if (flown) {
            state.routes().review(day, state.model(), histories, smallestShared());
        }
    }

    /** The verdicts at the end of {@code date}, which is the last day advanced, if any was. */
    public TypeVerdict verdict(LocalDate date, List<Aircraft> tails, Checklist checklist) {
        FleetDay today = day(date);
        TailMonitor unflown = new TailMonitor();
        return new TypeVerdict(
                designator,
                date,
                Estimate.percent(state.model().noise().scatter(Projection.of(Channel.FUEL))),
                tails.stream()
                        .map(aircraft -> state.tails()
                                .getOrDefault(aircraft.key(), unflown)
                                .verdict(aircraft.tail(), today, settings, checklist))
                        .toList(),
                Stream.of(
                                today.changes().of(smallestShared(), today),
                                state.routes().of(smallestShared(), today))
                        .flatMap(changes -> Notice.of(changes, today).stream())
                        .toList());
    }

    /** Many tails pay for a change that they share, so half the smallest change is worth a notice. */
    private double smallestShared() {
        return settings.detection().smallest(FaultMode.Kind.FUEL) / 2;
    }

    private FleetDay day(LocalDate date) {
        return new FleetDay(date, designator, state.model(), state.baseline(), settings.detection());
    }

    private TailMonitor tail(String key) {
        return state.tails().computeIfAbsent(key, unused -> new TailMonitor());
    }
}

package dev.dragwatch.monitor;

import dev.dragwatch.advice.Checklist;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Estimate;
import dev.dragwatch.trend.FleetBaseline;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.FlownFlight;
import dev.dragwatch.trend.TailHistory;
import dev.dragwatch.trend.change.FleetDay;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Judges the tails of one type, a day at a time. What it says of a day depends only on the flights and events up to
 * that day and on the settings, and its size does not grow with the history.
 */
public final class TypeMonitor {
    /** Raise this with any change to the statistics, so that stored checkpoints are made again from the flights. */
    public static final int SNAPSHOT_VERSION = 2;

    private final String designator;
    private final MonitorSettings settings;
    private final State state;

    /** All that is remembered. Tails are by {@link Fleet#key}. */
    private record State(int engines, FleetModel model, FleetBaseline baseline, TreeMap<String, TailMonitor> tails)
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
                new State(type.engines(), new FleetModel(type), new FleetBaseline(type.engines()), new TreeMap<>()));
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
                .sorted(Comparator.comparing(FlownFlight::start).thenComparingDouble(FlownFlight::fuelBurnt))
                .forEach(
                        flight -> tail(Fleet.key(flight.tail())).add(day, flight, state.model(), settings.detection()));
        if (flights.stream().anyMatch(flight -> flight.cruise() != null)) {
            List<TailHistory> histories =
                    state.tails().values().stream().map(TailMonitor::history).toList();
            state.model().learn(day, histories);
            state.baseline()
                    .update(histories, state.model(), settings.detection().learningFlights());
        }
        FleetDay today = day(day);
        state.tails().forEach((key, tail) -> tail.endDay(today, settings.factors(), work.getOrDefault(key, List.of())));
    }

    /** The verdicts at the end of {@code date}, which is the last day advanced, if any was. */
    public TypeVerdict verdict(LocalDate date, List<Aircraft> tails, Checklist checklist) {
        FleetDay today = day(date);
        TailMonitor unflown = new TailMonitor();
        return new TypeVerdict(
                designator,
                date,
                Estimate.percent(state.model().scatter(Channel.Kind.FUEL).deviation()),
                tails.stream()
                        .map(aircraft -> state.tails()
                                .getOrDefault(aircraft.key(), unflown)
                                .verdict(aircraft.tail(), today, settings, checklist))
                        .toList());
    }

    private FleetDay day(LocalDate date) {
        return new FleetDay(date, designator, state.engines(), state.model(), state.baseline(), settings.detection());
    }

    private TailMonitor tail(String key) {
        return state.tails().computeIfAbsent(key, unused -> new TailMonitor());
    }
}

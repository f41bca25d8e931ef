package dev.dragwatch.monitor;

import dev.dragwatch.advice.Checklist;
import dev.dragwatch.advice.Notice;
import dev.dragwatch.advice.TravellingFindings;
import dev.dragwatch.factors.FactorKeeper;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.factors.planning.PlanningTable;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.performance.FleetPerformance;
import dev.dragwatch.performance.SubfleetDay;
import dev.dragwatch.performance.estimate.EngineMove;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.performance.tail.Sisters;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges the tails of one subfleet, a day at a time. What it says of a day depends only on the flights and events up to
 * that day and on the settings.
 */
public final class TypeMonitor {

    private final Subfleet subfleet;
    private final @Nullable PlanningTable planning;
    private final MonitorSettings settings;
    private final FleetPerformance performance;

    /** By {@link Fleet#key}. */
    private final SortedMap<String, TailMonitor> tails = new TreeMap<>();

    private final TravellingFindings travelling = new TravellingFindings();

    private final SubfleetDay.@Nullable Past past;

    /** The days that it has taken in, where no {@link #past} has them. */
    private final Map<LocalDate, SubfleetDay> remembered = new HashMap<>();

    private TypeMonitor(
            Subfleet subfleet,
            @Nullable PlanningTable planning,
            MonitorSettings settings,
            SubfleetDay.@Nullable Past past) {
        this.subfleet = subfleet;
        this.planning = planning;
        this.settings = settings;
        this.past = past;
        performance = new FleetPerformance(
                subfleet.type(),
                settings.detection(),
                planning == null ? null : planning::at,
                past == null ? date -> Objects.requireNonNull(remembered.get(date)) : past);
    }

    /** One that keeps every day in memory, for its replays. */
    public static TypeMonitor start(Subfleet subfleet, @Nullable PlanningTable planning, MonitorSettings settings) {
        return new TypeMonitor(subfleet, planning, settings, null);
    }

    public static TypeMonitor start(
            Subfleet subfleet, @Nullable PlanningTable planning, MonitorSettings settings, SubfleetDay.Past past) {
        return new TypeMonitor(subfleet, planning, settings, past);
    }

    /**
     * A monitor with the same past, in the state of a snapshot. Empty for one that this version cannot read: it is only a short
     * cut, and the flights can be replayed.
     */
    public Optional<TypeMonitor> restore(Iterable<byte[]> snapshot) {
        TypeMonitor restored = new TypeMonitor(subfleet, planning, settings, past);
        restored.remembered.putAll(remembered);
        try {
            Codec.read(snapshot, restored::record);
            return Optional.of(restored);
        } catch (IllegalArgumentException anotherShape) {
            return Optional.empty();
        }
    }

    FleetPerformance performance() {
        return performance;
    }

    /** Gives its state in pieces, in the order in which {@link #restore} takes them. */
    public void snapshot(Consumer<byte[]> pieces) {
        Codec.write(this::record, pieces);
    }

    /** Call it for every day in turn, also for those with no flight or event. It gives the tails that had accepted flights. */
    public List<JudgedTail> advance(SubfleetDay today) {
        if (past == null) {
            remembered.put(today.date(), today);
        }
        performance.advance(today);
        Map<String, List<FlownFlight>> ownFlights = byTail(today.flights(), FlownFlight::tail);
        Map<String, List<MaintenanceEvent>> ownWork = byTail(today.work(), MaintenanceEvent::tail);
        Map<String, List<EngineMove>> ownMoves =
                byTail(performance.moves(), move -> move.change().tail());
        Map<String, List<KnownItem>> ownItems = byTail(today.items(), KnownItem::tail);
        Stream.of(ownFlights, ownWork, ownItems)
                .flatMap(own -> own.keySet().stream())
                .forEach(key -> tails.computeIfAbsent(key, unused -> new TailMonitor()));
        travelling.follow(
                performance, key -> Objects.requireNonNull(tails.get(key)).findings(), settings.detection());
        TailMonitor.Day day = day(today.date());
        // Each changes only itself, so the order does not matter.
        return FleetPerformance.sideBySide(List.copyOf(tails.entrySet()))
                .map(tail -> tail.getValue()
                        .endDay(
                                day,
                                performance.tail(tail.getKey()),
                                ids -> performance.dismiss(tail.getKey(), ids),
                                new TailMonitor.News(
                                        ownFlights.getOrDefault(tail.getKey(), List.of()),
                                        ownWork.getOrDefault(tail.getKey(), List.of()),
                                        ownMoves.getOrDefault(tail.getKey(), List.of()),
                                        ownItems.getOrDefault(tail.getKey(), List.of()))))
                .flatMap(Stream::ofNullable)
                .toList();
    }

    /** By {@link Fleet#key}, and without what concerns no tail. */
    private static <T> Map<String, List<T>> byTail(List<T> news, Function<T, String> tail) {
        return news.stream()
                .filter(each -> !tail.apply(each).isEmpty())
                .collect(Collectors.groupingBy(each -> Fleet.key(tail.apply(each))));
    }

    /** The verdicts at the end of {@code date}, which is the last day advanced, if any was. Their factors have yet to pass the gate. */
    public TypeVerdict verdict(LocalDate date, Checklist checklist) {
        return verdict(date, checklist, true);
    }

    /** Unless {@code charted}, the tails have no trends, which are most of the work. */
    public TypeVerdict verdict(LocalDate date, Checklist checklist, boolean charted) {
        TailMonitor.Day day = day(date);
        TailMonitor unflown = new TailMonitor();
        // Many tails pay for a change that they share, so half the smallest change is worth a notice.
        List<Notice> notices = new ArrayList<>(Notice.of(
                performance.changes(), settings.detection().smallest(FaultMode.Kind.FUEL) / 2, subfleet, date));
        performance.variants().flatMap(this::notice).ifPresent(notices::add);
        return new TypeVerdict(
                subfleet,
                date,
                performance.errors(),
                FleetPerformance.sideBySide(subfleet.aircraft())
                        .map(aircraft -> tails.getOrDefault(aircraft.key(), unflown)
                                .verdict(
                                        aircraft,
                                        day,
                                        performance.tail(aircraft.key()),
                                        settings.costs(),
                                        checklist,
                                        charted))
                        .toList(),
                notices,
                day.policy().anchor(),
                performance.engines(),
                tails.values().stream()
                        .mapToDouble(TailMonitor::cruiseFuelFlow)
                        .filter(flow -> flow > 0)
                        .average()
                        .orElse(Double.NaN));
    }

    private Optional<Notice> notice(Sisters.Variants split) {
        List<Aircraft> fewer = subfleet.aircraft().stream()
                .filter(aircraft -> split.minority().contains(aircraft.key()))
                .toList();
        return fewer.stream()
                .map(aircraft -> performance.tail(aircraft.key()).firstFlight())
                .min(Comparator.naturalOrder())
                .map(onset ->
                        Notice.of(split, fewer.stream().map(Aircraft::tail).toList(), onset, subfleet));
    }

    private TailMonitor.Day day(LocalDate date) {
        FleetAnchor anchor =
                FleetAnchor.of(settings.factors().anchor(subfleet), planning == null ? null : performance.plan());
        boolean hasSisters = performance.hasSisters(date);
        return new TailMonitor.Day(
                date,
                settings.detection(),
                new FactorKeeper.Policy(
                        settings.factors(), anchor, settings.detection().learningFlights()),
                subfleet.type().engines(),
                hasSisters,
                performance.wasFlown(date));
    }

    private void record(Codec codec) {

        performance.record(codec);
        travelling.record(codec);
        codec.entries(tails, TailMonitor::new, tail -> tail.record(codec));
    }
}

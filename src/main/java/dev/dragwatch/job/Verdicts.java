package dev.dragwatch.job;

import dev.dragwatch.factors.PlanningTable;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.Checkpoints;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.home.Version;
import dev.dragwatch.input.Fingerprint;
import dev.dragwatch.monitor.MonitorSettings;
import dev.dragwatch.monitor.TypeMonitor;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.model.FlownFlight;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges each subfleet by replaying its flights and events day by day, from the latest checkpoint that is still valid. The
 * outcome is the same as a replay from the first flight, whichever nights the job ran and however late a file came.
 */
final class Verdicts {
    private final Home home;
    private final FlightHistory history;
    private final Checkpoints checkpoints;
    private final Subfleet subfleet;
    private final String designator;
    private final @Nullable PlanningTable planning;
    /** The present tail for the key of each former one. */
    private final SortedMap<String, String> formerTails = new TreeMap<>();

    private final NavigableMap<LocalDate, List<MaintenanceEvent>> events;

    private final List<KnownItem> items;

    private Verdicts(Home home, Database database, Subfleet subfleet) {
        this.home = home;
        this.subfleet = subfleet;
        history = new FlightHistory(database);
        checkpoints = new Checkpoints(database);
        designator = subfleet.designator();
        planning = home.planning().get(subfleet.name());
        home.fleet().aircraft().stream()
                .filter(aircraft -> aircraft.designator().equals(designator))
                .forEach(aircraft ->
                        aircraft.keys().stream().skip(1).forEach(key -> formerTails.put(key, aircraft.tail())));
        Set<String> names = subfleet.aircraft().stream().map(Aircraft::tail).collect(Collectors.toSet());
        items = home.items().stream()
                .filter(item -> names.contains(item.tail()))
                .toList();
        Set<String> serials = home.events().stream()
                .filter(event -> names.contains(event.tail()) && !event.serial().isEmpty())
                .map(MaintenanceEvent::serial)
                .collect(Collectors.toSet());
        // What another subfleet does to one of these engines happens off this one's wings.
        events = home.events().stream()
                .filter(event -> names.contains(event.tail()) || serials.contains(event.serial()))
                .map(event -> names.contains(event.tail()) ? event : event.on("", 0, event.serial()))
                .collect(Collectors.groupingBy(MaintenanceEvent::date, TreeMap::new, Collectors.toList()));
    }

    /** Brings each subfleet's checkpoints up to a date. */
    static void judge(LocalDate date, Home home, Database database, Progress.Display display) {
        new Checkpoints(database).keepOnly(home.fleet().subfleets());
        types(home, database).forEach(type -> type.replay(date, display));
    }

    /** One verdict for each subfleet. Its factors have yet to pass the gate. */
    static List<TypeVerdict> on(LocalDate date, Home home, Database database, Progress.Display display) {
        return types(home, database)
                .map(type -> type.replay(date, display).verdict(date, home.checklist()))
                .toList();
    }

    private static Stream<Verdicts> types(Home home, Database database) {
        return home.fleet().subfleets().stream().map(subfleet -> new Verdicts(home, database, subfleet));
    }

    /**
     * Whether a day's checkpoint is worth keeping at some later date. Those kept thin out with age, to one for each
     * doubling, so a file that is n days late costs a replay of at most 3n days.
     */
    static boolean isKept(LocalDate day, LocalDate date) {
        return ChronoUnit.DAYS.between(day, date) <= 2 * Long.lowestOneBit(day.toEpochDay());
    }

    private TypeMonitor replay(LocalDate date, Progress.Display display) {
        List<Checkpoints.Mark> marks = checkpoints.marks(subfleet);
        LocalDate restored = marks.stream()
                .filter(mark -> !mark.day().isAfter(date) && mark.equals(mark(mark.day())))
                .map(Checkpoints.Mark::day)
                .findFirst()
                .orElse(null);
        TypeMonitor fresh =
                TypeMonitor.start(subfleet, planning, home.settings().monitor());
        Optional<TypeMonitor> saved =
                Optional.ofNullable(restored).flatMap(day -> fresh.restore(checkpoints.load(subfleet, day)));
        TypeMonitor monitor = saved.orElse(fresh);
        LocalDate from = restored == null || saved.isEmpty() ? null : restored.plusDays(1);
        LocalDate flownNext = history.firstDayFlown(designator, from).orElse(LocalDate.MAX);
        if (from == null) {
            from = events.isEmpty() || flownNext.isBefore(events.firstKey()) ? flownNext : events.firstKey();
        }
        LocalDate horizon = marks.isEmpty() || date.isAfter(marks.get(0).day())
                ? date
                : marks.get(0).day();

        AtomicLong days = new AtomicLong();
        // The monitor's parallel streams stay in the pool that they are called from.
        ForkJoinPool cores = new ForkJoinPool(home.settings().threadsHere());
        try (Progress ignored =
                display.show("Judging " + designator + " days", ChronoUnit.DAYS.between(from, date) + 1, days::get)) {
            List<FlownFlight> next = flown(flownNext, date);
            for (LocalDate day = from; !day.isAfter(date); day = day.plusDays(1)) {
                LocalDate today = day;
                boolean flew = day.equals(flownNext);
                List<FlownFlight> flights = flew ? next : List.of();
                CompletableFuture<Void> judging = CompletableFuture.runAsync(
                        () -> monitor.advance(today, flights, events.getOrDefault(today, List.of()), items), cores);
                if (flew) {
                    flownNext =
                            history.firstDayFlown(designator, day.plusDays(1)).orElse(LocalDate.MAX);
                    next = flown(flownNext, date);
                }
                judging.join();
                if (isKept(day, date)) {
                    checkpoints.save(subfleet, mark(day), monitor.snapshot());
                }
                days.incrementAndGet();
            }
        } finally {
            cores.shutdown();
        }
        // A run for an earlier date leaves the later checkpoints, and thins none that those still need.
        if (horizon.equals(date)) {
            marks.stream()
                    .map(Checkpoints.Mark::day)
                    .filter(day -> !isKept(day, date))
                    .forEach(day -> checkpoints.drop(subfleet, day));
        }
        return monitor;
    }

    /** The subfleet's flights of a day; none after the last. */
    private List<FlownFlight> flown(LocalDate day, LocalDate last) {
        Predicate<String> member = subfleet.tails();
        return day.isAfter(last)
                ? List.of()
                : history.flown(designator, day).stream()
                        .map(this::underPresentTail)
                        .filter(flight -> member.test(flight.tail()))
                        .toList();
    }

    private FlownFlight underPresentTail(FlownFlight flight) {
        return formerTails.isEmpty()
                ? flight
                : flight.flownAs(formerTails.getOrDefault(Fleet.key(flight.tail()), flight.tail()));
    }

    private Checkpoints.Mark mark(LocalDate day) {
        List<String> eventsSoFar = events.headMap(day, true).values().stream()
                .flatMap(List::stream)
                .map(MaintenanceEvent::toString)
                .sorted()
                .toList();
        MonitorSettings settings = home.settings().monitor();
        List<Object> inputs = List.of(
                Version.CURRENT,
                TypeMonitor.SNAPSHOT_VERSION,
                subfleet.type(),
                subfleet.membership(),
                formerTails,
                planning == null ? "" : planning.fingerprint(),
                settings.detection(),
                settings.factors().smoothing(),
                settings.factors().defaultPct(),
                String.valueOf(settings.factors().anchor(subfleet)),
                eventsSoFar,
                items.stream().flatMap(item -> item.asKnownOn(day).stream()).toList());
        return new Checkpoints.Mark(day, Fingerprint.of(inputs.toString()));
    }
}

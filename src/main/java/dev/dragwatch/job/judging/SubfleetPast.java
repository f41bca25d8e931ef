package dev.dragwatch.job.judging;

import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.performance.SubfleetDay;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One subfleet's stored flights, events and known items, as its monitor takes them. */
public final class SubfleetPast {
    private final FlightHistory history;
    private final Subfleet subfleet;
    /** The present tail for the key of each former one. */
    private final SortedMap<String, String> formerTails = new TreeMap<>();

    private final NavigableMap<LocalDate, List<MaintenanceEvent>> events;
    private final List<KnownItem> items;

    public SubfleetPast(Home home, Database database, Subfleet subfleet) {
        this.subfleet = subfleet;
        history = new FlightHistory(database);
        home.fleet().aircraft().stream()
                .filter(aircraft -> aircraft.designator().equals(subfleet.designator()))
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

    public NavigableMap<LocalDate, List<MaintenanceEvent>> events() {
        return events;
    }

    public List<KnownItem> items() {
        return items;
    }

    /** The first day, from {@code from} on, on which its type flew, or else the last date there is. */
    public LocalDate nextDayFlown(@Nullable LocalDate from) {
        return history.firstDayFlown(subfleet.designator(), from).orElse(LocalDate.MAX);
    }

    /** Under their present tails. */
    public List<FlightHistory.Numbered> flown(LocalDate day) {
        Predicate<String> member = subfleet.tails();
        return history.flown(subfleet.designator(), day).stream()
                .map(each -> formerTails.isEmpty()
                        ? each
                        : new FlightHistory.Numbered(
                                each.id(),
                                each.flight()
                                        .flownAs(formerTails.getOrDefault(
                                                Fleet.key(each.flight().tail()),
                                                each.flight().tail()))))
                .filter(each -> member.test(each.flight().tail()))
                .toList();
    }

    SubfleetDay day(LocalDate date, List<FlightHistory.Numbered> flights) {
        return new SubfleetDay(
                date,
                flights.stream().map(FlightHistory.Numbered::flight).toList(),
                events.getOrDefault(date, List.of()),
                items);
    }

    /** All but the flights that bears on the days up to one. */
    List<Object> inputsUpTo(LocalDate day) {
        return List.of(
                formerTails,
                events.headMap(day, true).values().stream()
                        .flatMap(List::stream)
                        .map(MaintenanceEvent::toString)
                        .sorted()
                        .toList(),
                items.stream().flatMap(item -> item.asKnownOn(day).stream()).toList());
    }
}

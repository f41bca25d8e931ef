package dev.dragwatch.lab.backtest;

import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.factors.planning.PlanningTable;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.FlightHistory;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.home.Home;
import dev.dragwatch.job.judging.SubfleetPast;
import dev.dragwatch.monitor.TypeMonitor;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.SubfleetDay;
import dev.dragwatch.performance.model.FlownFlight;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The last year of one subfleet's stored flights, in memory, and monitors that fly through it. */
final class OwnFleet {
    /** More tails or days would take longer, and tell little more. */
    static final int MOST_TAILS = 24;

    private static final int MOST_DAYS = 365;

    final Subfleet subfleet;
    final int listedTails;
    final boolean anchored;
    final NavigableMap<LocalDate, List<FlownFlight>> flights = new TreeMap<>();

    private final Home home;
    private final SubfleetPast past;
    /** The days of each tail's accepted flights, once for each, by the tail as fleet.csv spells it. */
    private final Map<String, List<LocalDate>> accepted = new TreeMap<>();

    OwnFleet(Home home, Database database, Subfleet whole, LocalDate upTo) {
        this.home = home;
        FlightHistory history = new FlightHistory(database);
        Map<Aircraft, Long> readings = whole.aircraft().stream()
                .collect(Collectors.toMap(
                        each -> each, each -> each.isRetired(upTo) ? 0 : history.readings(each.keys())));
        List<Aircraft> busiest = whole.aircraft().stream()
                .sorted(Comparator.comparing(readings::get, Comparator.reverseOrder()))
                .limit(MOST_TAILS)
                .sorted(Comparator.comparing(Aircraft::key))
                .toList();
        subfleet = new Subfleet(whole.designator(), whole.variant(), whole.type(), busiest, whole.others());
        listedTails = whole.aircraft().size();
        anchored = home.planning().containsKey(whole.name())
                || home.settings().factors().anchor(whole) != null;
        past = new SubfleetPast(home, database, subfleet);
        Map<String, String> tails = busiest.stream().collect(Collectors.toMap(Aircraft::key, Aircraft::tail));
        LocalDate last = history.lastDayFlown(whole.designator(), upTo).orElse(upTo);
        for (LocalDate day = past.nextDayFlown(last.minusDays(MOST_DAYS - 1));
                !day.isAfter(last);
                day = past.nextDayFlown(day.plusDays(1))) {
            for (FlightHistory.Numbered stored : past.flown(day)) {
                String tail = tails.get(Fleet.key(stored.flight().tail()));
                if (tail != null && stored.flight().cruise() != null) {
                    flights.computeIfAbsent(day, unused -> new ArrayList<>())
                            .add(stored.flight().flownAs(tail));
                    accepted.computeIfAbsent(tail, unused -> new ArrayList<>()).add(day);
                }
            }
        }
    }

    Set<String> tails() {
        return accepted.keySet();
    }

    int mostFlights() {
        return accepted.values().stream().mapToInt(List::size).max().orElse(0);
    }

    int flightCount() {
        return accepted.values().stream().mapToInt(List::size).sum();
    }

    /** From each tail's first flight to its last. */
    double tailYears() {
        return accepted.values().stream()
                        .mapToDouble(days ->
                                (double) ChronoUnit.DAYS.between(days.get(0), days.get(days.size() - 1)) + 1)
                        .sum()
                / 365.25;
    }

    int flightsBefore(String tail, LocalDate day) {
        return (int) accepted.getOrDefault(tail, List.of()).stream()
                .filter(day::isAfter)
                .count();
    }

    /** The day of a tail's so-manyth flight from a day on, if it flew that many. */
    Optional<LocalDate> dayOfFlight(String tail, LocalDate from, int number) {
        return accepted.getOrDefault(tail, List.of()).stream()
                .filter(day -> !day.isBefore(from))
                .skip(number - 1L)
                .findFirst();
    }

    TypeMonitor start(SubfleetDay.Past days) {
        return TypeMonitor.start(subfleet, null, home.settings().monitor(), days);
    }

    /** The logarithm of a flight's fuel over the planning table's, or over the book's where there is no table. NaN outside a table. */
    double deviation(FlownFlight flight) {
        CruiseSummary cruise = Objects.requireNonNull(flight.cruise());
        PlanningTable table = home.planning().get(subfleet.name());
        return table == null
                ? Math.log1p(cruise.fuelDeviation())
                : Math.log(cruise.steadyFuelFlow(subfleet.type())
                        / table.at(cruise).fuelFlow());
    }

    TypeVerdict verdict(TypeMonitor monitor, LocalDate day) {
        return monitor.verdict(day, home.checklist(), false);
    }

    /** With a copy of each flight changed, and with some more events. */
    SubfleetDay day(LocalDate day, UnaryOperator<FlownFlight> change, List<MaintenanceEvent> more) {
        return new SubfleetDay(
                day,
                flights.getOrDefault(day, List.of()).stream().map(change).toList(),
                Stream.concat(past.events().getOrDefault(day, List.of()).stream(), more.stream())
                        .toList(),
                past.items());
    }

    /** As it was flown. */
    SubfleetDay day(LocalDate day) {
        return day(day, UnaryOperator.identity(), List.of());
    }
}

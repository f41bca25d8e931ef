package dev.dragwatch.performance;

import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.performance.shared.AcceptedJump;
import dev.dragwatch.performance.shared.Route;
import dev.dragwatch.performance.shared.SharedState;
import dev.dragwatch.performance.tail.TailState;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a day's flights into the filter, in rounds of one flight of each tail. Tails are known by {@link Fleet#key}. */
final class FlightRounds {
    /** The flights' errors are learnt from up to this many a day. */
    private static final int TEACHING_FLIGHTS = 64;

    /** It takes this many other tails to say what the day's air was like. */
    private static final int FEWEST_SISTERS = 2;

    private record Next(TailState tail, TailState.Turn turn) {}

    private final SharedState shared;
    private final long day;
    private final SortedMap<String, Deque<FlownFlight>> waiting;
    private final Map<String, Double> isaDeviations = new TreeMap<>();
    private final SortedMap<Long, Route> routes = new TreeMap<>();
    private final Set<String> tails;
    private final int stride;

    /** On the {@code first} day, the errors are learnt from every flight. */
    FlightRounds(SharedState shared, SubfleetDay flown, boolean first) {
        this.shared = shared;
        day = flown.number();
        List<FlownFlight> accepted = flown.flights().stream()
                .filter(flight -> flight.measurements().hasCruiseOrClimb())
                .toList();
        waiting = accepted.stream()
                .collect(Collectors.groupingBy(
                        flight -> Fleet.key(flight.tail()), TreeMap::new, Collectors.toCollection(ArrayDeque::new)));
        tails = Set.copyOf(waiting.keySet());
        waiting.forEach((key, own) -> own.stream()
                .flatMap(flight -> Stream.ofNullable(flight.cruise()))
                .mapToDouble(CruiseSummary::isaDeviation)
                .average()
                .ifPresent(mean -> isaDeviations.put(key, mean)));
        stride = first ? 1 : 1 + accepted.size() / TEACHING_FLIGHTS;
    }

    Set<String> tails() {
        return tails;
    }

    /**
     * Gives the routes that were flown.
     *
     * @param before gives a tail, once the work that was done before a time has been logged
     * @param jumps those with their onset today
     */
    List<Route> fly(BiFunction<String, Instant, TailState> before, List<AcceptedJump> jumps) {
        double sum = isaDeviations.values().stream().mapToDouble(each -> each).sum();
        int sisters = isaDeviations.size() - 1;
        // The tails that teach the errors change from day to day.
        long count = day;
        while (!waiting.isEmpty()) {
            List<Next> round = new ArrayList<>();
            for (Map.Entry<String, Deque<FlownFlight>> own : waiting.entrySet()) {
                String key = own.getKey();
                FlownFlight flight = own.getValue().remove();
                round.add(new Next(
                        before.apply(key, flight.start()),
                        new TailState.Turn(
                                flight,
                                leg(key, flight),
                                sisters < FEWEST_SISTERS
                                        ? Double.NaN
                                        : (sum - isaDeviations.getOrDefault(key, Double.NaN)) / sisters,
                                Math.floorMod(count++, stride) == 0,
                                jumps.isEmpty()
                                        ? jumps
                                        : jumps.stream()
                                                .filter(jump -> jump.tail().equals(key))
                                                .toList())));
            }
            waiting.values().removeIf(Deque::isEmpty);
            absorb(round);
        }
        return List.copyOf(routes.values());
    }

    private Route.@Nullable Leg leg(String tail, FlownFlight flight) {
        RouteEnds ends = flight.measurements().route();
        if (ends == null) {
            return null;
        }
        Route.Leg leg = shared.routes.leg(ends);
        leg.route().flownBy(tail, day);
        routes.put(leg.route().id, leg.route());
        return leg;
    }

    /** First the tails side by side, then the routes side by side, and then the fleet. */
    private void absorb(List<Next> round) {
        List<Optional<StateGroup.Update>> updates = TreeFilter.sharedOut(round)
                .map(next -> Optional.ofNullable(next.tail().fly(day, next.turn())))
                .toList();
        List<StateGroup.Update> forFleet = new ArrayList<>();
        Map<Route, List<StateGroup.Update>> byRoute = new LinkedHashMap<>();
        for (int i = 0; i < round.size(); i++) {
            Route.Leg leg = round.get(i).turn().leg();
            updates.get(i)
                    .ifPresent(update -> (leg == null
                                    ? forFleet
                                    : byRoute.computeIfAbsent(leg.route(), unused -> new ArrayList<>()))
                            .add(update));
        }
        List<Map.Entry<Route, List<StateGroup.Update>>> flown = List.copyOf(byRoute.entrySet());
        TreeFilter.sharedOut(flown)
                .map(own -> own.getValue().stream()
                        .map(update -> absorb(own.getKey(), update))
                        .toList())
                .toList()
                .forEach(forFleet::addAll);
        shared.filter.absorbInRoot(forFleet);
    }

    private StateGroup.Update absorb(Route route, StateGroup.Update ofTail) {
        StateGroup.Update update = shared.filter.absorbInBranch(route.states, ofTail);
        double[][] left = update.left();
        route.jumps.evidence.observe(day, update, () -> shared.filter.residual(left, null));
        return update;
    }
}

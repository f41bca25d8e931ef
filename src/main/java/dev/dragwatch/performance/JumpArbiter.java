package dev.dragwatch.performance;

import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.change.Onset;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.ModelState;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * Decides whose a jump is. The same flights are evidence for a tail, its route and the fleet, so the group with the best odds
 * takes the jump, and the others drop that evidence.
 */
final class JumpArbiter {

    /** The odds at which a jump of the fleet or of a route is accepted. */
    private static final double LOG_ODDS = StrictMath.log(5);

    /** With fewer tails, nothing tells a change of the fleet or of a route from a tail's own. */
    static final int FEWEST_FOR_THE_FLEET = 3;

    private static final int FEWEST_ON_A_ROUTE = 2;

    private final TypeState type;
    private final SortedMap<String, TailPerformance> tails;
    private final SharedSearch fleet;
    private final List<Hypothesis> fleetCauses;
    private final List<Hypothesis> routeCauses;

    JumpArbiter(TypeState type, SortedMap<String, TailPerformance> tails) {
        this.type = type;
        this.tails = tails;
        fleet = new SharedSearch(type.model.fleet);
        fleetCauses = ChangeCause.of(type.model.fleet, type.model);
        routeCauses = ChangeCause.of(type.model.route, type.model);
    }

    /** Oldest first. */
    List<SharedChange> changes() {
        return Stream.concat(
                        fleet.changes(null, type.usual),
                        type.routes.all().stream().flatMap(route -> route.search.changes(route.ends, type.usual)))
                .sorted(Comparator.comparing(SharedChange::onset))
                .toList();
    }

    /** Steps the fleet's states, and keeps the routes and the tails true to them. */
    void stepFleet(Dynamics dynamics) {
        type.filter.stepRoot(dynamics, groups());
        fleet.evidence.step(dynamics);
    }

    /**
     * Accepts the day's jumps.
     *
     * @param flown the tails that flew today, whose evidence has been weighed
     * @param sisters how many tails have flown lately
     */
    void decide(
            long day,
            TreeFilter.Correction correction,
            SortedMap<String, TailPerformance> flown,
            List<Routes.Route> routes,
            int sisters) {
        fleet.evidence.observe(
                day,
                correction,
                flown.values().stream().mapToInt(TailPerformance::flightsToday).sum());
        List<Odds<Hypothesis>> ofFleet = fleet.weigh(
                sisters < FEWEST_FOR_THE_FLEET ? List.of() : fleetCauses,
                type.filter.rootMeans(),
                state -> type.measure(type.filter.ofRoot(Matrices.unit(state + 1, state)))
                        .error());
        List<List<Odds<Hypothesis>>> ofRoutes = TreeFilter.sharedOut(routes)
                .map(route -> route.search.weigh(
                        routeCauses,
                        type.filter.means(route.states),
                        state -> type.measure(type.filter.of(route.states, Matrices.unit(state + 1, state)))
                                .error()))
                .toList();
        double fleetOdds = Odds.highest(ofFleet.stream());
        if (fleetOdds > LOG_ODDS
                && fleetOdds
                        > Math.max(
                                highest(flown.values(), ofFleet),
                                Odds.highest(ofRoutes.stream().flatMap(List::stream)))) {
            long onset = ofFleet.get(0).fit().onset().day();
            stepFleet(fleet.accept(ofFleet));
            catchUp(ofFleet.get(0).cause().cause(), flown.values());
            tails.values().forEach(tail -> forget(tail, onset));
            type.routes.all().forEach(route -> route.search.evidence.forget(onset));
            return;
        }
        Map<TailPerformance, Double> rivals = new HashMap<>();
        for (int i = 0; i < routes.size(); i++) {
            decide(routes.get(i), ofRoutes.get(i), fleetOdds, rivals);
        }
        List<Map.Entry<String, TailPerformance>> deciding = List.copyOf(flown.entrySet());
        List<Boolean> inFleets = deciding.stream()
                .map(tail -> fleetOdds > 0 && highest(List.of(tail.getValue()), ofFleet) > 0)
                .toList();
        List<OptionalLong> onsets = TreeFilter.sharedOut(deciding)
                .map(Map.Entry::getValue)
                .map(tail -> tail.acceptJumps(Math.max(fleetOdds, rivals.getOrDefault(tail, Double.NEGATIVE_INFINITY))))
                .toList();
        for (int i = 0; i < deciding.size(); i++) {
            Map.Entry<String, TailPerformance> tail = deciding.get(i);
            long onset = onsets.get(i).orElse(Long.MAX_VALUE);
            if (onset <= day && rivals.containsKey(tail.getValue())) {
                routes.stream()
                        .filter(route -> route.tailsSince(onset).contains(tail.getKey()))
                        .forEach(route -> route.search.evidence.forget(onset));
            }
            if (onset <= day && inFleets.get(i)) {
                fleet.evidence.forget(onset);
            }
        }
    }

    /** Moves the fleet's state by what today's flights have left of its jump, so that tonight's factors have it. */
    private void catchUp(ChangeCause cause, Collection<TailPerformance> flown) {
        ModelState own = switch (cause) {
            case FLEET_WEIGHT -> ModelState.WEIGHT;
            case FLEET_DRAG -> ModelState.DRAG;
            case FLEET_WEAR -> ModelState.CONSUMPTION;
            default -> null;
        };
        if (own != null) {
            double[] direction = type.model.tail.along(own, 0, 1);
            List<Onset> today = flown.stream()
                    .map(tail -> tail.states.search.onsets(1).get(0))
                    .toList();
            double left = today.stream()
                            .mapToDouble(onset -> onset.evidenceFor(direction))
                            .sum()
                    / today.stream()
                            .mapToDouble(onset -> onset.informationOn(direction, direction))
                            .sum();
            type.filter.shiftRoot(type.model.fleet.index(cause.state, 0), left, groups());
        }
    }

    private List<StateGroup> groups() {
        return Stream.concat(
                        tails.values().stream().map(tail -> tail.states.group),
                        type.routes.all().stream().map(route -> route.states))
                .toList();
    }

    /** A jump that is likely, and not yet accepted, is a rival of the jumps of the tails that flew the route. */
    private void decide(
            Routes.Route route, List<Odds<Hypothesis>> odds, double fleetOdds, Map<TailPerformance, Double> rivals) {
        double log = Odds.highest(odds.stream());
        if (log > 0) {
            long onset = odds.get(0).fit().onset().day();
            List<TailPerformance> visitors = route.tailsSince(onset).stream()
                    .flatMap(key -> Stream.ofNullable(tails.get(key)))
                    .toList();
            if (visitors.size() >= FEWEST_ON_A_ROUTE
                    && log
                            > Math.max(
                                    LOG_ODDS,
                                    Math.max(fleetOdds, highest(visitors, odds) + TailSearch.LOG_ODDS_OVER_RIVALS))) {
                type.filter.stepBranch(route.states, route.search.accept(odds), visitorsNow(route));
                visitors.forEach(tail -> forget(tail, onset));
                if (fleetOdds > 0) {
                    fleet.evidence.forget(onset);
                }
            } else {
                visitors.forEach(tail -> rivals.merge(tail, log, Math::max));
            }
        }
    }

    /** The states of the tails whose last flight was on a route. */
    List<StateGroup> visitorsNow(Routes.Route route) {
        return route.visits.keySet().stream()
                .flatMap(key -> Stream.ofNullable(tails.get(key)))
                .filter(tail -> tail.route() == route.id)
                .map(tail -> tail.states.group)
                .toList();
    }

    void record(Tape tape) {
        fleet.record(tape);
    }

    /** Of the tails' jumps that lie in the same part of the fuel as the likeliest shared one, and could so be taken for it. */
    private static double highest(Collection<TailPerformance> tails, List<Odds<Hypothesis>> shared) {
        return tails.stream()
                .mapToDouble(tail ->
                        tail.search.highest(shared.get(0).cause().cause().isInEngines()))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private static void forget(TailPerformance tail, long onset) {
        tail.states.search.forget(onset);
        tail.search.rest();
    }
}

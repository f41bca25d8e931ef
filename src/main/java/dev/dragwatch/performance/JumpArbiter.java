package dev.dragwatch.performance;

import dev.dragwatch.performance.change.Evidence;
import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.estimate.SharedChange;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.Quantity;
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

    private static final double LOG_ODDS_IMPLAUSIBLE = StrictMath.log(500);

    /** With fewer tails, nothing tells a change of the fleet or of a route from a tail's own. */
    static final int FEWEST_FOR_THE_FLEET = 3;

    /** What only one tail has shown is that tail's. */
    private static final int FEWEST_WITNESSES = 2;

    private final TypeState type;
    private final SortedMap<String, TailPerformance> tails;
    private final EngineStore engines;
    private final SharedSearch fleet;
    private final List<Hypothesis> fleetCauses;
    private final List<Hypothesis> routeCauses;

    JumpArbiter(TypeState type, SortedMap<String, TailPerformance> tails, EngineStore engines) {
        this.type = type;
        this.engines = engines;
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
     * @param sisters for each tail that has flown lately, its last day
     */
    void decide(
            long day,
            TreeFilter.Correction correction,
            SortedMap<String, TailPerformance> flown,
            List<Routes.Route> routes,
            Collection<Long> sisters) {
        fleet.evidence.observe(
                day,
                correction,
                flown.values().stream().mapToInt(TailPerformance::flightsToday).sum());
        List<Odds<Hypothesis>> ofFleet = fleet.weigh(
                sisters.size() < FEWEST_FOR_THE_FLEET ? List.of() : fleetCauses,
                sisters.stream()
                        .sorted(Comparator.reverseOrder())
                        .skip(FEWEST_WITNESSES - 1)
                        .findFirst()
                        .orElse(Long.MIN_VALUE),
                type.filter.rootMeans(),
                state -> type.measure(type.filter.ofRoot(Matrices.unit(state + 1, state)))
                        .error());
        List<List<Odds<Hypothesis>>> ofRoutes = TreeFilter.sharedOut(routes)
                .map(route -> route.search.weigh(
                        routeCauses,
                        day,
                        type.filter.means(route.states),
                        state -> type.measure(type.filter.of(route.states, Matrices.unit(state + 1, state)))
                                .error()))
                .toList();
        double fleetOdds = Odds.highest(ofFleet.stream());
        if (fleetOdds > LOG_ODDS
                && fleetOdds
                        > Math.max(
                                highest(flown.values(), ofFleet),
                                Odds.highest(ofRoutes.stream()
                                        .flatMap(List::stream)
                                        .filter(JumpArbiter::couldBeTheFleets)))) {
            long onset = ofFleet.get(0).fit().onset().day();
            stepFleet(fleet.accept(ofFleet));
            catchUp(ofFleet.get(0).cause().cause(), flown.values());
            tails.values().forEach(tail -> forget(tail, ofFleet));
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
        if (!cause.isDrift() && cause.subject() != Quantity.HEATING_VALUE) {
            double[] direction = inTail(cause.subject());
            List<Evidence> today = flown.stream()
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

    /** The direction in a tail's states that looks the same as a shared quantity. */
    private double[] inTail(Quantity subject) {
        return type.model.tail.along(
                switch (subject) {
                    case WEIGHT -> ModelState.WEIGHT;
                    case HEATING_VALUE -> ModelState.PASSING_HEATING_VALUE;
                    case CONSUMPTION -> ModelState.CONSUMPTION;
                    case STABILISER -> ModelState.STABILISER;
                    default -> ModelState.DRAG;
                },
                0,
                1);
    }

    private List<StateGroup> groups() {
        return Stream.of(
                        tails.values().stream().map(tail -> tail.states.group),
                        type.routes.all().stream().map(route -> route.states),
                        engines.groups())
                .flatMap(groups -> groups)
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
            if (visitors.size() >= FEWEST_WITNESSES
                    && log
                            > Math.max(
                                    LOG_ODDS,
                                    Math.max(fleetOdds, highest(visitors, odds) + TailSearch.LOG_ODDS_OVER_RIVALS))) {
                type.filter.stepBranch(route.states, route.search.accept(odds), visitorsNow(route));
                visitors.forEach(tail -> forget(tail, odds));
                if (fleetOdds > 0 && couldBeTheFleets(odds.get(0))) {
                    fleet.evidence.forget(onset);
                }
            } else {
                visitors.forEach(tail -> rivals.merge(tail, log, Math::max));
            }
        }
    }

    /** What counts up one way along a route and down the other adds nothing to the fleet. */
    private static boolean couldBeTheFleets(Odds<Hypothesis> ofRoute) {
        return !ofRoute.cause().cause().state.isByDirection();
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

    /** A tail drops what any plausible cause of the shared jump would explain. It keeps the rest, since it may have broken on the same day. */
    private void forget(TailPerformance tail, List<Odds<Hypothesis>> shared) {
        shared.stream()
                .filter(each -> shared.get(0).log() - each.log() < LOG_ODDS_IMPLAUSIBLE)
                .map(each -> each.cause().cause().subject())
                .distinct()
                .forEach(subject ->
                        tail.states.search.forget(shared.get(0).fit().onset().day(), inTail(subject)));
        tail.search.rest();
    }
}

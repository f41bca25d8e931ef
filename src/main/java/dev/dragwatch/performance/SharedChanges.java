package dev.dragwatch.performance;

import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.performance.change.ChangeSearch;
import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.change.Onset;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.ModelState;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The search for jumps in the fleet's and the routes' states. The same flights are evidence for a tail, its route and the
 * fleet, so the group with the best odds takes a jump, and the others drop that evidence.
 */
final class SharedChanges {

    private static final double LOG_ODDS = StrictMath.log(20);

    /** The cause is named if it beats the others by this much. */
    private static final double LOG_ODDS_TO_NAME = StrictMath.log(50);

    /** With fewer tails, nothing tells a change of the fleet or of a route from a tail's own. */
    static final int FEWEST_FOR_THE_FLEET = 3;

    private static final int FEWEST_ON_A_ROUTE = 2;
    private static final int KEPT_DAYS = 400;

    private final TypeState type;
    private final ChangeSearch fleet;
    private final List<Hypothesis> fleetCauses;
    private final List<Hypothesis> routeCauses;
    private final List<SharedChange> changes = new ArrayList<>();

    SharedChanges(TypeState type) {
        this.type = type;
        fleet = new ChangeSearch(type.model.fleet.size());
        fleetCauses = ChangeCause.of(type.model.fleet, type.model);
        routeCauses = ChangeCause.of(type.model.route, type.model);
    }

    /** Oldest first. A drift's size is how far the fleet's drag has come by now. */
    List<SharedChange> all() {
        Measure drag = type.measure(type.filter.ofRoot(type.model.fleet.along(ModelState.FLEET_DRAG, 0, 1)));
        return changes.stream()
                .map(change -> change.cause().isDrift()
                        ? new SharedChange(null, change.onset(), change.cause(), change.decided(), drag)
                        : change)
                .sorted(Comparator.comparing(SharedChange::onset))
                .toList();
    }

    void step(Dynamics dynamics) {
        fleet.step(dynamics);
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
            Collection<Routes.Route> routes,
            Map<String, TailPerformance> all,
            int sisters) {
        fleet.observe(day, correction, flown.size());
        fleet.endDay();
        List<Odds<Hypothesis>> ofFleet = sisters < FEWEST_FOR_THE_FLEET ? List.of() : weigh(fleetCauses, fleet);
        List<List<Odds<Hypothesis>>> ofRoutes = TreeFilter.sharedOut(routes)
                .map(route -> route.search.endDay() ? weigh(routeCauses, route.search) : List.<Odds<Hypothesis>>of())
                .toList();
        double fleetOdds = Odds.highest(ofFleet.stream());
        if (fleetOdds > LOG_ODDS
                && fleetOdds
                        > Math.max(
                                highest(flown.values().stream(), ofFleet.get(0)),
                                Odds.highest(ofRoutes.stream().flatMap(List::stream)))) {
            long onset = accept(ofFleet, fleet, null, type.filter::disturbRoot);
            all.values().forEach(tail -> forget(tail, onset));
            type.routes.all().forEach(route -> route.search.forget(onset));
            return;
        }
        Map<TailPerformance, Double> rivals = new HashMap<>();
        int number = 0;
        for (Routes.Route route : routes) {
            List<Odds<Hypothesis>> odds = ofRoutes.get(number++);
            if (Odds.highest(odds.stream()) > 0) {
                Odds<Hypothesis> best = odds.get(0);
                List<TailPerformance> visitors = route
                        .tailsSince(best.fit().onset().day())
                        .stream()
                        .flatMap(key -> Stream.ofNullable(all.get(key)))
                        .toList();
                if (visitors.size() >= FEWEST_ON_A_ROUTE
                        && best.log()
                                > Math.max(
                                        LOG_ODDS,
                                        Math.max(
                                                fleetOdds,
                                                highest(visitors.stream(), best) + TailSearch.LOG_ODDS_OVER_RIVALS))) {
                    long onset = accept(odds, route.search, route.ends, route.states::disturb);
                    visitors.forEach(tail -> forget(tail, onset));
                    fleet.forget(onset);
                } else {
                    visitors.forEach(tail -> rivals.merge(tail, best.log(), Math::max));
                }
            }
        }
        List<Map.Entry<String, TailPerformance>> tails = List.copyOf(flown.entrySet());
        double[] stakes = tails.stream()
                .mapToDouble(tail -> fleetOdds > 0 ? highest(Stream.of(tail.getValue()), ofFleet.get(0)) : 0)
                .toArray();
        List<OptionalLong> onsets = TreeFilter.sharedOut(tails)
                .map(Map.Entry::getValue)
                .map(tail -> tail.acceptJumps(Math.max(fleetOdds, rivals.getOrDefault(tail, Double.NEGATIVE_INFINITY))))
                .toList();
        for (int i = 0; i < tails.size(); i++) {
            String key = tails.get(i).getKey();
            boolean shares = stakes[i] > 0;
            boolean rivalled = rivals.containsKey(tails.get(i).getValue());
            onsets.get(i).ifPresent(onset -> {
                routes.stream()
                        .filter(route -> rivalled && route.visits.getOrDefault(key, 0L) >= onset)
                        .forEach(route -> route.search.forget(onset));
                if (shares) {
                    fleet.forget(onset);
                }
            });
        }
        changes.removeIf(change -> day - change.onset().toEpochDay() > KEPT_DAYS);
    }

    void record(Tape tape) {
        fleet.record(tape);
        tape.list(changes, () -> SharedChange.BLANK, change -> change.record(tape));
    }

    /** Of the tails' jumps that lie in the same part of the fuel as a shared one, and could so be taken for it. */
    private static double highest(Stream<TailPerformance> tails, Odds<Hypothesis> shared) {
        return tails.mapToDouble(
                        tail -> tail.search.highest(shared.cause().cause().isInEngines()))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private static void forget(TailPerformance tail, long onset) {
        tail.states.search.forget(onset);
        tail.search.rest();
    }

    /** The likeliest first. What was there at the first onset is no change. */
    private static List<Odds<Hypothesis>> weigh(List<Hypothesis> causes, ChangeSearch search) {
        List<Onset> onsets = search.onsets(ChangeSearch.ONSETS).stream()
                .filter(onset -> !onset.first() && onset.measurements() >= TailSearch.FEWEST_FLIGHTS)
                .toList();
        return causes.stream()
                .flatMap(cause -> Stream.ofNullable(
                        Odds.of(cause, cause.jump(), cause.widest(), onsets, onset -> cause.daily() * onset.chances())))
                .sorted(Comparator.comparingDouble(odds -> -odds.log()))
                .toList();
    }

    /** Gives the onset. */
    private long accept(
            List<Odds<Hypothesis>> odds, ChangeSearch search, @Nullable RouteEnds route, ChangeSearch.Target states) {
        Odds<Hypothesis> best = odds.get(0);
        ChangeCause cause = best.cause().cause();
        long onset = best.fit().onset().day();
        search.accept(onset, best.fit().parts().get(0), states);
        double burn = cause.state.isByDirection() ? 0 : type.usual.burn(cause.subject(), 0);
        if (burn != 0 && !(cause.isDrift() && changes.stream().anyMatch(change -> change.cause() == cause))) {
            boolean decided = best.log()
                            - Odds.highest(
                                    odds.stream().filter(other -> !other.cause().isAkinTo(best.cause())))
                    > LOG_ODDS_TO_NAME;
            changes.add(new SharedChange(
                    route,
                    LocalDate.ofEpochDay(onset),
                    cause,
                    decided,
                    new Measure(best.fit().size(), best.fit().error()).times(burn)));
        }
        return onset;
    }
}

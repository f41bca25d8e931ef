package dev.dragwatch.performance;

import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.shared.AcceptedJump;
import dev.dragwatch.performance.shared.Route;
import dev.dragwatch.performance.tail.TailSearch;
import dev.dragwatch.performance.tail.TailState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Proposes jumps. The same flights are evidence for a tail, its route and the fleet, so it must also say whose a jump is. */
final class JumpSearch {
    /** What only one tail has shown is that tail's. */
    private static final int FEWEST_WITNESSES = 2;

    /** A shared jump's cause is named if it beats the others by this much. */
    private static final double LOG_ODDS_TO_NAME = StrictMath.log(20);

    /** More tails would say no more of whether a change is common to them. */
    private static final int COMPARED_TAILS = 100;

    /** A jump that began longer ago is not replayed. */
    static final int OLDEST_REPLAY_DAYS = 120;

    /** A large subfleet is replayed where a fault has struck one tail in this many on one day. */
    static final int MANY_STRUCK = 20;

    private final SortedMap<String, TailSearch> tails = new TreeMap<>();

    TailSearch.Tendency tendency(String tail) {
        TailSearch search = tails.get(tail);
        return search == null ? TailSearch.Tendency.NONE : search.tendency();
    }

    /**
     * The jumps to accept next. After each answer that is not empty, take them in and ask again.
     *
     * @param changed the tails whose evidence has changed since they were last weighed
     * @param mayReplay whether a jump may be taken in at its onset
     */
    List<AcceptedJump> propose(FleetState state, Collection<String> changed, boolean mayReplay) {
        state.flown().keySet().forEach(key -> tails.computeIfAbsent(key, unused -> new TailSearch()));
        TreeFilter.sharedOut(changed)
                .forEach(key ->
                        search(key).weigh(Objects.requireNonNull(state.flown().get(key))));
        List<AcceptedJump> found = decide(state);
        return found.stream()
                .map(jump -> mayReplay && isReplayed(state, jump, found) ? jump.replayed() : jump)
                .toList();
    }

    /** Drops the day's odds. */
    void rest() {
        tails.values().forEach(TailSearch::rest);
    }

    void record(Codec codec) {
        codec.entries(tails, TailSearch::new, search -> search.record(codec));
    }

    /** The fleet's jump comes first, then the routes', and the tails' once neither has one. A shared jump that is likely, and not yet accepted, makes the tails wait. */
    private List<AcceptedJump> decide(FleetState state) {
        long day = state.day();
        List<Odds<Hypothesis>> ofFleet = fleetOdds(state);
        double common = Odds.highest(ofFleet.stream()) > 0 ? commonOdds(state, ofFleet.get(0)) : 0;
        // What only some tails show is no rival of their own jumps, however clearly it moves their mean.
        double fleetOdds = common < 0 ? common : Odds.highest(ofFleet.stream());
        List<Hypothesis> causes = state.shared.hypotheses().of(state.shared.model.route);
        List<List<Odds<Hypothesis>>> ofRoutes = TreeFilter.sharedOut(state.routes())
                .map(route -> route.jumps.odds(causes, day))
                .toList();
        double anyRoute = Odds.highest(ofRoutes.stream()
                .flatMap(List::stream)
                .filter(odds -> odds.cause().cause().costsFuel()));
        if (fleetOdds > Math.max(TailSearch.LOG_ODDS_OTHERWISE, anyRoute) && common > TailSearch.LOG_ODDS_OTHERWISE) {
            return List.of(shared(-1, ofFleet, day));
        }
        List<AcceptedJump> found = new ArrayList<>();
        Map<String, Double> rivals = new HashMap<>();
        for (int i = 0; i < ofRoutes.size(); i++) {
            Route route = state.routes().get(i);
            List<Odds<Hypothesis>> odds = ofRoutes.get(i);
            double log = Odds.highest(odds.stream());
            List<String> visitors =
                    log > 0 ? route.tailsSince(odds.get(0).fit().onset().day()) : List.of();
            if (visitors.size() >= FEWEST_WITNESSES
                    && log > Math.max(fleetOdds, TailSearch.LOG_ODDS_OTHERWISE)
                    && log > ownOdds(visitors, odds.get(0)) + TailSearch.LOG_ODDS_OVER_RIVALS) {
                found.add(shared(route.id, odds, day));
            }
            visitors.forEach(key -> rivals.merge(key, log, Math::max));
        }

        return !found.isEmpty()
                ? found
                : state.flown().entrySet().stream()
                        .flatMap(tail -> search(tail.getKey())
                                .propose(
                                        tail.getKey(),
                                        tail.getValue(),
                                        day,
                                        Math.max(fleetOdds, rivals.getOrDefault(tail.getKey(), fleetOdds)))
                                .stream())
                        .toList();
    }

    /** An onset counts once two tails have flown since. */
    private static List<Odds<Hypothesis>> fleetOdds(FleetState state) {
        List<Long> sisters = state.sisters(state.day());
        return sisters.size() < FleetState.FEWEST_FOR_THE_FLEET
                ? List.of()
                : state.fleetJumps.odds(
                        state.shared.hypotheses().of(state.shared.model.fleet),
                        sisters.stream()
                                .sorted(Comparator.reverseOrder())
                                .skip(FEWEST_WITNESSES - 1)
                                .findFirst()
                                .orElseThrow());
    }

    /** That the fleet's likeliest jump is in all the tails, and not in some. */
    private static double commonOdds(FleetState state, Odds<Hypothesis> jump) {
        ChangeCause cause = jump.cause().cause();
        long onset = jump.fit().onset().day();
        double[] direction = state.shared.inTail(cause);
        List<Measure> moved = state.tails().values().stream()
                .filter(tail -> tail.lastDay() >= onset)
                .limit(COMPARED_TAILS)
                .flatMap(tail -> tail.evidenceSince(onset).stream())
                .map(since -> since.size(direction))
                .filter(size -> Double.isFinite(size.value() + size.error()))
                .toList();
        double years = cause.isDrift() ? (state.day() - onset + 1) / ModelState.YEAR_DAYS : 1;
        return moved.size() < FEWEST_WITNESSES
                ? Double.NEGATIVE_INFINITY
                : CommonChange.logOdds(moved, state.fleetJumps.movedSince(onset, cause) / years, cause);
    }

    /** That some tails have each had a jump of their own, which could be taken for a shared one. */
    private double ownOdds(List<String> visitors, Odds<Hypothesis> shared) {
        return visitors.stream()
                .flatMap(key -> Stream.ofNullable(tails.get(key)))
                .mapToDouble(search ->
                        Math.max(0, search.logOdds(shared.cause().cause().isInEngines())))
                .sum();
    }

    private static AcceptedJump shared(long route, List<Odds<Hypothesis>> odds, long day) {
        Odds<Hypothesis> best = odds.get(0);
        double other = Odds.highest(odds.stream()
                .filter(each ->
                        each.cause().cause().subject() != best.cause().cause().subject()));
        return AcceptedJump.of("", route, best, List.of(), day, best.log() - other < LOG_ODDS_TO_NAME, 0);
    }

    /** A replay is for what has moved fuel that others may have taken: a fault, or a change of the fleet or of a route. */
    private static boolean isReplayed(FleetState state, AcceptedJump jump, List<AcceptedJump> all) {
        TailState tail = state.tails().get(jump.tail());
        boolean matters = tail == null
                ? jump.cause().costsFuel()
                : jump.replaces() == 0 && jump.faultIds().stream().anyMatch(id -> id != 0) && tail.canReplay(jump);
        int size = state.tails().size();
        long struck = all.stream()
                .filter(other ->
                        !other.tail().isEmpty() && other.cause().fault != null && other.onset() == jump.onset())
                .count();
        return matters
                && !jump.fit().onset().first()
                && state.day() - jump.onset() <= OLDEST_REPLAY_DAYS
                && (size <= Replay.MOST_TAILS || struck * MANY_STRUCK >= size);
    }

    private TailSearch search(String tail) {
        return Objects.requireNonNull(tails.get(tail));
    }
}

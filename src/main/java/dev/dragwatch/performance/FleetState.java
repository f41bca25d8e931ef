package dev.dragwatch.performance;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Require;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.DetectionSettings;
import dev.dragwatch.performance.model.FlightErrors;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.UsualFlight;
import dev.dragwatch.performance.shared.AcceptedJump;
import dev.dragwatch.performance.shared.Route;
import dev.dragwatch.performance.shared.SharedJumps;
import dev.dragwatch.performance.shared.SharedState;
import dev.dragwatch.performance.tail.EngineStore;
import dev.dragwatch.performance.tail.FleetBaseline;
import dev.dragwatch.performance.tail.MeasuredFlight;
import dev.dragwatch.performance.tail.Sisters;
import dev.dragwatch.performance.tail.TailState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The filter of one subfleet. It follows from the flights, the work and the {@link Journal} alone, and decides nothing, so any stretch
 * of days can be gone through again. A day is {@link #fly}, then the jumps that are accepted after its flights, and then {@link #endDay}.
 */
final class FleetState {
    /** With fewer tails, nothing tells a change of the fleet or of a route from a tail's own. */
    static final int FEWEST_FOR_THE_FLEET = 3;

    /** Routes change slowly, and are stepped once in this many days. */
    private static final int ROUTE_STEP_DAYS = 7;

    /** A tail counts as a sister for this long after it flew. */
    private static final int SISTER_DAYS = 14;

    private static final double WEIGHT_ALONE = 6;

    final SharedState shared;
    final FleetBaseline baseline;
    final SharedJumps fleetJumps;
    final EngineStore engines;
    final PlanComparison plan = new PlanComparison();

    private final @Nullable Function<CruiseSummary, PlanComparison.Planned> planned;
    private final SortedMap<String, TailState> tails = new TreeMap<>();
    private boolean hasFlown;
    private long day = Long.MIN_VALUE;

    // Today's: the tails and the routes that were flown, and the work that is not yet logged.
    private final SortedMap<String, TailState> flown = new TreeMap<>();
    private List<Route> routes = List.of();
    private final List<MaintenanceEvent> jobs = new ArrayList<>();

    /** {@code planned} reads the planning table. It is null with no table. */
    FleetState(
            AircraftType type,
            DetectionSettings settings,
            @Nullable Function<CruiseSummary, PlanComparison.Planned> planned) {
        this.planned = planned;
        shared = new SharedState(type, settings);
        baseline = new FleetBaseline(shared);
        fleetJumps = new SharedJumps(shared.model.fleet);
        engines = new EngineStore(shared, baseline, tails);
    }

    /** One that has taken in nothing. */
    FleetState anew() {
        return new FleetState(shared.model.type, shared.settings, planned);
    }

    /** The last that it has taken in. */
    long day() {
        return day;
    }

    /** By {@link Fleet#key}. */
    SortedMap<String, TailState> tails() {
        return Collections.unmodifiableSortedMap(tails);
    }

    /** Those that flew today. */
    SortedMap<String, TailState> flown() {
        return Collections.unmodifiableSortedMap(flown);
    }

    /** Those that were flown today. */
    List<Route> routes() {
        return routes;
    }

    /** The last day of each tail that has flown lately. */
    List<Long> sisters(long today) {
        return tails.values().stream()
                .map(TailState::lastDay)
                .filter(last -> last >= today - SISTER_DAYS)
                .toList();
    }

    /** Takes in a day up to its last flight, with the jumps whose onset it is. */
    void fly(SubfleetDay today, List<AcceptedJump> atOnset) {
        day = today.number();
        step();
        atOnset.stream().filter(jump -> jump.tail().isEmpty()).forEach(this::acceptShared);
        engines.beginDay(today.work());
        jobs.addAll(today.work().stream().filter(event -> !event.isOffWing()).toList());
        FlightRounds rounds = new FlightRounds(shared, today, !hasFlown);
        flown.clear();
        rounds.tails()
                .forEach(key -> flown.put(key, tails.computeIfAbsent(key, unused -> new TailState(shared, baseline))));
        Map<String, List<KnownItem>> carried = today.items().stream()
                .map(KnownItem::unended)
                .collect(Collectors.groupingBy(item -> Fleet.key(item.tail())));
        tails.forEach((key, tail) -> tail.carry(today.date(), carried.getOrDefault(key, List.of())));
        routes = rounds.fly(this::afterWork, atOnset).stream()
                .filter(route -> route.jumps.evidence.isObservedToday())
                .toList();
        flown.values().removeIf(tail -> tail.today().isEmpty());
        if (!flown.isEmpty()) {
            endFlying();
        }
    }

    /** Takes in a jump after the day's flights. Only its owner is put right, so the others drop what the same flights told them. */
    void accept(AcceptedJump jump) {
        boolean inEngines = jump.cause().isInEngines();
        Predicate<ChangeCause> alike = cause -> cause.isInEngines() == inEngines;
        TailState tail = tails.get(jump.tail());
        if (tail != null) {
            tail.accept(jump);
            if (jump.contested()) {
                fleetJumps.forget(jump.onset(), alike);
                shared.routes.all().stream()
                        .filter(route -> route.tailsSince(jump.onset()).contains(jump.tail()))
                        .forEach(route -> route.jumps.forget(jump.onset(), alike));
            }
            return;
        }
        acceptShared(jump);
        Route route = shared.routes.find(jump.route());
        (route == null ? shared.routes.all() : List.of(route)).forEach(each -> each.jumps.forget(jump.onset(), alike));
        if (route == null) {
            fleetJumps.forget(jump.onset(), alike);
        }
        double[] direction = shared.inTail(jump.cause());
        if (!jump.cause().state.isByDirection()) {
            (route == null ? tails.values() : visitors(route, jump.onset()))
                    .forEach(each -> each.forget(jump.onset(), direction));
        }
    }

    /** Takes in the rest of the day. */
    void endDay(SubfleetDay today) {
        if (!flown.isEmpty()) {
            learn();
        }
        baseline.update(tails.values());
        engines.flown();
        if (!today.work().isEmpty()) {
            // In order of time, since an engine may go from one tail to another.
            jobs.forEach(this::log);
            jobs.clear();
            engines.endDay();
            baseline.update(tails.values());
        }
        if (planned != null) {
            flown.values().forEach(tail -> compare(tail, planned));
        }
    }

    void accept(Sisters.Excess excess) {
        Objects.requireNonNull(tails.get(excess.tail())).differsBy(excess.mode(), excess.size());
    }

    void accept(Journal.Dismissal dismissal) {
        Objects.requireNonNull(tails.get(dismissal.tail())).dismiss(dismissal.faultId());
    }

    /** The tails that have flown a route from a day on. */
    List<TailState> visitors(Route route, long since) {
        return route.tailsSince(since).stream()
                .flatMap(key -> Stream.ofNullable(tails.get(key)))
                .toList();
    }

    /** At the end of a day. */
    void record(Codec codec) {
        Require.that(
                codec.count(FleetPerformance.SNAPSHOT_VERSION) == FleetPerformance.SNAPSHOT_VERSION,
                "The checkpoint is of another version");
        shared.record(codec);
        baseline.record(codec);
        fleetJumps.record(codec);
        plan.record(codec);
        engines.record(codec);
        hasFlown = codec.flag(hasFlown);
        day = codec.whole(day);
        codec.entries(tails, () -> new TailState(shared, baseline), tail -> tail.record(codec));
        if (codec.isReading()) {
            baseline.update(tails.values());
        }
    }

    /** The fleet's states count from its baseline, so they stand still until that is closed. */
    private void step() {
        if (!hasFlown) {
            return;
        }
        boolean alone = sisters(day).size() < FEWEST_FOR_THE_FLEET;
        stepFleet(shared.model.fleet.day(
                state -> !baseline.isClosed()
                        ? 0
                        : alone ? scaleAlone(shared.model.fleet.slot(state).state()) : 1,
                List.of()));
        if (day % ROUTE_STEP_DAYS == 0) {
            shared.routes.forget(day).forEach(route -> tails.values().forEach(tail -> tail.leave(route)));
            Dynamics week = shared.model.route.day(state -> ROUTE_STEP_DAYS, List.of());
            TreeFilter.sharedOut(shared.routes.all()).forEach(route -> stepRoute(route, week));
        }
        TreeFilter.sharedOut(tails.values()).forEach(TailState::beginDay);
    }

    /** With no sisters, drag is a tail's own, and the fleet's weight must follow the holidays without a search for them. */
    private static double scaleAlone(ModelState state) {
        return switch (state) {
            case FLEET_DRAG -> 0;
            case FLEET_WEIGHT -> WEIGHT_ALONE;
            default -> 1;
        };
    }

    /** Keeps the routes, the tails and the engines in store true to the fleet's states. */
    private void stepFleet(Dynamics dynamics) {
        shared.filter.stepRoot(
                dynamics,
                Stream.of(
                                tails.values().stream().map(TailState::group),
                                shared.routes.all().stream().map(route -> route.states),
                                engines.groups())
                        .flatMap(groups -> groups)
                        .toList());
        fleetJumps.evidence.step(dynamics);
    }

    /** Keeps the tails whose last flight was on the route true to it. */
    private void stepRoute(Route route, Dynamics dynamics) {
        shared.filter.stepBranch(
                route.states,
                dynamics,
                visitors(route, Long.MIN_VALUE).stream()
                        .filter(tail -> tail.route() == route.id)
                        .map(TailState::group)
                        .toList());
    }

    private void acceptShared(AcceptedJump jump) {
        Route route = shared.routes.find(jump.route());
        if (route == null) {
            stepFleet(fleetJumps.accept(jump));
        } else {
            stepRoute(route, route.jumps.accept(jump));
        }
    }

    private TailState afterWork(String key, Instant before) {
        for (Iterator<MaintenanceEvent> waiting = jobs.iterator(); waiting.hasNext(); ) {
            MaintenanceEvent job = waiting.next();
            if (!job.time().isBefore(before)) {
                break;
            }
            if (Fleet.key(job.tail()).equals(key)) {
                waiting.remove();
                log(job);
            }
        }
        return Objects.requireNonNull(tails.get(key));
    }

    private void log(MaintenanceEvent job) {
        if (!engines.log(job)) {
            Optional.ofNullable(tails.get(Fleet.key(job.tail()))).ifPresent(tail -> tail.log(job));
        }
    }

    /** Updates the fleet's states, and completes the day's evidence. */
    private void endFlying() {
        TreeFilter filter = shared.filter;
        fleetJumps.evidence.observe(
                day,
                filter.close(),
                flown.values().stream().mapToInt(tail -> tail.today().size()).sum());
        fleetJumps.endDay(
                day,
                filter.rootMeans(),
                state -> shared.measure(filter.ofRoot(Matrices.unit(state + 1, state)))
                        .error());
        TreeFilter.sharedOut(routes)
                .forEach(route -> route.jumps.endDay(
                        day,
                        filter.means(route.states),
                        state -> shared.measure(filter.of(route.states, Matrices.unit(state + 1, state)))
                                .error()));
        shared.lasting.learn(TreeFilter.sharedOut(flown.values()).map(tail -> tail.endFlying(day)).toList().stream()
                .flatMap(Optional::stream)
                .toList());
    }

    private void learn() {
        shared.fit.add(
                TreeFilter.sharedOut(flown.values())
                        .map(tail -> tail.endDay(day))
                        .toList(),
                shared.lasting.fuelTimesThePrior());
        List<UsualFlight.Sample> samples = new ArrayList<>();
        for (MeasuredFlight flight :
                flown.values().stream().flatMap(tail -> tail.today().stream()).toList()) {
            FlightErrors.CovarianceUpdate update = flight.update();
            if (update != null) {
                shared.errors(flight.flown().errorKind()).note(update);
                samples.add(flight.sample());
            }
        }
        shared.learn(samples);
        hasFlown = true;
    }

    /** The table is read for the mass that is listed, as a flight plan would. A flight counts by the length of its cruise. */
    private void compare(TailState tail, Function<CruiseSummary, PlanComparison.Planned> table) {
        double level = tail.measuredLevel();
        for (MeasuredFlight flight :
                tail.today().stream().filter(MeasuredFlight::hasCruise).toList()) {
            CruiseSummary cruise = flight.cruise();
            plan.add(
                    cruise.steadyFuelFlow(shared.model.type) * StrictMath.exp(-level),
                    table.apply(cruise),
                    flight.weight(),
                    cruise.seconds(),
                    flight.nominal(),
                    tails.size());
        }
    }
}

package dev.dragwatch.performance;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.EngineHealth;
import dev.dragwatch.performance.estimate.EngineMove;
import dev.dragwatch.performance.estimate.LearntErrors;
import dev.dragwatch.performance.estimate.SharedChange;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.model.Channel;
import dev.dragwatch.performance.model.DetectionSettings;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.performance.model.ModelState;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The state of one subfleet, given its flights and its logged work. It is carried from day to day, and its size does not
 * grow with the history. Tails are known by {@link Fleet#key}.
 */
public final class FleetPerformance {

    /** The flights' errors are learnt from up to this many a day. */
    private static final int TEACHING_FLIGHTS = 64;

    /** Routes change slowly, and are stepped once in this many days. */
    private static final int ROUTE_STEP_DAYS = 7;

    /** A tail counts as a sister for this long after it flew. */
    private static final int SISTER_DAYS = 14;

    /** The usual effects are a mean over about this many days. */
    private static final double USUAL_DAYS = 30;

    private static final double WEIGHT_ALONE = 6;

    private final TypeState type;
    private final FleetBaseline baseline;
    private final JumpArbiter shared;
    private final EngineStore engines;
    private final PlanComparison plan = new PlanComparison();
    private final SortedMap<String, TailPerformance> tails = new TreeMap<>();
    private final SortedMap<String, Long> lastFlown = new TreeMap<>();
    private int daysFlown;

    /** A tail's next flight. */
    private record Turn(TailPerformance tail, FlownFlight flight, Routes.@Nullable Leg leg, boolean teaches) {}

    public FleetPerformance(AircraftType aircraftType, DetectionSettings settings) {
        type = new TypeState(aircraftType, settings);
        baseline = new FleetBaseline(type);
        engines = new EngineStore(type, baseline, tails);
        shared = new JumpArbiter(type, tails, engines);
    }

    /** One that has not flown, if it is not known. */
    public TailPerformance tail(String key) {
        return Objects.requireNonNullElseGet(tails.get(key), () -> new TailPerformance(type, baseline));
    }

    /** Oldest first. */
    public List<SharedChange> changes() {
        return shared.changes();
    }

    public Optional<Sisters.Variants> variants() {
        return new Sisters(type, tails).variants();
    }

    /** Those that have serials, by serial. */
    public List<EngineHealth> engines() {
        return engines.health();
    }

    /** Today's, in order. */
    public List<EngineMove> moves() {
        return engines.moves();
    }

    public PlanComparison plan() {
        return plan;
    }

    /** Whether enough tails have flown lately to tell what they share from what is one tail's. */
    public boolean hasSisters(LocalDate date) {
        return sisters(date.toEpochDay()).size() >= JumpArbiter.FEWEST_FOR_THE_FLEET;
    }

    /** Whether any tail's last accepted flight was on this day. */
    public boolean wasFlown(LocalDate date) {
        return lastFlown.containsValue(date.toEpochDay());
    }

    /** The standard deviation of one flight's fuel, as learnt so far. */
    public double scatter() {
        boolean nominal = !tails.isEmpty() && tails.values().stream().noneMatch(TailPerformance::isWeighed);
        return Math.sqrt(type.errors(nominal).covariance(new int[] {Channel.FUEL.index()})[0][0]);
    }

    public LearntErrors errors() {
        ToDoubleFunction<ModelState> times = state -> Math.sqrt(type.lasting.factor(state));
        return new LearntErrors(
                scatter(),
                type.dragScatter(),
                times.applyAsDouble(ModelState.DRAG),
                times.applyAsDouble(ModelState.CONSUMPTION),
                times.applyAsDouble(ModelState.PASSING_DRAG));
    }

    /**
     * Takes in a day. Call it for every day in turn, also for those with no flight.
     *
     * @param flights accepted ones, in order of time, as is {@code work}
     * @param items those that last today
     * @param planned the planning table's fuel flow for a flight, or NaN; null with no table
     */
    public void advance(
            LocalDate date,
            List<FlownFlight> flights,
            List<MaintenanceEvent> work,
            List<KnownItem> items,
            @Nullable ToDoubleFunction<CruiseSummary> planned) {
        long day = date.toEpochDay();
        step(day);
        engines.beginDay(work);
        Map<String, Deque<FlownFlight>> waiting = flights.stream()
                .collect(Collectors.groupingBy(
                        flight -> Fleet.key(flight.tail()), TreeMap::new, Collectors.toCollection(ArrayDeque::new)));
        Map<String, Deque<MaintenanceEvent>> jobs = work.stream()
                .filter(event -> !event.isOffWing())
                .collect(Collectors.groupingBy(
                        event -> Fleet.key(event.tail()), TreeMap::new, Collectors.toCollection(ArrayDeque::new)));
        SortedMap<String, TailPerformance> flown = new TreeMap<>();
        waiting.keySet()
                .forEach(key ->
                        flown.put(key, tails.computeIfAbsent(key, unused -> new TailPerformance(type, baseline))));
        Map<String, List<KnownItem>> carried =
                items.stream().map(KnownItem::unended).collect(Collectors.groupingBy(item -> Fleet.key(item.tail())));
        tails.forEach((key, tail) -> tail.carry(date, carried.getOrDefault(key, List.of())));
        SortedMap<Long, Routes.Route> routes = new TreeMap<>();
        // The tails that teach the errors change from day to day.
        int stride = 1 + flights.size() / TEACHING_FLIGHTS;
        long count = day;
        while (!waiting.isEmpty()) {
            List<Turn> round = new ArrayList<>();
            for (Map.Entry<String, Deque<FlownFlight>> own : waiting.entrySet()) {
                FlownFlight flight = own.getValue().remove();
                TailPerformance tail = tail(own.getKey());
                log(jobs.get(own.getKey()), flight.start());
                RouteEnds ends =
                        Objects.requireNonNull(flight.cruise()).witnesses().route();
                Routes.Leg leg = ends == null ? null : type.routes.leg(ends);
                if (leg != null) {
                    leg.route().visits.put(own.getKey(), day);
                    routes.put(leg.route().id, leg.route());
                }
                round.add(new Turn(tail, flight, leg, daysFlown == 0 || Math.floorMod(count++, stride) == 0));
            }
            waiting.values().removeIf(Deque::isEmpty);
            absorb(day, round);
        }
        flown.values().removeIf(tail -> tail.flightsToday() == 0);
        if (!flown.isEmpty()) {
            flown.keySet().forEach(key -> lastFlown.put(key, day));
            endDay(day, flown, routes.values());
        }
        baseline.update(tails.values());
        engines.flown();
        if (!work.isEmpty()) {
            // In order of time, since an engine may go from one tail to another.
            jobs.values().stream()
                    .flatMap(Deque::stream)
                    .sorted(Comparator.comparing(MaintenanceEvent::time))
                    .forEach(this::log);
            engines.endDay();
            baseline.update(tails.values());
        }
        if (planned != null) {
            flown.values().forEach(tail -> compare(tail, planned));
        }
    }

    public void record(Tape tape) {
        type.record(tape);
        baseline.record(tape);
        shared.record(tape);
        plan.record(tape);
        engines.record(tape);
        daysFlown = tape.count(daysFlown);
        tape.list(new ArrayList<>(tails.keySet()), () -> "", written -> {
            String key = tape.text(written);
            tails.computeIfAbsent(key, unused -> new TailPerformance(type, baseline))
                    .record(tape);
            lastFlown.put(key, tape.whole(lastFlown.getOrDefault(key, 0L)));
            return key;
        });
        if (tape.isReading()) {
            baseline.update(tails.values());
        }
    }

    /** The fleet's states count from its baseline, so they stand still until that is closed. */
    private void step(long day) {
        if (daysFlown == 0) {
            return;
        }
        boolean alone = sisters(day).size() < JumpArbiter.FEWEST_FOR_THE_FLEET;
        shared.stepFleet(type.model.fleet.day(
                state -> !baseline.isClosed()
                        ? 0
                        : alone ? scaleAlone(type.model.fleet.slot(state).state()) : 1,
                List.of()));
        if (day % ROUTE_STEP_DAYS == 0) {
            type.routes.forget(day).forEach(route -> tails.values().forEach(tail -> tail.leave(route)));

            Dynamics week = type.model.route.day(state -> ROUTE_STEP_DAYS, List.of());
            TreeFilter.sharedOut(type.routes.all())
                    .forEach(route -> type.filter.stepBranch(route.states, week, shared.visitorsNow(route)));
        }
        TreeFilter.sharedOut(tails.values()).forEach(TailPerformance::beginDay);
    }

    /** With no sisters, drag is a tail's own, and the fleet's weight must follow the holidays without a search for them. */
    private static double scaleAlone(ModelState state) {
        return switch (state) {
            case FLEET_DRAG -> 0;
            case FLEET_WEIGHT -> WEIGHT_ALONE;
            default -> 1;
        };
    }

    private void log(@Nullable Deque<MaintenanceEvent> jobs, Instant before) {
        while (jobs != null && !jobs.isEmpty() && jobs.element().time().isBefore(before)) {
            log(jobs.remove());
        }
    }

    private void log(MaintenanceEvent job) {
        if (!engines.log(job)) {
            tail(Fleet.key(job.tail())).log(job);
        }
    }

    /** One flight of each tail: first the tails side by side, then the routes side by side, and then the fleet. */
    private void absorb(long day, List<Turn> round) {
        List<Optional<StateGroup.Update>> updates = TreeFilter.sharedOut(round)
                .map(turn -> Optional.ofNullable(turn.tail.fly(day, turn.flight, turn.leg, turn.teaches)))
                .toList();
        List<StateGroup.Update> forFleet = new ArrayList<>();
        Map<Routes.Route, List<StateGroup.Update>> byRoute = new LinkedHashMap<>();
        for (int i = 0; i < round.size(); i++) {
            Routes.Leg leg = round.get(i).leg;
            updates.get(i)
                    .ifPresent(update -> (leg == null
                                    ? forFleet
                                    : byRoute.computeIfAbsent(leg.route(), unused -> new ArrayList<>()))
                            .add(update));
        }
        List<Map.Entry<Routes.Route, List<StateGroup.Update>>> routes = List.copyOf(byRoute.entrySet());
        (round.size() < TreeFilter.BATCH ? routes.stream() : routes.parallelStream())
                .map(own -> own.getValue().stream()
                        .map(update -> absorb(day, own.getKey(), update))
                        .toList())
                .toList()
                .forEach(forFleet::addAll);
        type.filter.absorbInRoot(forFleet);
    }

    private StateGroup.Update absorb(long day, Routes.Route route, StateGroup.Update ofTail) {
        StateGroup.Update update = type.filter.absorbInBranch(route.states, ofTail);
        double[][] left = update.left();
        route.search.evidence.observe(day, update, () -> type.filter.residual(left, null));
        return update;
    }

    private void endDay(long day, SortedMap<String, TailPerformance> flown, Collection<Routes.Route> routes) {
        TreeFilter.Correction correction = type.filter.close();
        TreeFilter.sharedOut(flown.values()).forEach(tail -> tail.weighEvidence(day));
        type.lasting.learn(flown.values().stream()
                .flatMap(tail -> tail.search.scores().stream())
                .toList());
        shared.decide(day, correction, flown, List.copyOf(routes), sisters(day));
        TreeFilter.sharedOut(flown.values()).forEach(tail -> {
            tail.search.rest();
            tail.endDay(day);
        });
        List<Sighting> flights =
                flown.values().stream().flatMap(tail -> tail.today().stream()).toList();
        List<Sighting> teaching =
                flights.stream().filter(flight -> flight.lesson != null).toList();
        teaching.forEach(flight -> type.errors(flight.nominal).note(Objects.requireNonNull(flight.lesson)));
        type.errors(false).learn();
        type.errors(true).learn();
        daysFlown++;
        teaching.forEach(flight -> type.usual = type.usual.towards(
                flight.effects, flight.weight / (teaching.size() * Math.min(USUAL_DAYS, daysFlown))));
        if (flown.values().stream().anyMatch(Sisters::isDue)) {
            new Sisters(type, tails).findFaults();
        }
    }

    /** The last day of each tail that has flown lately. */
    private List<Long> sisters(long day) {
        return lastFlown.values().stream()
                .filter(last -> day - last <= SISTER_DAYS)
                .toList();
    }

    /** The table is read at the mass that is listed, as a flight plan would. A wrong reading is no part of a level, and is taken out too. */
    private void compare(TailPerformance tail, ToDoubleFunction<CruiseSummary> planned) {
        double level = type.filter.mean(baseline.level(tail, FleetBaseline.Part.FUEL));
        double[] means = tail.states.means();
        for (Sighting flight : tail.today()) {
            double deviation =
                    Math.log(flight.cruise.steadyFuelFlow(type.model.type) / planned.applyAsDouble(flight.cruise))
                            - type.misread(means, flight.effects);
            plan.add(deviation - level, flight.weight, flight.nominal, tails.size());
        }
    }
}

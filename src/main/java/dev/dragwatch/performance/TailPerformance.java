package dev.dragwatch.performance;

import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.estimate.ItemPenalty;
import dev.dragwatch.performance.estimate.LevelParts;
import dev.dragwatch.performance.estimate.NormalisedFlight;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.estimate.TailLevels;
import dev.dragwatch.performance.estimate.TrialEffect;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.filter.Whitener;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FaultMode.Kind;
import dev.dragwatch.performance.model.FlightErrors;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.performance.model.GaugeInUse;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.Observation;
import dev.dragwatch.performance.model.PowerGauge;
import dev.dragwatch.performance.model.Quantity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One tail in the filter. Only its {@link FleetPerformance} changes it, but for the faults that a planner dismisses. */
public final class TailPerformance {

    /** The standard deviation of the mean of drag that comes and goes. */
    private static final double INTERMITTENT_DRAG = 0.02;

    /** In one night. */
    private static final int MOST_JUMPS = 8;

    final TailStates states;
    final TailFaults faults;
    final TailSearch search;

    private final TypeState type;
    private final FleetBaseline baseline;
    private final TailWork work;
    private final TailItems items;
    private final FlightLog log;
    private final Intermittence intermittence = new Intermittence();
    private final GaugeInUse inUse = new GaugeInUse();
    private final List<Sighting> today = new ArrayList<>();

    /** The shares that hold its airframe and its engines as it first flew, while it may be part of the baseline. */
    final List<Integer> asBuilt = new ArrayList<>();

    /** Whether it first flew after the baseline was closed. */
    boolean joinedLater;

    /** Whether it has been found to differ from its sisters. */
    boolean compared;

    private int flights;
    private int weighedFlights;
    private long firstDay;
    private long route = -1;
    /** The known items that last today. */
    private List<KnownItem> carried = List.of();

    TailPerformance(TypeState type, FleetBaseline baseline) {
        this.type = type;
        this.baseline = baseline;
        states = new TailStates(type);
        faults = new TailFaults(type, states);
        work = new TailWork(type, states);
        search = new TailSearch(type, states, faults, work);
        items = new TailItems(states, faults);
        log = new FlightLog(type);
    }

    /** Accepted, ever. */
    public int flights() {
        return flights;
    }

    /** Accepted today. */
    public int flightsToday() {
        return today.size();
    }

    public LocalDate firstFlight() {
        return LocalDate.ofEpochDay(firstDay);
    }

    public PowerGauge gauge() {
        return inUse.present();
    }

    /** Oldest first. */
    public List<TailFault> faults() {
        return faults.all(flights, intermittence.isFound());
    }

    /** The fuel that some of its faults burn together. */
    public Measure fuelOf(Collection<Integer> faultIds) {
        return faults.fuel(faultIds);
    }

    /** The share of fuel that the same share of weight costs. */
    public double fuelPerWeight() {
        return type.usual.burn(Quantity.WEIGHT, 0);
    }

    /** The standard deviation of drag that comes and goes, from flight to flight. */
    public double intermittentDrag() {
        return Math.sqrt(intermittence.variance());
    }

    /** Whether a rise in fuel is more likely than not, though not yet likely enough to accept. */
    public boolean isRising() {
        return search.isRising();
    }

    /** No fault was found for these. They go on being measured, and a later change is another fault. */
    public void dismiss(Collection<Integer> faultIds) {
        faults.dismiss(faultIds);
    }

    /** Its latest work, oldest first. */
    public List<MaintenanceEvent> work() {
        return work.events();
    }

    public List<WorkEffect> workEffects() {
        return work.effects(flights);
    }

    public List<TrialEffect> trialEffects() {
        return work.trialEffects(flights);
    }

    /** Its known items that last or ended lately, oldest first. */
    public List<ItemPenalty> items() {
        return items.penalties();
    }

    public FlightLog log() {
        return log;
    }

    /** It must have flown. */
    public TailLevels levels() {
        Measure fuel = type.measure(baseline.level(this, FleetBaseline.Part.FUEL));
        return gauge() == PowerGauge.NONE
                ? new TailLevels(fuel, null, null, List.of())
                : new TailLevels(
                        fuel,
                        type.measure(baseline.level(this, FleetBaseline.Part.AIRFRAME)),
                        type.measure(baseline.level(this, FleetBaseline.Part.ENGINES)),
                        IntStream.rangeClosed(1, type.model.engines())
                                .mapToObj(engine -> type.measure(baseline.levelOfEngine(this, engine)))
                                .toList());
    }

    /** It must have flown. */
    public LevelParts levelParts() {
        return baseline.parts(this);
    }

    /** Today's accepted flights, in order of time. */
    public List<NormalisedFlight> normalisedToday(TailLevels levels) {
        double[] means = states.means();
        return today.stream()
                .map(flight -> flight.normalised(type, means, levels))
                .toList();
    }

    /** The airframe's fuel without its faults and without what the fleet shares. Its zero means nothing. */
    public double healthyAirframe() {
        return Matrices.dot(type.burn(type.model.tail, FleetBaseline.Part.AIRFRAME.quantities()), faults.healthy());
    }

    /** One quantity on each of its latest flights. It must have flown. */
    public FlightLog.Series series(FaultMode mode) {
        double[] healthy = faults.healthy();
        double[] fromFaults = states.means();
        Matrices.add(fromFaults, -1, healthy);
        FleetBaseline.Part part = mode.kind() == Kind.FUEL ? FleetBaseline.Part.FUEL : FleetBaseline.Part.AIRFRAME;
        double level = 0;
        if (mode.kind().isDrag()) {
            level = type.filter.mean(baseline.level(this, part))
                    - Matrices.dot(type.burn(type.model.tail, part.quantities()), fromFaults);
        } else if (mode.kind() == Kind.ENGINE) {
            level = type.filter.mean(baseline.levelOfEngine(this, mode.engine()))
                    - Matrices.dot(mode.direction(type.model), fromFaults);
        }
        return log.series(mode, level, type.model.tail.only(healthy, state -> !state.isPassing()), faults());
    }

    /** Whether most of its flights have had a recorded weight or a load sheet. */
    public boolean isWeighed() {
        return 2 * weighedFlights > flights;
    }

    List<Sighting> today() {
        return today;
    }

    void beginDay() {
        today.clear();
        if (flights > 0) {
            states.step(faults.feeds());
        }
    }

    /** Before the day's flights. What a tail carries on its first flight is no part of it as it came, so that waits for the flight. */
    void carry(LocalDate date, List<KnownItem> lasting) {
        carried = lasting;
        if (flights > 0) {
            items.carry(date, lasting, drag(), flights);
        }
    }

    /** Puts an engine that is known on a wing, and gives the ids of its faults. */
    List<Integer> install(EngineStates engine, MaintenanceEvent change) {
        inUse.adopt(engine.gauge);
        if (flights > 0) {
            work.note(change, flights);
        }
        return engine.install(this, change.engine(), change.date().toEpochDay());
    }

    /** The mean of its engines' own states, in fuel. Its zero means nothing. */
    double enginesFlow() {
        return Matrices.dot(type.burn(type.model.tail, Set.of(Quantity.CONSUMPTION)), states.means());
    }

    private FaultMode drag() {
        return FaultMode.of(gauge() == PowerGauge.NONE ? Kind.FUEL : Kind.AIRFRAME);
    }

    /** Work before the first flight is part of the tail as it came. */
    void log(MaintenanceEvent event) {
        if (flights > 0) {
            work.log(event, faults, flights);
        }
    }

    /**
     * Updates the tail with a flight, and gives what is left for its route or the fleet. Null if the flight cannot be used.
     *
     * @param teaches whether the flight's errors are to be learnt from
     */
    StateGroup.@Nullable Update fly(long day, FlownFlight flown, Routes.@Nullable Leg leg, boolean teaches) {
        CruiseSummary cruise = Objects.requireNonNull(flown.cruise());
        Observation observation = Observation.of(
                cruise, type.model.type, inUse.next(cruise.engines(), type.model.engines(), this::forgetOffsets));
        if (!observation.isUsable()) {
            return null;
        }
        Sighting flight = new Sighting(flown, leg, observation, type);
        if (flights == 0) {
            firstDay = day;
            joinedLater = baseline.isClosed();
            baseline.enrol(this);
            items.carry(LocalDate.ofEpochDay(day), carried, drag(), 0);
        }
        work.flown(day);
        StateGroup branch = leg == null ? null : leg.route().states;
        route = leg == null ? -1 : leg.route().id;
        states.group.moveTo(branch);
        TreeFilter.Forecast forecast = type.filter.forecast(
                states.group, type.model.measurement(observation, flight.effects, flight.direction()));
        StateGroup.Update update = forecast.absorb(weigh(day, flight, forecast, teaches));
        double[][] left = update.left();
        states.search.observe(day, update, () -> type.filter.residual(left, branch));
        flights++;
        weighedFlights += flight.nominal ? 0 : 1;
        today.add(flight);
        return update;
    }

    /** Gives the covariance of a flight's errors, with its weight. The fleet's own uncertainty is worked out only where it could matter. */
    private double[][] weigh(long day, Sighting flight, TreeFilter.Forecast forecast, boolean teaches) {
        int[] channels = flight.observation.channels();
        double[] innovation = forecast.innovation();
        double[][] noise = type.errors(flight.nominal).covariance(channels);
        double[][] known = teaches ? forecast.covariance() : forecast.localCovariance();
        Whitener usual = new Whitener(Matrices.plus(known, 1, noise));
        if (!teaches && FlightErrors.weight(usual.distance(innovation), channels.length) < 1) {
            known = forecast.covariance();
            usual = new Whitener(Matrices.plus(known, 1, noise));
        }
        // Fuel is the first channel, and the only one that drag moves.
        flight.surprise = innovation[0] / Math.sqrt(known[0][0] + noise[0][0] + intermittence.variance());
        double[] drag = usual.whiten(Matrices.unit(channels.length, 0));
        double information = Matrices.dot(drag, drag);
        double[] white = usual.whiten(innovation);
        double seen = Matrices.dot(drag, white) / information;
        intermittence.add(
                day, seen, 1 / new Whitener(noise).distance(Matrices.unit(channels.length, 0)), 1 / information);
        double added = intermittence.variance();
        noise[0][0] += added;
        flight.weight = FlightErrors.weight(
                Matrices.dot(white, white) - seen * seen * (information - 1 / (1 / information + added)),
                channels.length);
        double[][] weighed = Matrices.plus(noise, 1 / flight.weight - 1, noise);
        if (teaches && !intermittence.isFound()) {
            flight.lesson =
                    FlightErrors.Lesson.of(channels, innovation, Matrices.plus(known, 1, weighed), flight.weight);
        }
        return weighed;
    }

    private void forgetOffsets() {
        for (int engine = 1; engine <= type.model.engines(); engine++) {
            for (ModelState offset : List.of(ModelState.GAUGE, ModelState.EXHAUST_PROBE)) {
                states.group.disturb(type.model.tail.along(offset, engine, 1), 0, 1);
            }
        }
    }

    /** After the fleet's update, and before any jump is accepted. */
    void weighEvidence(long day) {
        if (states.search.endDay()) {
            search.weigh(day, gauge() != PowerGauge.NONE);
        }
    }

    /** Accepts the jumps that the flights show, unless a route or the fleet has better odds. Gives the earliest onset, if any. */
    OptionalLong acceptJumps(double rivalLogOdds) {
        OptionalLong earliest = OptionalLong.empty();
        int count = 0;
        for (Odds<Hypothesis> jump = search.decided(rivalLogOdds);
                jump != null && count++ < MOST_JUMPS;
                jump = search.decided(rivalLogOdds)) {
            search.accept(
                    jump, flights, gauge() != PowerGauge.NONE, direction -> baseline.attributeAsBuilt(this, direction));
            intermittence.restart();
            earliest = OptionalLong.of(
                    Math.min(earliest.orElse(Long.MAX_VALUE), jump.fit().onset().day()));
            search.weighAgain(gauge() != PowerGauge.NONE);
        }
        return earliest;
    }

    void endDay(long day) {
        if (today.isEmpty()) {
            return;
        }
        double[] root = type.filter.rootMeans();
        today.forEach(flight -> log.add(flight, type.model.effectOf(type.model.fleet, root, flight.effects, 1)));
        if (intermittence.isNewlyFound()) {
            long since = intermittence.since();
            faults.openIntermittent(drag(), since, flights - log.countFrom(since), flights, INTERMITTENT_DRAG);
        }
        faults.settle(day, flights, intermittence.isFound());
        work.settle(flights);
    }

    void leave(Routes.Route forgotten) {
        if (route == forgotten.id) {
            states.group.moveTo(null);
            route = -1;
        }
    }

    long route() {
        return route;
    }

    void record(Tape tape) {
        route = tape.whole(route);
        Routes.Route on = type.routes.find(route);
        states.group.moveTo(on == null ? null : on.states);
        states.record(tape);
        faults.record(tape);
        work.record(tape);
        search.record(tape);
        items.record(tape);
        log.record(tape);
        intermittence.record(tape);
        tape.list(asBuilt, () -> 0, tape::count);
        joinedLater = tape.flag(joinedLater);
        compared = tape.flag(compared);
        inUse.record(tape);
        flights = tape.count(flights);
        weighedFlights = tape.count(weighedFlights);
        firstDay = tape.whole(firstDay);
    }
}

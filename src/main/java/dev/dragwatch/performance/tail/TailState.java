package dev.dragwatch.performance.tail;

import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.change.Evidence;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.model.Channel;
import dev.dragwatch.performance.model.Effects;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FaultMode.Kind;
import dev.dragwatch.performance.model.FlightErrors;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.performance.model.GaugeInUse;
import dev.dragwatch.performance.model.LastingErrors;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.Observation;
import dev.dragwatch.performance.model.PowerGauge;
import dev.dragwatch.performance.model.Quantity;
import dev.dragwatch.performance.model.WindTriangles;
import dev.dragwatch.performance.shared.AcceptedJump;
import dev.dragwatch.performance.shared.FuelPart;
import dev.dragwatch.performance.shared.ModelFit;
import dev.dragwatch.performance.shared.Route;
import dev.dragwatch.performance.shared.SharedState;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One tail in the filter. It follows from the flights, the work and the accepted jumps alone. */
public final class TailState {
    /** The standard deviation of the mean of drag that comes and goes. */
    private static final double INTERMITTENT_DRAG = 0.02;

    final TailLeaf states;
    final TailFaults faults;
    final TailJumps jumps;
    final JumpReviews reviews;
    final TailWork work;
    final TailItems items;
    final RecentFlights log;
    final Intermittence intermittence = new Intermittence();

    private final SharedState shared;
    private final FleetBaseline baseline;
    private final GaugeInUse inUse = new GaugeInUse();
    private final WindTriangles triangles = new WindTriangles();
    private final ModelFit.TailSums sums = new ModelFit.TailSums();
    private final List<MeasuredFlight> today = new ArrayList<>();
    private final List<MeasuredFlight.Corrected> corrected = new ArrayList<>();

    /** Whether it first flew after the baseline was closed. */
    private boolean joinedLater;

    /** Whether it has been found to differ from its sisters. */
    private boolean compared;

    private int flights;
    private int weighedFlights;

    // Of its flights: those with a climb, and those with nothing else.
    private int climbs;
    private int climbsOnly;

    private long firstDay;
    private long lastDay = Long.MIN_VALUE;
    private long lastSample;
    private long route = -1;

    /** The known items that last today. */
    private List<KnownItem> carried = List.of();

    /**
     * A tail's next flight.
     *
     * @param sistersIsaDeviation the mean of the other tails' flights that day, or NaN
     * @param teaches whether the flights' errors are learnt from it
     * @param jumps the tail's that have their onset today
     */
    public record Turn(
            FlownFlight flight,
            Route.@Nullable Leg leg,
            double sistersIsaDeviation,
            boolean teaches,
            List<AcceptedJump> jumps) {}

    public TailState(SharedState shared, FleetBaseline baseline) {
        this.shared = shared;
        this.baseline = baseline;
        states = new TailLeaf(shared);
        faults = new TailFaults(shared, states);
        work = new TailWork(shared, states);
        reviews = new JumpReviews(shared, states, faults);
        jumps = new TailJumps(shared, states, faults, work, reviews);
        items = new TailItems(states, faults);
        log = new RecentFlights(shared);
    }

    public StateGroup group() {
        return states.group;
    }

    /** The id of its last flight's route, or −1. */
    public long route() {
        return route;
    }

    /** The day of its last accepted flight. */
    public long lastDay() {
        return lastDay;
    }

    /** Today's accepted flights, in order of time. */
    public List<MeasuredFlight> today() {
        return Collections.unmodifiableList(today);
    }

    /** Whether most of its flights have had a recorded weight or a load sheet. */
    public boolean isWeighed() {
        return 2 * weighedFlights > flights;
    }

    /** Its level, with what its sensors misread. */
    public double measuredLevel() {
        return shared.filter.mean(baseline.level(this, FuelPart.FUEL)) + faults.misread();
    }

    /** The evidence for a jump from a day on, if it has flown since. */
    public Optional<Evidence> evidenceSince(long day) {
        return states.search.since(day).filter(since -> !since.onset().first());
    }

    /** Whether the filter can take a jump in at its onset: its faults must be its own, or older. */
    public boolean canReplay(AcceptedJump jump) {
        return faults.find(jump.faultIds()).stream().allMatch(fault -> fault.onset() <= jump.onset());
    }

    public void beginDay() {
        today.clear();
        corrected.clear();
        if (flights > 0) {
            states.step(faults.feeds());
        }
    }

    /** Before the day's flights. What a tail carries on its first flight is no part of it as it came, so that waits for the flight. */
    public void carry(LocalDate date, List<KnownItem> lasting) {
        carried = lasting;
        if (flights > 0) {
            items.carry(date, lasting, drag(), flights);
        }
    }

    /** Work before the first flight is part of the tail as it came. */
    public void log(MaintenanceEvent event) {
        if (flights > 0) {
            reviews.end(work.log(event, faults, flights), Long.MIN_VALUE);
        }
    }

    /** Updates the tail with a flight, and gives what is left for its route or the fleet. Null if the flight cannot be used. */
    public StateGroup.@Nullable Update fly(long day, Turn turn) {
        FlownFlight flown = turn.flight();
        CruiseSummary cruise = flown.cruise();
        Observation observation = Observation.of(
                flown.measurements(),
                shared.model.type,
                cruise == null
                        ? PowerGauge.NONE
                        : inUse.next(cruise.engines(), shared.model.engines(), this::forgetOffsets),
                new Observation.AirChecks(
                        cruise == null
                                ? Double.NaN
                                : triangles.airspeedError(
                                        flown.start(), cruise.witnesses().wind()),
                        turn.sistersIsaDeviation()));
        if (!observation.isUsable()) {
            return null;
        }
        if (today.isEmpty()) {
            beginFlying(day, turn.jumps());
        }
        Route.Leg leg = turn.leg();
        StateGroup branch = leg == null ? null : leg.route().states;
        route = leg == null ? -1 : leg.route().id;
        states.group.moveTo(branch);
        Effects effects = shared.effects(flown.measurements(), observation, flown.nominalMass());
        TreeFilter.Forecast forecast = shared.filter.forecast(
                states.group, shared.model.measurement(observation, effects, leg == null ? 0 : leg.direction()));
        int[] channels = observation.channels();
        FlightWeight weight = FlightWeight.of(
                day,
                new FlightWeight.Expected(
                        channels,
                        forecast,
                        shared.errors(flown.errorKind()),
                        FlightErrors.ownVariances(flown.measurements(), observation.values().length),
                        Matrices.select(effects.of(Quantity.DRAG, 0), channels),
                        shared.filter.meanOf(states.group, shared.burn(FuelPart.AIRFRAME))),
                intermittence,
                turn.teaches());
        StateGroup.Update update = forecast.absorb(weight.noise());
        double[][] left = update.left();
        states.search.observe(day, update, () -> shared.filter.residual(left, branch));
        flights++;
        climbs += flown.measurements().climb() == null ? 0 : 1;
        climbsOnly += cruise == null ? 1 : 0;
        weighedFlights += flown.nominalMass() ? 0 : 1;
        today.add(new MeasuredFlight(
                flown, leg, observation, effects, weight.weight(), weight.surprise(), weight.update()));
        return update;
    }

    /** After the fleet's update, on a day with flights.  On some days it gives what its evidence says of the lasting errors' sizes. */
    public Optional<LastingErrors.Scores> endFlying(long day) {
        states.search.endDay(reviews.onsets());
        reviews.review(day, flights, odds());
        if (!LastingErrors.isDue(flights, day - lastSample)) {
            return Optional.empty();
        }
        lastSample = day;
        return Optional.of(shared.lasting.scores(states.search.backTo(day - LastingErrors.EVIDENCE_DAYS), day));
    }

    public void accept(AcceptedJump jump) {
        jumps.accept(jump, flights, odds());
        intermittence.expectJump();
    }

    /** Drops the evidence for a direction from a day on, since the fleet or a route has accounted for it. */
    public void forget(long since, double[] direction) {
        states.search.forget(since, direction);
    }

    /** After the day's jumps, on a day with flights. It gives what they say of the model's fit. */
    public ModelFit.TailDay endDay(long day) {
        double[] means = states.means();
        List<ModelFit.Innovation> innovations = new ArrayList<>();
        for (MeasuredFlight flight : today) {
            MeasuredFlight.Corrected own = flight.corrected(shared);
            double[] left = own.less(shared.model, means);
            log.add(own, means, left);
            if (!flight.hasCruise()) {
                continue;
            }
            corrected.add(own);
            innovations.add(new ModelFit.Innovation(
                    flight.surprise(),
                    own.less(shared.model, lasting(means))[Channel.FUEL.index()],
                    Math.sqrt(flight.fuelVariance(shared) + intermittence.variance())));
        }
        if (intermittence.isNewlyFound()) {
            long since = intermittence.since();
            faults.openIntermittent(drag(), since, flights - log.countFrom(since), flights, INTERMITTENT_DRAG);
        }
        if (!reviews.isBeforeAcceptance(day)) {
            faults.settle(day, flights, intermittence.isFound());
        }
        work.settle(flights);
        return new ModelFit.TailDay(sums, innovations);
    }

    /** It has had this from its first flight, as its sisters show. */
    public void differsBy(FaultMode mode, Measure size) {
        compared = true;
        faults.openFromFirstFlight(mode, firstDay, flights, size);
    }

    /** No fault was found for it. It goes on being measured, and a later change is another fault. */
    public void dismiss(int faultId) {
        faults.find(faultId).ifPresent(FaultShare::dismiss);
        reviews.end(List.of(faultId), Long.MIN_VALUE);
    }

    public void leave(Route forgotten) {
        if (route == forgotten.id) {
            states.group.moveTo(null);
            route = -1;
        }
    }

    public TailState record(Codec codec) {
        route = codec.whole(route);
        Route on = shared.routes.find(route);
        states.group.moveTo(on == null ? null : on.states);
        states.record(codec);
        faults.record(codec);
        work.record(codec);
        jumps.record(codec);
        items.record(codec);
        log.record(codec);
        intermittence.record(codec);
        sums.record(codec);
        inUse.record(codec);
        joinedLater = codec.flag(joinedLater);
        compared = codec.flag(compared);
        flights = codec.count(flights);
        climbs = codec.count(climbs);
        climbsOnly = codec.count(climbsOnly);
        weighedFlights = codec.count(weighedFlights);
        firstDay = codec.whole(firstDay);
        lastDay = codec.whole(lastDay);
        lastSample = codec.whole(lastSample);
        triangles.record(codec);
        return this;
    }

    int flights() {
        return flights;
    }

    int climbs() {
        return climbs;
    }

    int climbsOnly() {
        return climbsOnly;
    }

    long firstDay() {
        return firstDay;
    }

    PowerGauge gauge() {
        return inUse.present();
    }

    boolean joinedLater() {
        return joinedLater;
    }

    boolean isCompared() {
        return compared;
    }

    boolean isSampledToday() {
        return lastSample == lastDay;
    }

    double logOddsForAFault() {
        return shared.logOddsForAFault();
    }

    List<MeasuredFlight.Corrected> corrected() {
        return corrected;
    }

    TailOdds odds() {
        return new TailOdds(shared, faults, work, gauge() != PowerGauge.NONE, route >= 0);
    }

    /** Some values of the observed states, without those that pass. */
    double[] lasting(double[] values) {
        return shared.model.tail.only(values, state -> !state.isPassing());
    }

    /** An engine that is known goes on a wing. */
    void receive(PowerGauge gauge, MaintenanceEvent change) {
        inUse.adopt(gauge);
        if (flights > 0) {
            work.note(change, flights);
        }
    }

    private void beginFlying(long day, List<AcceptedJump> atOnset) {
        if (flights == 0) {
            firstDay = day;
            joinedLater = baseline.isClosed();
            if (!joinedLater) {
                states.enrol();
            }
            items.carry(LocalDate.ofEpochDay(day), carried, drag(), 0);
        }
        lastDay = day;
        work.flown(day);
        atOnset.forEach(this::accept);
    }

    private FaultMode drag() {
        return FaultMode.of(gauge() == PowerGauge.NONE ? Kind.FUEL : Kind.AIRFRAME);
    }

    private void forgetOffsets() {
        for (int engine = 1; engine <= shared.model.engines(); engine++) {
            for (ModelState offset : List.of(ModelState.GAUGE, ModelState.EXHAUST_PROBE)) {
                states.group.disturb(shared.model.tail.along(offset, engine, 1), 0, 1);
            }
        }
    }
}

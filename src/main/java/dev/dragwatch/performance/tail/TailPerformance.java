package dev.dragwatch.performance.tail;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.Fouling;
import dev.dragwatch.performance.estimate.ItemPenalty;
import dev.dragwatch.performance.estimate.LevelParts;
import dev.dragwatch.performance.estimate.NormalisedFlight;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.estimate.TailLevels;
import dev.dragwatch.performance.estimate.TailLevels.PhaseLevel;
import dev.dragwatch.performance.estimate.TrialEffect;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.performance.filter.Linear;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.Channel;
import dev.dragwatch.performance.model.Effects;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FaultMode.Kind;
import dev.dragwatch.performance.model.Hypotheses;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.PowerGauge;
import dev.dragwatch.performance.model.Quantity;
import dev.dragwatch.performance.model.TypeModel;
import dev.dragwatch.performance.model.WorkPrior;
import dev.dragwatch.performance.shared.FuelPart;
import dev.dragwatch.performance.shared.Route;
import dev.dragwatch.performance.shared.SharedState;
import dev.dragwatch.phases.Phase;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the model says of one tail today. It changes nothing, and holds only until the next day is taken in. */
public final class TailPerformance {
    /** What sound flow meters and air data misread of a tail's fuel. No flight can show it. */
    static final double SOUND_SENSORS = 0.002;

    /** The share of a wash's gain that is in doubt because the model assumes how fast dirt grows, and how dirty the tails began. */
    private static final double DIRT_DOUBT = 0.2;

    // How far a climb may lie from what the cruise implies: with none measured, as one shows it, and however many do.
    private static final double CLIMB_UNSEEN = 0.004;
    private static final double CLIMB_SCATTER = 0.005;
    private static final double CLIMB_LEAST = 0.002;

    private final SharedState shared;
    private final FleetBaseline baseline;
    private final TailState tail;
    private final TailSearch.Tendency tendency;
    private final BiFunction<Measure, Measure, List<PhaseLevel>> lowPower;

    /** {@code lowPower} gives its levels in descent, holding and taxi, from those of its airframe and its engines. */
    public TailPerformance(
            SharedState shared,
            FleetBaseline baseline,
            TailState tail,
            TailSearch.Tendency tendency,
            BiFunction<Measure, Measure, List<PhaseLevel>> lowPower) {
        this.lowPower = lowPower;
        this.shared = shared;
        this.baseline = baseline;
        this.tail = tail;
        this.tendency = tendency;
    }

    /** Those that have no quiet cruise, and count through their climb. */
    public int climbsOnly() {
        return tail.climbsOnly();
    }

    /** That have counted, ever. */
    public int flights() {
        return tail.flights();
    }

    /** Accepted today. */
    public int flightsToday() {
        return tail.today().size();
    }

    public LocalDate firstFlight() {
        return LocalDate.ofEpochDay(tail.firstDay());
    }

    public PowerGauge gauge() {
        return tail.gauge();
    }

    public boolean hasPropellers() {
        return shared.model.type.hasPropellers();
    }

    /** Whether most of its flights have had a recorded weight or a load sheet. */
    public boolean isWeighed() {
        return tail.isWeighed();
    }

    /** Oldest first. */
    public List<TailFault> faults() {
        return tail.faults.all(flights(), tail.intermittence.isFound());
    }

    /** The fuel that some of its faults burn together. Engines that trade flow may not trade it exactly. */
    public Measure fuelOf(Collection<Integer> faultIds) {
        double traded =
                sizeOf(fault -> faultIds.contains(fault.id()) && fault.mode().kind() == Kind.ENGINE_BALANCE);
        return shared.stated(tail.faults.fuel(faultIds)).plus(new Measure(0, Hypotheses.SPILL * traded));
    }

    /** Whether its level leaves out what a sensor's fault does to the measured fuel. */
    public boolean leavesOut(TailFault fault) {
        return tail.faults.find(fault.id()).filter(tail.faults::isMisread).isPresent();
    }

    /** Whether a fault has gone because later flights gave its change another cause. */
    public boolean wasRevised(int faultId) {
        return tail.jumps.wasRevised(faultId);
    }

    /** The share of fuel that the same share of weight costs. */
    public double fuelPerWeight() {
        return shared.usual().burn(Quantity.WEIGHT, 0);
    }

    /** The standard deviation of drag that comes and goes, from flight to flight. */
    public double intermittentDrag() {
        return Math.sqrt(tail.intermittence.variance());
    }

    /** Whether a rise in fuel is more likely than not, though not yet likely enough to accept. */
    public boolean isRising() {
        return tendency.rising();
    }

    /** The same for the end of a fault. */
    public boolean mayHaveRecovered() {
        return tendency.ending();
    }

    /** Its latest work, oldest first. */
    public List<MaintenanceEvent> work() {
        return tail.work.events();
    }

    public List<WorkEffect> workEffects() {
        return tail.work.effects(flights());
    }

    public List<TrialEffect> trialEffects() {
        return tail.work.trialEffects(flights());
    }

    /** Its known items that last or ended lately, oldest first. */
    public List<ItemPenalty> items() {
        return tail.items.penalties();
    }

    public RecentFlights log() {
        return tail.log;
    }

    /** It must have flown. */
    public TailLevels levels() {
        Measure fuel = stated(baseline.level(tail, FuelPart.FUEL));
        return gauge() == PowerGauge.NONE
                ? new TailLevels(fuel, null, null, List.of())
                : new TailLevels(
                        fuel,
                        stated(baseline.level(tail, FuelPart.AIRFRAME)),
                        stated(baseline.level(tail, FuelPart.ENGINES)),
                        engines()
                                .mapToObj(engine -> stated(baseline.levelOfEngine(tail, engine)))
                                .toList());
    }

    /** In climb, descent, holding and taxi, given its {@link #levels}. */
    public List<PhaseLevel> phases(TailLevels levels) {
        Measure airframe =
                Objects.requireNonNullElseGet(levels.airframe(), () -> stated(baseline.level(tail, FuelPart.AIRFRAME)));
        Measure flow =
                Objects.requireNonNullElseGet(levels.engine(), () -> stated(baseline.level(tail, FuelPart.ENGINES)));
        TypeModel model = shared.model;
        Effects usual = shared.usual();
        double perDrag = usual.climbPerDrag();
        double[] fleet = model.effectOf(
                model.fleet,
                model.fleet.only(
                        shared.filter.rootMeans(),
                        state -> state == ModelState.FLEET_CLIMB || state == ModelState.FLEET_WEIGHT),
                usual,
                1);
        double beyond =
                shared.filter.meanOf(tail.group(), tail.faults.lessMisread(model.tail.along(ModelState.CLIMB, 0, 1)))
                        + fleet[Channel.CLIMB.index()]
                        - perDrag * fleet[Channel.FUEL.index()];
        double unseen = Math.hypot(CLIMB_UNSEEN, (1 - perDrag) * airframe.error());
        double apart = Math.hypot(
                CLIMB_LEAST, 1 / Math.sqrt(1 / (unseen * unseen) + tail.climbs() / (CLIMB_SCATTER * CLIMB_SCATTER)));
        Measure climb = levels.fuel().plus(new Measure(beyond - (1 - perDrag) * airframe.value(), apart));
        return Stream.concat(
                        Stream.of(new PhaseLevel(Phase.CLIMB, climb, tail.climbs() > 0, perDrag)),
                        lowPower.apply(airframe, flow).stream())
                .toList();
    }

    /** The airframe is what the other parts leave, so that they add up to the level. It must have flown. */
    public LevelParts levelParts() {
        TypeModel model = shared.model;
        double[] root = shared.filter.rootMeans();
        double fleet = Matrices.dot(shared.burn(model.fleet, FuelPart.FUEL), root);
        double fleetsEngines = Matrices.dot(shared.burn(model.fleet, FuelPart.ENGINES), root);
        List<Double> engines = engines()
                .mapToObj(engine ->
                        (shared.filter.mean(baseline.levelOfEngine(tail, engine)) - fleetsEngines) / model.engines())
                .toList();
        double weight = fuelPerWeight() * sizeOf(fault -> fault.mode().kind() == Kind.WEIGHT);
        double items = sizeOf(FaultShare::isKnownItem);
        Route route = shared.routes.find(tail.route());
        return new LevelParts(
                fleet,
                shared.filter.mean(baseline.level(tail, FuelPart.FUEL))
                        - fleet
                        - engines.stream().mapToDouble(each -> each).sum()
                        - weight
                        - items,
                engines,
                weight,
                items,
                route == null
                        ? null
                        : model.effectOf(model.route, shared.filter.means(route.states), shared.usual(), 0)[
                                Channel.FUEL.index()],
                tail.faults.misread(),
                tail.log.wild(),
                tail.log.size());
    }

    /** Today's accepted flights, in order of time. */
    public List<NormalisedFlight> normalisedToday(TailLevels levels) {
        double[] lasting = tail.lasting(tail.states.means());
        double misread = tail.faults.misread();
        return tail.corrected().stream()
                .map(flight -> flight.normalised(shared.model, lasting, levels, misread))
                .toList();
    }

    /** The airframe's, and then each engine's. */
    public List<Fouling> fouling() {
        return IntStream.rangeClosed(0, shared.model.engines())
                .mapToObj(engine -> {
                    ModelState state = engine == 0 ? ModelState.DIRT : ModelState.FOULING;
                    ModelState.Limit limit = Objects.requireNonNull(state.limit());
                    Measure level = shared.stated(
                            tail.states.measure(tail.states.withShares(shared.model.tail.along(state, engine, 1))));
                    double dirt = Math.max(0, level.value());
                    double washed = WorkPrior.WASHED_OFF * shared.usual().burn(state.quantity, engine);
                    return new Fouling(
                            engine,
                            new Measure(dirt, Math.hypot(level.error(), DIRT_DOUBT * dirt)).times(washed),
                            washed * (limit.usual() + shared.fleetMean(limit.learnt())),
                            state.days);
                })
                .toList();
    }

    /** One quantity on each of its latest flights. Fuel and its parts leave out what the level does. It must have flown. */
    public RecentFlights.Series series(FaultMode mode) {
        double[] healthy = tail.faults.healthy();
        double level = 0;
        if (mode.kind().isDamage()) {
            FuelPart part = mode.kind() == Kind.FUEL ? FuelPart.FUEL : FuelPart.AIRFRAME;
            double[] weights = mode.kind().isDrag() ? shared.burn(part) : baseline.flowOf(mode.engine());
            level = shared.filter.mean(
                            mode.kind().isDrag()
                                    ? baseline.level(tail, part)
                                    : baseline.levelOfEngine(tail, mode.engine()))
                    - Matrices.dot(tail.faults.lessMisread(weights), tail.states.means())
                    + Matrices.dot(weights, healthy);
        }
        return tail.log.series(
                mode,
                level,
                tail.lasting(healthy),
                faults().stream()
                        .filter(fault -> mode.kind().isDamage() && leavesOut(fault))
                        .toList());
    }

    private IntStream engines() {
        return IntStream.rangeClosed(1, gauge() == PowerGauge.NONE ? 0 : shared.model.engines());
    }

    private double sizeOf(Predicate<FaultShare> which) {
        return tail.faults.shares().stream()
                .filter(which)
                .mapToDouble(fault -> tail.faults.size(fault).value())
                .sum();
    }

    private Measure stated(Linear level) {
        return shared.stated(shared.measure(level)).plus(new Measure(0, SOUND_SENSORS));
    }
}

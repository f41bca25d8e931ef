package dev.dragwatch.performance;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.performance.estimate.EngineHealth;
import dev.dragwatch.performance.estimate.EngineMove;
import dev.dragwatch.performance.estimate.LearntErrors;
import dev.dragwatch.performance.estimate.SharedChange;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.idle.PhaseModel;
import dev.dragwatch.performance.model.Channel;
import dev.dragwatch.performance.model.DetectionSettings;
import dev.dragwatch.performance.model.Effects;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.shared.AcceptedJump;
import dev.dragwatch.performance.shared.SharedState;
import dev.dragwatch.performance.tail.Sisters;
import dev.dragwatch.performance.tail.TailPerformance;
import dev.dragwatch.performance.tail.TailState;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one subfleet, given its flights and its logged work. Each day the filter takes in the flights, the search
 * proposes jumps, and the filter takes those in too, where it matters by a replay. Tails are known by {@link Fleet#key}.
 */
public final class FleetPerformance {
    /** Raise this with any change to the model or to what a checkpoint holds, so that stored ones are made again from the flights. */
    public static final int SNAPSHOT_VERSION = 16;

    // In one night.
    private static final int MOST_SEARCHES = 10;
    private static final int MOST_REPLAYS = 4;

    private final Journal journal = new Journal();
    private final JumpSearch search = new JumpSearch();
    private final Replay replay;
    private final PhaseModel phases;
    private FleetState state;
    private long firstDay = Long.MAX_VALUE;

    /** {@code planned} reads the planning table. It is null with no table. */
    public FleetPerformance(
            AircraftType type,
            DetectionSettings settings,
            @Nullable Function<CruiseSummary, PlanComparison.Planned> planned,
            SubfleetDay.Past past) {
        state = new FleetState(type, settings, planned);
        replay = new Replay(past, journal);
        phases = new PhaseModel(type.engines());
    }

    /** One that has not flown, if it is not known. */
    public TailPerformance tail(String key) {
        TailState tail = Objects.requireNonNullElseGet(
                state.tails().get(key), () -> new TailState(state.shared, state.baseline));
        return new TailPerformance(
                state.shared,
                state.baseline,
                tail,
                search.tendency(key),
                (airframe, flow) -> phases.levels(key, state.day(), airframe, flow));
    }

    /** Tails to be worked on by all the cores, where they are enough for that to pay. */
    public static <T> Stream<T> sideBySide(Collection<T> tails) {
        return TreeFilter.sharedOut(tails);
    }

    /** The fleet's and the routes', oldest first. */
    public List<SharedChange> changes() {
        Effects usual = state.shared.usual();
        return Stream.concat(
                        state.fleetJumps.changes(null, usual),
                        state.shared.routes.all().stream().flatMap(route -> route.jumps.changes(route.ends, usual)))
                .sorted(Comparator.comparing(SharedChange::onset))
                .toList();
    }

    public Optional<Sisters.Variants> variants() {
        return new Sisters(state.shared, state.tails()).variants();
    }

    /** Those that have serials, by serial. */
    public List<EngineHealth> engines() {
        return state.engines.health();
    }

    /** Today's, in order. */
    public List<EngineMove> moves() {
        return state.engines.moves();
    }

    public PlanComparison plan() {
        return state.plan;
    }

    /** Whether enough tails have flown lately to tell what they share from what is one tail's. */
    public boolean hasSisters(LocalDate date) {
        return state.sisters(date.toEpochDay()).size() >= FleetState.FEWEST_FOR_THE_FLEET;
    }

    /** Whether any tail's last accepted flight was on this day. */
    public boolean wasFlown(LocalDate date) {
        return state.tails().values().stream().anyMatch(tail -> tail.lastDay() == date.toEpochDay());
    }

    public LearntErrors errors() {
        SharedState shared = state.shared;
        boolean nominal =
                !state.tails().isEmpty() && state.tails().values().stream().noneMatch(TailState::isWeighed);
        return new LearntErrors(
                Math.sqrt(shared.usualErrors(nominal).covariance(new int[] {Channel.FUEL.index()})[0][0]),
                shared.dragScatter(),
                shared.lasting.timesThePrior(ModelState.DRAG, ModelState.DIRT),
                shared.lasting.timesThePrior(ModelState.CONSUMPTION, ModelState.FOULING),
                shared.lasting.timesThePrior(ModelState.DRAG_WANDER, ModelState.FLOW_WANDER),
                shared.fit.checks(),
                shared.fit.widening());
    }

    /** Takes in a day. Call it for every day in turn, also for those with no flight. */
    public void advance(SubfleetDay today) {
        long day = today.number();
        firstDay = Math.min(firstDay, day);
        replay.keep(state, day);
        state.fly(today, List.of());
        if (!state.flown().isEmpty()) {
            acceptJumps(today);
        }
        phases.advance(day, today.flights(), today.work(), state.baseline.isClosed());
        state.endDay(today);
        Predicate<String> due = key -> !search.tendency(key).rising()
                && Sisters.isDue(Objects.requireNonNull(state.tails().get(key)));
        if (state.flown().keySet().stream().anyMatch(due)) {
            for (Sisters.Excess excess : new Sisters(state.shared, state.tails()).excesses()) {
                if (due.test(excess.tail())) {
                    journal.add(day, excess);
                    state.accept(excess);
                }
            }
        }
    }

    /** No fault was found for these, at the end of the last day. They go on being measured, and a later change is another fault. Different tails' may be dismissed side by side. */
    public void dismiss(String tail, Collection<Integer> faultIds) {
        for (int id : faultIds) {
            Journal.Dismissal dismissal = new Journal.Dismissal(tail, id);
            journal.add(state.day(), dismissal);
            state.accept(dismissal);
        }
    }

    /** The filter's state comes first, since a replay reads only that. */
    public void record(Codec codec) {
        state.record(codec);
        journal.record(codec);
        search.record(codec);
        phases.record(codec);
        firstDay = codec.whole(firstDay);
    }

    private void acceptJumps(SubfleetDay today) {
        Collection<String> changed = List.copyOf(state.flown().keySet());
        int replays = 0;
        for (int round = 0; round < MOST_SEARCHES && !changed.isEmpty(); round++) {
            List<AcceptedJump> found = search.propose(state, changed, replays < MOST_REPLAYS);
            found.forEach(journal::add);

            OptionalLong onset = found.stream()
                    .filter(AcceptedJump::atOnset)
                    .mapToLong(AcceptedJump::onset)
                    .min();
            if (onset.isPresent()) {
                replays++;
                replay.dropFrom(onset.getAsLong());
                // A large fleet's heap has no room for two states.
                state = state.anew();
                replay.upTo(today, state, firstDay);
            } else {
                found.forEach(state::accept);
            }
            boolean all = onset.isPresent()
                    || found.stream().anyMatch(jump -> jump.tail().isEmpty() && jump.route() < 0);
            Set<String> concerned = found.stream()
                    .flatMap(jump -> Stream.concat(
                            Stream.of(jump.tail()),
                            Stream.ofNullable(state.shared.routes.find(jump.route()))
                                    .flatMap(route -> route.tailsSince(jump.onset()).stream())))
                    .collect(Collectors.toSet());
            changed = state.flown().keySet().stream()
                    .filter(key -> all || concerned.contains(key))
                    .toList();
        }
        search.rest();
    }
}

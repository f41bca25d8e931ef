package dev.dragwatch.performance.tail;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.EngineHealth;
import dev.dragwatch.performance.estimate.EngineMove;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.PowerGauge;
import dev.dragwatch.performance.shared.FuelPart;
import dev.dragwatch.performance.shared.SharedState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The engines that have serials. An engine's states and faults go with it from wing to wing, and wait for it in store. */
public final class EngineStore {
    private final SharedState shared;
    private final FleetBaseline baseline;
    private final SortedMap<String, TailState> tails;
    private final SortedMap<String, EngineLife> engines = new TreeMap<>();

    private final Map<Wing, EngineLife> onWing = new HashMap<>();

    /** Today's moves, in order. */
    private final List<EngineMove> moves = new ArrayList<>();
    /** When each serial was repaired off the wing today, or went to another subfleet. */
    private final Map<String, MaintenanceEvent> lost = new HashMap<>();
    /** Engines that were installed elsewhere today before their own wing's change was taken in, by that wing. */
    private final Map<Wing, String> taken = new HashMap<>();

    private record Wing(String key, int position) {
        static Wing of(EngineLife engine) {
            return new Wing(Fleet.key(engine.tail()), engine.position());
        }
    }

    public EngineStore(SharedState shared, FleetBaseline baseline, SortedMap<String, TailState> tails) {
        this.shared = shared;
        this.baseline = baseline;
        this.tails = tails;
    }

    public List<EngineMove> moves() {
        return List.copyOf(moves);
    }

    /** They must follow the fleet's steps. */
    public Stream<StateGroup> groups() {
        return engines.values().stream()
                .flatMap(engine -> Stream.ofNullable(engine.stored()))
                .map(EngineStates::group);
    }

    public void beginDay(List<MaintenanceEvent> work) {
        moves.clear();
        taken.clear();
        lost.clear();
        work.stream()
                .filter(event -> event.isOffWing() && event.kind() != MaintenanceEvent.Kind.ENGINE_WASH)
                .forEach(event -> lost.putIfAbsent(event.serial(), event));
    }

    /** Takes in work on a tail. False if the tail's own states must still be told of it. */
    public boolean log(MaintenanceEvent work) {
        boolean known = false;
        for (int position = 1; position <= shared.model.engines(); position++) {
            if (work.kind().isOnEngines() && (work.engine() == 0 || work.engine() == position)) {
                Wing wing = new Wing(Fleet.key(work.tail()), position);
                EngineLife present = onWing.get(wing);
                if (work.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE) {
                    known |= change(work, wing, present);
                } else if (work.kind() == MaintenanceEvent.Kind.ENGINE_REPAIR && present != null) {
                    present.repaired();
                }
            }
        }
        return known;
    }

    /** After the day's flights have been taken in, and before the work that follows them. */
    public void flown() {
        tails.forEach((key, tail) -> {
            for (int position = 1;
                    position <= shared.model.engines() && !tail.today().isEmpty();
                    position++) {
                EngineLife engine = onWing.get(new Wing(key, position));
                if (engine != null) {
                    engine.flown(
                            tail.today().size(), tail.gauge() == PowerGauge.NONE ? Double.NaN : worn(tail, position));
                }
            }
        });
    }

    public void endDay() {
        lost.forEach((serial, event) -> engines.computeIfPresent(serial, (unused, engine) -> {
            if (engine.tail().isEmpty()) {
                engine.forget();
            }
            return engine.tail().isEmpty() && event.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE ? null : engine;
        }));
    }

    /** By serial. */
    public List<EngineHealth> health() {
        if (engines.isEmpty()) {
            return List.of();
        }
        double usualExhaust = tails.values().stream()
                .filter(tail -> tail.gauge() != PowerGauge.NONE)
                .flatMapToDouble(tail -> IntStream.rangeClosed(1, shared.model.engines())
                        .mapToDouble(position -> new EngineStates(shared, tail, position).exhaustExcess()))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        return engines.values().stream()
                .map(engine -> engine.health(statesOf(engine), baseline, usualExhaust))
                .toList();
    }

    public void record(Codec codec) {
        List<EngineLife> all = new ArrayList<>(engines.values());
        codec.list(all, () -> new EngineLife(""), engine -> engine.record(codec, shared));
        all.forEach(engine -> engines.put(engine.serial(), engine));
        all.stream().filter(engine -> !engine.tail().isEmpty()).forEach(engine -> onWing.put(Wing.of(engine), engine));
    }

    /** True if the new engine is a known one. */
    private boolean change(MaintenanceEvent work, Wing wing, @Nullable EngineLife old) {
        String removed = old == null ? Objects.requireNonNullElse(taken.remove(wing), "") : old.serial();
        if (old != null) {
            onWing.remove(wing);
            old.store(statesOf(old), work.time());
        }
        EngineStates arriving = work.serial().isEmpty() ? null : fetch(work);
        TailState tail = arriving == null
                ? tails.get(wing.key)
                : tails.computeIfAbsent(wing.key, unused -> new TailState(shared, baseline));
        if (tail == null || (removed.isEmpty() && arriving == null)) {
            return false;
        }
        double before = enginesFlow(tail);
        List<Integer> gone = EngineStates.takeOff(shared, tail, wing.position);
        List<Integer> arrived = arriving == null ? List.of() : arriving.install(tail, work);
        moves.add(new EngineMove(
                work.on(work.tail(), wing.position, work.serial()),
                removed,
                gone,
                arriving != null,
                arrived,
                enginesFlow(tail) - before));
        return arriving != null;
    }

    /** The mean of a tail's engines' own states, in fuel. Its zero means nothing. */
    private double enginesFlow(TailState tail) {
        return Matrices.dot(tail.faults.lessMisread(shared.burn(FuelPart.ENGINES)), tail.states.means());
    }

    /** Brings a serial to its new wing, and gives its states if they are known and fit that tail's gauge. */
    private @Nullable EngineStates fetch(MaintenanceEvent work) {
        EngineLife engine = engines.computeIfAbsent(work.serial(), EngineLife::new);
        EngineStates states = statesOf(engine);
        if (!engine.tail().isEmpty()) {
            taken.put(Wing.of(engine), engine.serial());
            onWing.remove(Wing.of(engine));
        }
        TailState tail = tails.get(Fleet.key(work.tail()));
        engine.install(work, states != null && (tail == null || tail.flights() == 0 || tail.gauge() == states.gauge()));
        onWing.put(Wing.of(engine), engine);
        MaintenanceEvent repair = lost.get(engine.serial());
        if (repair != null && !repair.time().isAfter(work.time())) {
            engine.forget();
            return null;
        }

        return engine.isMeasured() ? states : null;
    }

    /** Null for an engine that no flight has measured. */
    private @Nullable EngineStates statesOf(EngineLife engine) {
        TailState tail = tails.get(Fleet.key(engine.tail()));
        if (tail == null) {
            return engine.stored();
        }
        engine.noteWash(tail);
        return tail.gauge() == PowerGauge.NONE || !engine.isMeasured()
                ? null
                : new EngineStates(shared, tail, engine.position());
    }

    /** Its level without sudden faults and the fuel's heating value. Fouling stays in: it comes and goes, and taking it out would bias the first months. */
    private double worn(TailState tail, int position) {
        double sudden = tail.faults.all(tail.flights(), false).stream()
                .filter(fault -> fault.mode().equals(new FaultMode(FaultMode.Kind.ENGINE, position))
                        && fault.pattern() != ChangePattern.DRIFT)
                .mapToDouble(fault -> fault.size().value())
                .sum();
        return shared.filter.mean(baseline.levelOfEngine(tail, position))
                - sudden
                - shared.fleetMean(ModelState.FLEET_HEATING_VALUE);
    }
}

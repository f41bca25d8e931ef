package dev.dragwatch.performance.tail;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.model.Channel;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.PowerGauge;
import dev.dragwatch.performance.model.Quantity;
import dev.dragwatch.performance.model.StateLayout;
import dev.dragwatch.performance.shared.SharedState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What is known of one engine apart from any tail: a copy of its states, followed by the shares of its faults. */
final class EngineStates {
    private StateGroup group;
    private final List<FaultShare> faults = new ArrayList<>();

    /** Its offsets belong to this gauge. */
    private PowerGauge gauge = PowerGauge.NONE;

    /** Its exhaust temperature in cruise, or NaN where that is not recorded. */
    private double exhaustKelvins = Double.NaN;

    private final SharedState shared;
    /** The fleet's wear when it was taken off. What the fleet wears afterwards, it does not. */
    private double fleetWear;

    /** One to read from a checkpoint. */
    EngineStates(SharedState shared) {
        this.shared = shared;
        group = shared.filter.newLeaf(new double[0]);
    }

    /** A copy of the engine on a wing. */
    EngineStates(SharedState shared, TailState tail, int position) {
        this(shared);
        faults.addAll(faultsOf(tail, position));
        group = tail.states.group.copyOf(indices(tail, position, faults));
        gauge = tail.gauge();
        exhaustKelvins = tail.log.exhaustKelvins(position);
        fleetWear = shared.fleetMean(ModelState.FLEET_WEAR);
    }

    StateGroup group() {
        return group;
    }

    PowerGauge gauge() {
        return gauge;
    }

    /** Takes an engine's faults off a tail, and gives their ids. */
    static List<Integer> takeOff(SharedState shared, TailState tail, int position) {
        List<FaultShare> gone = faultsOf(tail, position);
        for (FaultShare fault : gone) {
            tail.states.group.disturb(
                    shared.direction(fault.mode()), -tail.faults.size(fault).value(), 0);
            tail.faults.remove(fault);
        }
        tail.states.group.clear(shared.model.tail.index(ModelState.ENGINE_DRIFT, position));
        return gone.stream().map(fault -> fault.id()).toList();
    }

    /** Puts it on a wing, and gives the ids that its faults have there. The evidence about the engine before it is dropped. */
    List<Integer> install(TailState tail, MaintenanceEvent change) {
        int position = change.engine();
        long day = change.date().toEpochDay();
        tail.receive(gauge, change);
        List<FaultShare> arrived = new ArrayList<>();
        for (FaultShare fault : faults) {
            FaultShare own = tail.faults.open(
                    FaultShare.idOf(fault.id() + " " + change.time() + position),
                    new FaultMode(fault.mode().kind(), position),
                    day,
                    tail.flights());
            own.continues(fault);
            arrived.add(own);
        }
        tail.states.group.replace(indices(tail, position, arrived), group);
        tail.states.group.disturb(shared.model.tail.along(ModelState.CONSUMPTION, position, 1), -wearMissed(), 0);
        for (int state : shared.model.tail.ofEngine(position)) {
            tail.states.search.forget(Long.MIN_VALUE, Matrices.unit(shared.model.tail.size(), state));
        }
        return arrived.stream().map(fault -> fault.id()).toList();
    }

    /** In its own flow, from the fleet's baseline. */
    Measure level(FleetBaseline baseline) {
        double[] own = Arrays.copyOf(Matrices.select(baseline.flowOf(1), shared.model.tail.ofEngine(1)), group.size());
        for (int i = 0; i < faults.size(); i++) {
            own[own.length - faults.size() + i] = faults.get(i).isWitnessed() ? -1 : 0;
        }
        Measure level = shared.stated(shared.measure(baseline.levelOfEngine(shared.filter.of(group, own))));
        return new Measure(level.value() - wearMissed(), level.error());
    }

    /** How much hotter it runs than the type's curve says, in kelvins. NaN where that is not recorded. */
    double exhaustExcess() {
        ToDoubleFunction<Quantity> heat = quantity -> shared.usual().of(quantity, 1)[Channel.EXHAUST.index(1)];
        return exhaustKelvins
                * (shared.filter.mean(
                                shared.filter.of(group, weights(slot -> heat.applyAsDouble(slot.state().quantity))))
                        - wearMissed() * heat.applyAsDouble(Quantity.CONSUMPTION));
    }

    /** The flow that its faults add. */
    double faultsFlow() {
        double[] means = shared.filter.means(group);
        return IntStream.range(0, faults.size())
                .filter(i -> faults.get(i).mode().kind().isDamage())
                .mapToDouble(i -> means[means.length - faults.size() + i])
                .sum();
    }

    EngineStates record(Codec codec) {
        group.record(codec);
        codec.list(faults, FaultShare::new, fault -> fault.record(codec));
        gauge = codec.constant(gauge);
        exhaustKelvins = codec.number(exhaustKelvins);
        fleetWear = codec.number(fleetWear);
        return this;
    }

    private double wearMissed() {
        return shared.fleetMean(ModelState.FLEET_WEAR) - fleetWear;
    }

    private double[] weights(ToDoubleFunction<StateLayout.Slot> weight) {
        return Matrices.select(shared.model.tail.each(weight), shared.model.tail.ofEngine(1));
    }

    private int[] indices(TailState tail, int position, List<FaultShare> shares) {
        return IntStream.concat(
                        Arrays.stream(shared.model.tail.ofEngine(position)),
                        shares.stream().mapToInt(fault -> tail.states.index(fault.share())))
                .toArray();
    }

    /** A balance between the engines belongs to the aircraft's bleed system, and stays. */
    private static List<FaultShare> faultsOf(TailState tail, int position) {
        return tail.faults.shares().stream()
                .filter(fault ->
                        fault.mode().engine() == position && fault.mode().kind() != FaultMode.Kind.ENGINE_BALANCE)
                .toList();
    }
}

package dev.dragwatch.performance.model;

import static dev.dragwatch.aero.Units.DEGREE;
import static dev.dragwatch.aero.Units.G;

import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.model.FaultMode.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Every way in which states may jump, with its prior. docs/model.md has the same table. Each has the state that jumps, the
 * fault that this is if it is one, how often it happens in a year, and the mean and standard deviation of its size.
 */
public enum ChangeCause {
    DRAG_STEP(ModelState.DRAG, Kind.AIRFRAME, 0.3, 0, 0.02),
    DRAG_DRIFT(ModelState.DRAG_DRIFT, Kind.AIRFRAME, 0.15, 0, 0.04),
    DRAG_AGEING(ModelState.DRAG_DRIFT, Kind.AIRFRAME, 0.3, 0, 0.008),
    /** As after hail, ash or a long time in store. The engines lose about as much as the airframe. */
    DRAG_AND_ENGINES(ModelState.DRAG, Kind.AIRFRAME, 0.05, 0, 0.01),
    UNLOGGED_WASH(ModelState.DIRT, null, 1.5, -0.004, 0.002),
    ENGINE_STEP(ModelState.CONSUMPTION, Kind.ENGINE, 0.2, 0, 0.02),
    ENGINE_DRIFT(ModelState.ENGINE_DRIFT, Kind.ENGINE, 0.03, 0, 0.04),
    UNLOGGED_ENGINE_WASH(ModelState.FOULING, null, 1.5, -0.006, 0.004),
    ENGINE_BALANCE(ModelState.CONSUMPTION, Kind.ENGINE_BALANCE, 0.05, 0, 0.02),
    FLOW_METER(ModelState.FLOW_METER, Kind.FLOW_METER, 0.02, 0, 0.03),
    GAUGE(ModelState.GAUGE, null, 0.002, 0, 0.03),
    EXHAUST_PROBE(ModelState.EXHAUST_PROBE, null, 0.1, 0, 0.03),
    WEIGHT(ModelState.WEIGHT, Kind.WEIGHT, 0.025, 0, 0.025),
    AIRSPEED(ModelState.MACH, Kind.AIRSPEED, 0.02, 0, 0.008),
    TEMPERATURE(ModelState.TOTAL_TEMPERATURE, Kind.TEMPERATURE, 0.02, 0, 4),
    PITCH_REFERENCE(ModelState.PITCH_REFERENCE, Kind.PITCH, 0.02, 0, 0.3 * DEGREE),
    LONGITUDINAL_ACCELEROMETER(ModelState.LONGITUDINAL_ACCELEROMETER, Kind.LONGITUDINAL_OFFSET, 0.03, 0, 0.02 * G),
    NORMAL_ACCELEROMETER(ModelState.NORMAL_ACCELEROMETER, Kind.NORMAL_OFFSET, 0.03, 0, 0.02 * G),
    BOTH_VANES(ModelState.VANES, Kind.VANE_OFFSET, 0.02, 0, 1.5 * DEGREE),
    ONE_VANE(ModelState.VANE_SPLIT, Kind.VANE_SPLIT, 0.04, 0, 1.5 * DEGREE),
    TANK_GAUGES(ModelState.TANK_GAUGES, Kind.FUEL_MISMATCH, 0.03, 0, 0.04),
    STABILISER(ModelState.STABILISER, null, 0.1, 0, DEGREE),

    FLEET_WEIGHT(ModelState.FLEET_WEIGHT, null, 3, 0, 0.01),
    FLEET_HEATING_VALUE(ModelState.FLEET_HEATING_VALUE, null, 2, 0, 0.005),
    FLEET_DRAG(ModelState.FLEET_DRAG, null, 0.2, 0, 0.01),
    FLEET_DRIFT(ModelState.FLEET_DRIFT, null, 0.2, 0, 0.05),
    FLEET_WEAR(ModelState.FLEET_WEAR, null, 0.2, 0, 0.01),

    ROUTE_WEIGHT(ModelState.ROUTE_WEIGHT, null, 0.2, 0, 0.015),
    ROUTE_WEIGHT_BY_DIRECTION(ModelState.ROUTE_WEIGHT_BY_DIRECTION, null, 0.1, 0, 0.01),
    ROUTE_HEATING_VALUE(ModelState.ROUTE_HEATING_VALUE, null, 0.1, 0, 0.004),
    ROUTE_HEATING_VALUE_BY_DIRECTION(ModelState.ROUTE_HEATING_VALUE_BY_DIRECTION, null, 1, 0, 0.004),
    ROUTE_STABILISER(ModelState.ROUTE_STABILISER, null, 0.1, 0, 0.5 * DEGREE);

    /** A cause that concerns engines strikes all of them at once this often, against any one of them. A wash is mostly of all. */
    private static final double ALL_ENGINES = 0.4;

    /** All engines' jumps differ by this share of their size. */
    private static final double UNEVEN = 0.2;

    /** The share of a real fault that shows where the model does not expect it. */
    public static final double SPILL = 0.05;

    public final ModelState state;
    public final @Nullable Kind fault;
    private final double yearly;
    private final double mean;
    private final double deviation;

    /**
     * A cause on one type.
     *
     * @param engine as in {@link FaultMode}
     * @param faults those that it moves
     * @param daily the probability that it happens on a day
     */
    public record Hypothesis(ChangeCause cause, int engine, List<FaultMode> faults, Jump jump, double daily) {

        /** Whether the two change the same thing, so that it hardly matters which of them is taken. */
        public boolean isAkinTo(Hypothesis other) {
            return cause.subject() == other.cause.subject()
                    && (cause == ENGINE_BALANCE) == (other.cause == ENGINE_BALANCE);
        }

        /** Whether it can be told without each engine's N1 or EPR. */
        public boolean needsNoGauge() {
            return cause == FLOW_METER
                    ? engine == 0
                    : cause.state.owner != ModelState.Owner.ENGINE && cause != DRAG_AND_ENGINES;
        }

        /** A size far beyond the prior's is less unlikely than a Gaussian says, up to this many times it. */
        public double widest() {
            return cause == DRAG_AGEING ? 1 : cause.isDrift() ? 4 : cause.mean == 0 && jump.mean() == 0 ? 10 : 1;
        }
    }

    ChangeCause(ModelState state, @Nullable Kind fault, double yearly, double mean, double deviation) {
        this.state = state;
        this.fault = fault;
        this.yearly = yearly;
        this.mean = mean;
        this.deviation = deviation;
    }

    public boolean isDrift() {
        return state.quantity == Quantity.RATE;
    }

    /** Whether it moves the engines' flow for their power, and not the thrust that is needed. */
    public boolean isInEngines() {
        return state.owner == ModelState.Owner.ENGINE
                || subject() == Quantity.HEATING_VALUE
                || subject() == Quantity.CONSUMPTION;
    }

    /** What it changes. */
    public Quantity subject() {
        return !isDrift() ? state.quantity : this == ENGINE_DRIFT ? Quantity.CONSUMPTION : Quantity.DRAG;
    }

    /** Those that a group of states may have. */
    public static List<Hypothesis> of(StateLayout group, TypeModel model) {
        List<Hypothesis> all = new ArrayList<>();
        for (ChangeCause cause : values()) {
            if (group.index(cause.state, cause.state.owner == ModelState.Owner.ENGINE ? 1 : 0) >= 0) {
                cause.engines(model.engines()).forEach(engine -> all.add(cause.on(engine, group, model)));
            }
        }
        return all;
    }

    private IntStream engines(int count) {
        if (this == ENGINE_BALANCE) {
            return IntStream.rangeClosed(count == 4 ? 0 : 1, count > 2 ? count : count - 1);
        }
        return state.owner == ModelState.Owner.ENGINE
                ? IntStream.rangeClosed(count > 1 ? 0 : 1, count)
                : IntStream.of(0);
    }

    private Hypothesis on(int engine, StateLayout group, TypeModel model) {
        boolean all = state.owner == ModelState.Owner.ENGINE && engine == 0 && this != ENGINE_BALANCE;
        List<Integer> each =
                all ? IntStream.rangeClosed(1, model.engines()).boxed().toList() : List.of(engine);
        Kind kind = fault;
        List<FaultMode> faults = new ArrayList<>();
        if (kind != null) {
            (kind == Kind.ENGINE ? each : List.of(engine))
                    .forEach(position -> faults.add(new FaultMode(kind, position)));
        }
        List<double[]> spills = new ArrayList<>(spills(engine, group));
        if (all && this != FLOW_METER) {
            each.forEach(position -> spills.add(group.along(state, position, UNEVEN)));
        }
        double[] direction = this == ENGINE_BALANCE ? faults.get(0).direction(model) : group.along(state, engine, 1);
        if (this == DRAG_AND_ENGINES) {
            IntStream.rangeClosed(1, model.engines())
                    .forEach(position -> faults.add(new FaultMode(Kind.ENGINE, position)));
            Matrices.add(direction, 1, group.along(ModelState.CONSUMPTION, 0, 1));
        }
        double share = this == UNLOGGED_ENGINE_WASH ? (all ? 1 : ALL_ENGINES) : all ? ALL_ENGINES : 1;
        return new Hypothesis(
                this,
                engine,
                faults,
                new Jump(direction, mean, deviation, spills),
                share * yearly / ModelState.YEAR_DAYS);
    }

    /** What else may move, for each unit of the jump. */
    private List<double[]> spills(int engine, StateLayout group) {
        return switch (this) {
            // Drag that spoils lift raises the pitch a little, and may need trim.
            case DRAG_STEP ->
                List.of(
                        group.along(ModelState.GAUGE, 0, SPILL),
                        group.along(ModelState.PITCH_REFERENCE, 0, SPILL * 7 * DEGREE),
                        group.along(ModelState.STABILISER, 0, 10 * DEGREE));
            case ENGINE_STEP, UNLOGGED_ENGINE_WASH ->
                List.of(group.along(ModelState.EXHAUST_PROBE, engine, 0.3), group.along(ModelState.DRAG, 0, SPILL));
            case DRAG_AND_ENGINES ->
                List.of(group.along(ModelState.CONSUMPTION, 0, 0.3), group.along(ModelState.EXHAUST_PROBE, 0, 0.3));
            case ENGINE_BALANCE ->
                List.of(
                        group.along(ModelState.EXHAUST_PROBE, 1, 0.6),
                        group.along(ModelState.EXHAUST_PROBE, 2, 0.6),
                        group.along(ModelState.CONSUMPTION, 0, SPILL));
            // Some recorded weights are worked out from the meters, and cannot disagree with them.
            case FLOW_METER -> List.of(group.along(ModelState.TANK_GAUGES, 0, engine == 0 ? 0.4 : 0.2));
            case GAUGE -> List.of(group.along(ModelState.EXHAUST_PROBE, engine, 0.3));
            // The curves' slopes are uncertain.
            case WEIGHT -> List.of(group.along(ModelState.DRAG, 0, 2 * SPILL));
            case AIRSPEED -> List.of(group.along(ModelState.DRAG, 0, 0.3), group.along(ModelState.GAUGE, 0, 0.15));
            case TEMPERATURE ->
                List.of(
                        group.along(ModelState.DRAG, 0, 0.0004),
                        group.along(ModelState.GAUGE, 0, 0.0004),
                        group.along(ModelState.EXHAUST_PROBE, 0, 0.0006));
            case PITCH_REFERENCE ->
                List.of(
                        group.along(ModelState.VANES, 0, 0.3),
                        group.along(ModelState.LONGITUDINAL_ACCELEROMETER, 0, 0.5 * G));
            // Either vane moves the mean of both by half.
            case ONE_VANE -> List.of(group.along(ModelState.VANES, 0, 0.5));
            default -> List.of();
        };
    }
}

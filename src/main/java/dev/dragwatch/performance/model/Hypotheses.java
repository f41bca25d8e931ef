package dev.dragwatch.performance.model;

import static dev.dragwatch.aero.Units.DEGREE;
import static dev.dragwatch.aero.Units.G;

import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.change.Jump.SideEffect;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.FaultMode.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts each cause in the states of one type, with its side effects. Causes are broad: a real fault seldom leaves only the textbook's marks. */
public record Hypotheses(TypeModel model, UsualFlight usual, LastingErrors lasting) {
    /** The share of any fault that shows where the model does not expect it. */
    public static final double SPILL = 0.05;

    /** A cause that concerns engines strikes all of them at once this often, against any one of them. A wash is mostly of all. */
    static final double ALL_ENGINES = 0.4;

    /** The chance of each side effect that a fault often has, and of one that it seldom has. */
    static final double OFTEN = 0.3;

    static final double SELDOM = 0.1;

    /** The chance that drag comes with a change of lift, which can make it look like weight. */
    static final double LIFT = 0.2;

    /** What usual routes leave of the variance of passing weight, once their jumps have been accepted. */
    static final double USUAL_ROUTES = 0.33;

    /** Those that a group of states may have. */
    public List<Hypothesis> of(StateLayout group) {
        List<Hypothesis> all = new ArrayList<>();
        for (ChangeCause cause : ChangeCause.values()) {
            if (cause.befalls(model.type)
                    && group.index(cause.state, cause.state.owner == ModelState.Owner.ENGINE ? 1 : 0) >= 0) {
                engines(cause).forEach(engine -> all.add(on(cause, engine, group)));
            }
        }
        return all;
    }

    /** What one unit of a fault adds to a tail's states. */
    public double[] direction(FaultMode mode) {
        return usual.direction(mode, lasting.exhaustPerFlow());
    }

    private IntStream engines(ChangeCause cause) {
        int count = model.engines();
        if (cause == ChangeCause.ENGINE_BALANCE) {
            return IntStream.rangeClosed(count == 4 ? 0 : 1, count > 2 ? count : count - 1);
        }
        return cause.state.owner == ModelState.Owner.ENGINE
                ? IntStream.rangeClosed(
                        count > 1 && cause != ChangeCause.NEW_FLOW_METER && cause != ChangeCause.TORQUE_METER ? 0 : 1,
                        count)
                : IntStream.of(0);
    }

    private Hypothesis on(ChangeCause cause, int engine, StateLayout group) {
        boolean all =
                cause.state.owner == ModelState.Owner.ENGINE && engine == 0 && cause != ChangeCause.ENGINE_BALANCE;
        Kind kind = cause == ChangeCause.NEW_FLOW_METER ? Kind.FLOW_METER : cause.fault;
        double[] direction = kind == null || cause.isDrift()
                ? group.along(cause.state, engine, 1)
                : direction(new FaultMode(kind, engine));
        List<FaultMode> faults = new ArrayList<>();
        if (cause.fault != null && !(all && kind == Kind.ENGINE)) {
            faults.add(new FaultMode(cause.fault, engine));
        }
        if ((all && kind == Kind.ENGINE) || cause == ChangeCause.DRAG_AND_ENGINES) {
            positions(0).forEach(position -> faults.add(new FaultMode(Kind.ENGINE, position)));
        }
        if (cause == ChangeCause.DRAG_AND_ENGINES) {
            Matrices.add(direction, 1, group.along(ModelState.CONSUMPTION, 0, 1));
        }
        if (cause == ChangeCause.UNGAUGED_ENGINES) {
            Matrices.add(direction, 1 - usual.climbPerDrag(), group.along(ModelState.CLIMB, 0, 1));
        }
        List<SideEffect> sideEffects = new ArrayList<>();
        if (all && cause != ChangeCause.FLOW_METER) {
            positions(0).forEach(position -> sideEffects.add(always(cause.state, position, 0.25)));
        }
        sideEffects.addAll(sideEffects(cause, engine));
        // Routes may differ by less than the prior says, as the tails' flights show.
        double deviation = cause.deviation
                * (cause == ChangeCause.OTHER_ROUTE
                        ? Math.min(1, Math.pow(lasting.timesThePrior(cause.state), 2) / USUAL_ROUTES)
                        : 1);
        double share = cause == ChangeCause.UNLOGGED_ENGINE_WASH ? (all ? 1 : ALL_ENGINES) : all ? ALL_ENGINES : 1;
        return new Hypothesis(
                cause,
                engine,
                faults,
                new Jump(direction, cause.mean, deviation, cause.widest(), sideEffects),
                share * cause.yearly / ModelState.YEAR_DAYS);
    }

    /** Sizes are for each unit of the jump, so 7° is 0.07° for each percent. */
    private List<SideEffect> sideEffects(ChangeCause cause, int engine) {
        return switch (cause) {
            case DRAG_STEP ->
                List.of(
                        always(ModelState.GAUGE, 0, SPILL),
                        new SideEffect(times(usual.angleOfAttack(), 7 * DEGREE), true, LIFT),
                        may(OFTEN, ModelState.STABILISER, 0, 15 * DEGREE),
                        may(OFTEN, ModelState.AILERON, 0, 40 * DEGREE),
                        may(OFTEN, ModelState.RUDDER, 0, 20 * DEGREE),
                        may(OFTEN, ModelState.DRAG_BY_MACH, 0, 0.15),
                        may(OFTEN, ModelState.DRAG_BY_LIFT, 0, 0.2),
                        always(ModelState.CLIMB, 0, 0.12));
            case UNGAUGED_ENGINES -> List.of(always(ModelState.CLIMB, 0, 0.12));
            case ENGINE_STEP ->
                Stream.concat(
                                Stream.of(
                                        always(ModelState.EXHAUST_PROBE, engine, 0.3),
                                        always(ModelState.DRAG, 0, SPILL),
                                        always(ModelState.CLIMB, 0, 0.12),
                                        may(OFTEN, ModelState.EXHAUST_PROBE, engine, 1),
                                        may(OFTEN, ModelState.GAUGE, engine, 0.15),
                                        may(SELDOM, ModelState.RUDDER, 0, 20 * DEGREE)),
                                positions(engine)
                                        .mapToObj(position -> may(OFTEN, ModelState.FLOW_BY_POWER, position, 0.15)))
                        .toList();
            case UNLOGGED_ENGINE_WASH ->
                List.of(always(ModelState.EXHAUST_PROBE, engine, 0.5), always(ModelState.DRAG, 0, SPILL));
            case DRAG_AND_ENGINES ->
                List.of(always(ModelState.CONSUMPTION, 0, 0.3), always(ModelState.EXHAUST_PROBE, 0, 0.5));
            case ENGINE_BALANCE ->
                List.of(
                        always(ModelState.EXHAUST_PROBE, 1, 0.6),
                        always(ModelState.EXHAUST_PROBE, 2, 0.6),
                        always(ModelState.CONSUMPTION, 0, SPILL));
            case SOMETHING_ELSE -> anything();
            // Some recorded weights are worked out from the meters, and cannot disagree with them.
            case FLOW_METER, NEW_FLOW_METER -> List.of(always(ModelState.TANK_GAUGES, 0, engine == 0 ? 0.4 : 0.2));
            case GAUGE, TORQUE_METER -> List.of(always(ModelState.EXHAUST_PROBE, engine, 0.3));
            // The curves' slopes are uncertain, and differ with the conditions.
            case WEIGHT ->
                List.of(
                        always(ModelState.DRAG, 0, 2 * SPILL),
                        always(ModelState.CLIMB, 0, SPILL),
                        always(ModelState.DRAG_BY_LIFT, 0, 0.15),
                        always(ModelState.DRAG_BY_MACH, 0, 0.1));
            case AIRSPEED, STATIC_PRESSURE ->
                List.of(
                        always(ModelState.DRAG, 0, 0.3),
                        always(ModelState.CLIMB, 0, 0.4),
                        always(ModelState.GAUGE, 0, 0.15),
                        always(ModelState.DRAG_BY_MACH, 0, 0.2));
            case TEMPERATURE ->
                List.of(
                        always(ModelState.DRAG, 0, 0.0004),
                        always(ModelState.CLIMB, 0, 0.0004),
                        always(ModelState.GAUGE, 0, 0.0004),
                        always(ModelState.EXHAUST_PROBE, 0, 0.0006));
            case PITCH_REFERENCE ->
                List.of(always(ModelState.VANES, 0, 0.3), always(ModelState.LONGITUDINAL_ACCELEROMETER, 0, 0.5 * G));
            case NEW_INERTIAL_UNIT ->
                List.of(
                        fixed(1, ModelState.LONGITUDINAL_ACCELEROMETER, 0, 0.007 * G),
                        fixed(1, ModelState.NORMAL_ACCELEROMETER, 0, 0.007 * G));
            // Either vane moves the mean of both by half.
            case ONE_VANE, NEW_VANE -> List.of(always(ModelState.VANES, 0, 0.5));
            default -> List.of();
        };
    }

    /** None of these moves the fuel, so that is the jump's size. */
    private List<SideEffect> anything() {
        List<SideEffect> effects = new ArrayList<>(List.of(
                new SideEffect(times(usual.angleOfAttack(), 0.2 * DEGREE), false, 0.5),
                fixed(0.5, ModelState.STABILISER, 0, 0.5 * DEGREE),
                fixed(0.5, ModelState.AILERON, 0, DEGREE),
                fixed(0.5, ModelState.RUDDER, 0, DEGREE),
                fixed(0.5, ModelState.DRAG_BY_MACH, 0, 0.01),
                fixed(0.5, ModelState.DRAG_BY_LIFT, 0, 0.01),
                fixed(0.5, ModelState.PITCH_REFERENCE, 0, 0.2 * DEGREE),
                fixed(0.5, ModelState.CLIMB, 0, 0.01),
                fixed(0.5, ModelState.VANES, 0, DEGREE),
                fixed(0.5, ModelState.TANK_GAUGES, 0, 0.02)));
        positions(0).forEach(position -> {
            effects.add(fixed(0.5, ModelState.GAUGE, position, 0.02));
            effects.add(fixed(0.5, ModelState.EXHAUST_PROBE, position, 0.03));
        });
        return effects;
    }

    private IntStream positions(int engine) {
        return engine == 0 ? IntStream.rangeClosed(1, model.engines()) : IntStream.of(engine);
    }

    private SideEffect always(ModelState state, int engine, double size) {
        return may(1, state, engine, size);
    }

    private SideEffect may(double chance, ModelState state, int engine, double size) {
        return new SideEffect(model.tail.along(state, engine, size), true, chance);
    }

    private SideEffect fixed(double chance, ModelState state, int engine, double size) {
        return new SideEffect(model.tail.along(state, engine, size), false, chance);
    }

    private static double[] times(double[] direction, double size) {
        return Arrays.stream(direction).map(each -> size * each).toArray();
    }
}

package dev.dragwatch.performance.model;

import static dev.dragwatch.aero.Units.DEGREE;
import static dev.dragwatch.aero.Units.G;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.model.FaultMode.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every way in which states may jump, with its prior. Each has the state that chiefly jumps, the fault that this is if it is one,
 * how often it happens in a year, and the mean and standard deviation of its size. {@link Hypotheses} has their side effects.
 */
public enum ChangeCause {
    DRAG_STEP(ModelState.DRAG, Kind.AIRFRAME, 0.5, 0, 0.02),
    DRAG_DRIFT(ModelState.DRAG_DRIFT, Kind.AIRFRAME, 0.15, 0, 0.04),
    DRAG_AGEING(ModelState.DRAG_DRIFT, Kind.AIRFRAME, 0.3, 0, 0.008),
    ENGINE_STEP(ModelState.CONSUMPTION, Kind.ENGINE, 0.2, 0, 0.02),
    ENGINE_DRIFT(ModelState.ENGINE_DRIFT, Kind.ENGINE, 0.03, 0, 0.04),
    ENGINE_BALANCE(ModelState.CONSUMPTION, Kind.ENGINE_BALANCE, 0.05, 0, 0.02),

    /** As after hail, ash or a long time in store. The engines lose about as much as the airframe. */
    DRAG_AND_ENGINES(ModelState.DRAG, Kind.AIRFRAME, 0.05, 0, 0.01),

    /** Engines, where no N1 or EPR shows them. They cost the climb as much as the cruise. */
    UNGAUGED_ENGINES(ModelState.DRAG, Kind.FUEL, 0.3, 0, 0.015),
    /** Fuel moves, and any other channel may move with it by any amount. */
    SOMETHING_ELSE(ModelState.DRAG, Kind.FUEL, 0.02, 0, 0.02),

    WEIGHT(ModelState.DRAG, Kind.WEIGHT, 0.04, 0, 0.025),
    FLOW_METER(ModelState.CONSUMPTION, Kind.FLOW_METER, 0.02, 0, 0.03),
    AIRSPEED(ModelState.AIRSPEED, Kind.AIRSPEED, 0.02, 0, 0.008),
    STATIC_PRESSURE(ModelState.AIRSPEED, Kind.STATIC_PRESSURE, 0.02, 0, 0.008),
    TEMPERATURE(ModelState.AIR_TEMPERATURE, Kind.TEMPERATURE, 0.02, 0, 4),
    PITCH_REFERENCE(ModelState.PITCH_REFERENCE, Kind.PITCH, 0.02, 0, 0.3 * DEGREE),
    LONGITUDINAL_ACCELEROMETER(ModelState.LONGITUDINAL_ACCELEROMETER, Kind.LONGITUDINAL_OFFSET, 0.03, 0, 0.02 * G),
    NORMAL_ACCELEROMETER(ModelState.NORMAL_ACCELEROMETER, Kind.NORMAL_OFFSET, 0.03, 0, 0.02 * G),
    BOTH_VANES(ModelState.VANES, Kind.VANE_OFFSET, 0.02, 0, 1.5 * DEGREE),
    ONE_VANE(ModelState.VANE_SPLIT, Kind.VANE_SPLIT, 0.04, 0, 1.5 * DEGREE),
    TANK_GAUGES(ModelState.TANK_GAUGES, Kind.FUEL_MISMATCH, 0.03, 0, 0.04),

    TORQUE_METER(ModelState.GAUGE, Kind.TORQUE_METER, 0.05, 0, 0.04),
    // What happens to healthy aircraft, and is seldom logged. A new unit's size is the difference between two sound
    // ones.
    UNLOGGED_WASH(ModelState.DIRT, null, 1.5, -0.004, 0.002),
    UNLOGGED_ENGINE_WASH(ModelState.FOULING, null, 1.5, -0.006, 0.004),
    NEW_INERTIAL_UNIT(ModelState.PITCH_REFERENCE, null, 0.5, 0, 0.07 * DEGREE),
    NEW_VANE(ModelState.VANE_SPLIT, null, 0.5, 0, 0.4 * DEGREE),
    NEW_FLOW_METER(ModelState.CONSUMPTION, null, 0.25, 0, 0.004),
    EXHAUST_PROBE(ModelState.EXHAUST_PROBE, null, 0.25, 0, 0.015),
    GAUGE(ModelState.GAUGE, null, 0.002, 0, 0.03),
    CLIMB(ModelState.CLIMB, null, 0.2, 0, 0.005),
    STABILISER(ModelState.STABILISER, null, 0.1, 0, DEGREE),
    AILERON(ModelState.AILERON, null, 0.2, 0, DEGREE),
    RUDDER(ModelState.RUDDER, null, 0.2, 0, DEGREE),

    /** The tail has gone to another route, and its recordings do not say which. */
    OTHER_ROUTE(ModelState.PASSING_WEIGHT, null, 20, 0, 0.002),
    /** The tail has gone to fly in other air than its sisters. */
    CLIMATE(ModelState.AIR_TEMPERATURE, null, 2, 0, 4),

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

    public final ModelState state;
    public final @Nullable Kind fault;
    public final double yearly;
    public final double mean;
    public final double deviation;

    /**
     * A cause on one type.
     *
     * @param engine as in {@link FaultMode}
     * @param faults those that it moves
     * @param daily the probability that it happens on a day
     */
    public record Hypothesis(ChangeCause cause, int engine, List<FaultMode> faults, Jump jump, double daily) {
        /** Whether it can be told without each engine's N1 or EPR. */
        public boolean needsNoGauge() {
            return cause == FLOW_METER
                    ? engine == 0
                    : cause.state.owner != ModelState.Owner.ENGINE && cause != DRAG_AND_ENGINES;
        }

        /** Whether it is the end of a known fault, whose size is known too. */
        public boolean isAnEnd() {
            return jump.mean() != cause.mean;
        }
    }

    ChangeCause(ModelState state, @Nullable Kind fault, double yearly, double mean, double deviation) {
        this.state = state;
        this.fault = fault;
        this.yearly = yearly;
        this.mean = mean;
        this.deviation = deviation;
    }

    /** A turboprop's gauge is its torque meter. */
    boolean befalls(AircraftType type) {
        return this != (type.hasPropellers() ? GAUGE : TORQUE_METER);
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

    /** Of the fleet's and the routes' causes. What counts up one way along a route and down the other costs none. */
    public boolean costsFuel() {
        return !state.isByDirection() && subject() != Quantity.STABILISER;
    }

    /** What it chiefly changes. */
    public Quantity subject() {
        return !isDrift() ? state.quantity : this == ENGINE_DRIFT ? Quantity.CONSUMPTION : Quantity.DRAG;
    }

    /** A size far beyond the prior's is less unlikely than a Gaussian says, up to this many times it. A sound unit has no such size. */
    double widest() {
        boolean bounded = mean != 0
                || this == DRAG_AGEING
                || this == NEW_INERTIAL_UNIT
                || this == NEW_VANE
                || this == NEW_FLOW_METER
                || this == OTHER_ROUTE;
        return bounded ? 1 : isDrift() ? 4 : 10;
    }
}

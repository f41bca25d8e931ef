package dev.dragwatch.performance.model;

import static dev.dragwatch.aero.Units.DEGREE;
import static dev.dragwatch.aero.Units.G;

import org.jspecify.annotations.Nullable;

/**
 * Every state of the model but the curves', with its prior. docs/model.md has the same table, with the sources. Sizes are
 * standard deviations, as shares or in SI, and rates are for a year.
 */
public enum ModelState {
    // The fleet's states count from its baseline, so they begin at zero.
    FLEET_WEIGHT(Owner.FLEET, Quantity.WEIGHT, 0, 0.005, 250),
    FLEET_HEATING_VALUE(Owner.FLEET, Quantity.HEATING_VALUE, 0, 0.003, 250),
    FLEET_DRAG(Owner.FLEET, Quantity.DRAG, 0, 0.0025),
    FLEET_DRIFT(Owner.FLEET, Quantity.RATE, 0, 0),
    FLEET_WEAR(Owner.FLEET, Quantity.CONSUMPTION, 0, 0.002),
    FLEET_WEAR_RATE(Owner.FLEET, Quantity.RATE, 0.012, 0.003),
    FLEET_EXHAUST(Owner.FLEET, Quantity.EXHAUST_PROBE, 0, 0.005),
    FLEET_CLIMB(Owner.FLEET, Quantity.CLIMB, 0, 0.002, 250),
    FLEET_LOAD(Owner.FLEET, Quantity.LOAD, 0.05, 0),

    // What dirt and fouling tend to between washes, less the usual figure.
    FLEET_DIRT(Owner.FLEET, Quantity.LIMIT, 0.008, 0),
    FLEET_FOULING(Owner.FLEET, Quantity.LIMIT, 0.004, 0),

    // Those named for a direction count upwards one way, and downwards the other.
    ROUTE_WEIGHT(Owner.ROUTE, Quantity.WEIGHT, 0.006, 0.002),
    ROUTE_WEIGHT_BY_DIRECTION(Owner.ROUTE, Quantity.WEIGHT, 0.003, 0.001),
    ROUTE_HEATING_VALUE(Owner.ROUTE, Quantity.HEATING_VALUE, 0.002, 0.001),
    ROUTE_HEATING_VALUE_BY_DIRECTION(Owner.ROUTE, Quantity.HEATING_VALUE, 0.0025, 0.002),
    ROUTE_DRAG(Owner.ROUTE, Quantity.DRAG, 0.0015, 0.0005),
    ROUTE_CLIMB(Owner.ROUTE, Quantity.CLIMB, 0.0015, 0.0005),
    ROUTE_ANGLE_OF_ATTACK(Owner.ROUTE, Quantity.ANGLE_OF_ATTACK, 0.03 * DEGREE, 0.01 * DEGREE),
    ROUTE_STABILISER(Owner.ROUTE, Quantity.STABILISER, 0.4 * DEGREE, 0.1 * DEGREE),
    ROUTE_LOAD(Owner.ROUTE, Quantity.LOAD, 0.03, 0.01),
    ROUTE_AIR_TEMPERATURE(Owner.ROUTE, Quantity.AIR_TEMPERATURE, 3, 3),

    DRAG(Owner.TAIL, Quantity.DRAG, 0.025, 0.0012),
    DIRT(Owner.TAIL, Quantity.DRAG, 0.0012, 0.0012, 50),
    DRAG_WANDER(Owner.TAIL, Quantity.DRAG, 0.0006, 0.0006, 10),
    DRAG_DRIFT(Owner.TAIL, Quantity.RATE, 0, 0.03, 730),
    DRAG_BY_MACH(Owner.TAIL, Quantity.DRAG_BY_MACH, 0.0015, 0.0003),
    DRAG_BY_LIFT(Owner.TAIL, Quantity.DRAG_BY_LIFT, 0.001, 0.0003),

    CLIMB(Owner.TAIL, Quantity.CLIMB, 0.003, 0.001),
    // What passes in a few days is no part of a factor. Where the route is not known, the first two stand in for it.
    PASSING_WEIGHT(Owner.TAIL, Quantity.WEIGHT, 0.0012, 0.0012, 5),
    PASSING_HEATING_VALUE(Owner.TAIL, Quantity.HEATING_VALUE, 0.0004, 0.0004, 5),

    PASSING_PITCH(Owner.TAIL, Quantity.PITCH_REFERENCE, 0.01 * DEGREE, 0.01 * DEGREE, 2),
    PASSING_WEATHER(Owner.TAIL, Quantity.AIR_TEMPERATURE, 2, 2, 1),

    PITCH_REFERENCE(Owner.TAIL, Quantity.PITCH_REFERENCE, 0.3 * DEGREE, 0.012 * DEGREE),
    STABILISER(Owner.TAIL, Quantity.STABILISER, DEGREE, 0.2 * DEGREE),
    VANES(Owner.TAIL, Quantity.VANES, DEGREE, 0.1 * DEGREE),
    LONGITUDINAL_ACCELEROMETER(Owner.TAIL, Quantity.LONGITUDINAL_ACCELEROMETER, 0.03 * G, 0.001 * G),
    VANE_SPLIT(Owner.TAIL, Quantity.VANE_SPLIT, DEGREE, 0.1 * DEGREE),
    NORMAL_ACCELEROMETER(Owner.TAIL, Quantity.NORMAL_ACCELEROMETER, 0.03 * G, 0.001 * G),
    AILERON(Owner.TAIL, Quantity.AILERON, 5 * DEGREE, 0.2 * DEGREE),
    RUDDER(Owner.TAIL, Quantity.RUDDER, 5 * DEGREE, 0.2 * DEGREE),
    TANK_GAUGES(Owner.TAIL, Quantity.TANK_GAUGES, 0.02, 0.005),
    AIRSPEED(Owner.TAIL, Quantity.AIRSPEED, 0.4, 0.2),
    AIR_TEMPERATURE(Owner.TAIL, Quantity.AIR_TEMPERATURE, 1, 1),

    CONSUMPTION(Owner.ENGINE, Quantity.CONSUMPTION, 0.015, 0.003),
    FOULING(Owner.ENGINE, Quantity.CONSUMPTION, 0.0025, 0.002, 60),
    FLOW_WANDER(Owner.ENGINE, Quantity.HEATING_VALUE, 0.0005, 0.0005, 5),
    PASSING_EXHAUST(Owner.ENGINE, Quantity.EXHAUST_PROBE, 0.001, 0.001, 8),
    ENGINE_DRIFT(Owner.ENGINE, Quantity.RATE, 0, 0.03, 730),
    FLOW_BY_POWER(Owner.ENGINE, Quantity.FLOW_BY_POWER, 0.0012, 0.0003),
    GAUGE(Owner.ENGINE, Quantity.GAUGE, 0.004, 0.0007),
    EXHAUST_PROBE(Owner.ENGINE, Quantity.EXHAUST_PROBE, 0.015, 0.004);

    public static final double YEAR_DAYS = 365.25;

    /** Whose state it is. */
    public enum Owner {
        FLEET,
        ROUTE,
        TAIL,
        ENGINE
    }

    public final Owner owner;
    public final Quantity quantity;

    /** Before any flight. */
    final double first;

    /** Of a year's random walk, or of a state that returns to zero. */
    final double spread;

    /** In which it returns two thirds of the way to zero; infinite for a random walk. */
    public final double days;

    ModelState(Owner owner, Quantity quantity, double first, double walk) {
        this(owner, quantity, first, walk, Double.POSITIVE_INFINITY);
    }

    ModelState(Owner owner, Quantity quantity, double first, double spread, double days) {
        this.owner = owner;
        this.quantity = quantity;
        this.first = first;
        this.spread = spread;
        this.days = days;
    }

    /** The share of it that is left after a day. */
    public double kept() {
        return StrictMath.exp(-1 / days);
    }

    /** The variance that it gains in a day. */
    double noise() {
        return spread * spread * (Double.isInfinite(days) ? 1 / YEAR_DAYS : -StrictMath.expm1(-2 / days));
    }

    /** The rate that feeds it, if one does. */
    public @Nullable ModelState rate() {
        return switch (this) {
            case FLEET_DRAG -> FLEET_DRIFT;
            case FLEET_WEAR -> FLEET_WEAR_RATE;
            case DRAG -> DRAG_DRIFT;
            case CONSUMPTION -> ENGINE_DRIFT;
            default -> null;
        };
    }

    /** What a state grows towards between washes: the usual figure, the fleet's state that adds to it, and the state that no wash changes. */
    public record Limit(double usual, ModelState learnt, ModelState lasting) {}

    public @Nullable Limit limit() {
        return switch (this) {
            case DIRT -> new Limit(0.003, FLEET_DIRT, DRAG);
            case FOULING -> new Limit(0.006, FLEET_FOULING, CONSUMPTION);
            default -> null;
        };
    }

    public boolean isPassing() {
        return standsInForTheRoute() || this == PASSING_PITCH || this == PASSING_EXHAUST || this == PASSING_WEATHER;
    }

    boolean standsInForTheRoute() {
        return this == PASSING_WEIGHT || this == PASSING_HEATING_VALUE;
    }

    public boolean isByDirection() {
        return this == ROUTE_WEIGHT_BY_DIRECTION || this == ROUTE_HEATING_VALUE_BY_DIRECTION;
    }
}

package dev.dragwatch.performance.model;

/** A physical quantity that states are made of. {@link Effects} says what one unit of it does to each channel. */
public enum Quantity {
    /** As the share of fuel that it costs. */
    DRAG,

    /** The same, for each 0.02 of Mach number over the fleet's usual one. */
    DRAG_BY_MACH,

    /** The same, for each 0.06 of lift coefficient. */
    DRAG_BY_LIFT,

    /** The fuel of a climb, beyond what the other quantities give it. */
    CLIMB,
    /** True over recorded. */
    WEIGHT,

    /** True over nominal, on a flight that has no recorded weight and no load sheet. */
    LOAD,

    /** The flow for the same thrust, with no hotter exhaust: the fuel's doing, or the bleed air's. */
    HEATING_VALUE,

    /** An engine's flow at the same thrust. Its exhaust is hotter with it. */
    CONSUMPTION,

    /** An engine's flow, for each 5 % of N1 or EPR over the fleet's usual one. */
    FLOW_BY_POWER,

    /** The flow at the same N1 or EPR, where that reading stands for another thrust. */
    GAUGE,

    EXHAUST_PROBE,
    PITCH_REFERENCE,

    /** The angle of attack for the same weight, as the centre of gravity moves it. */
    ANGLE_OF_ATTACK,

    STABILISER,
    VANES,
    LONGITUDINAL_ACCELEROMETER,
    VANE_SPLIT,
    NORMAL_ACCELEROMETER,
    AILERON,
    RUDDER,
    TANK_GAUGES,
    AIRSPEED,
    AIR_TEMPERATURE,

    /** A rate, which moves no channel itself. */
    RATE,

    /** What dirt or fouling tends to, which moves no channel itself either. */
    LIMIT;

    /** Whether only the channel of its own shows it, and that channel nothing else. */
    boolean isIndependent() {
        return compareTo(VANE_SPLIT) >= 0 && compareTo(RATE) < 0;
    }

    /** Whether it says how a tail differs with the conditions, and is nothing at the usual ones. */
    public boolean isSlope() {
        return this == DRAG_BY_MACH || this == DRAG_BY_LIFT || this == FLOW_BY_POWER;
    }

    /** Whether it checks a sensor in a way that neither drag nor an engine can affect. */
    public boolean isWitness() {
        return this == TANK_GAUGES || this == AIRSPEED || this == AIR_TEMPERATURE;
    }
}

package dev.dragwatch.performance.model;

/** A physical quantity that states are made of. {@link Effects} says what one unit of it does to each channel. */
public enum Quantity {
    /** As the share of fuel that it costs. */
    DRAG,
    /** True over recorded. */
    WEIGHT,
    /** True over nominal, on a flight that has no recorded weight and no load sheet. */
    LOAD,
    /** The flow that the same thrust needs of this fuel. */
    HEATING_VALUE,
    /** An engine's flow at the same thrust. Its exhaust is hotter with it. */
    CONSUMPTION,
    /** The flow at the same N1 or EPR, where that reading stands for another thrust. */
    GAUGE,
    EXHAUST_PROBE,
    FLOW_METER,
    TANK_GAUGES,
    MACH,
    TOTAL_TEMPERATURE,
    PITCH_REFERENCE,
    /** The angle of attack for the same weight, as the centre of gravity moves it. */
    ANGLE_OF_ATTACK,
    STABILISER,
    VANES,
    VANE_SPLIT,
    LONGITUDINAL_ACCELEROMETER,
    NORMAL_ACCELEROMETER,
    /** A rate, which moves no channel itself. */
    RATE
}

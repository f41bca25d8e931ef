package dev.dragwatch.performance.model;

import dev.dragwatch.aero.Units;

/**
 * One thing that a flight measures. Fuel and exhaust temperature are logarithms of ratios, and the rest are in SI. An array
 * of channels ends with the flow and the exhaust temperature of each engine, and has NaN for what is not recorded.
 */
public enum Channel {
    /** All the engines' flow, against the book's. */
    FUEL(0.005, 0.0005),
    /** Pitch less the path's angle, against the book's for the recorded weight. */
    PITCH(0.2 * Units.DEGREE, 0.005 * Units.DEGREE),
    STABILISER(0.5 * Units.DEGREE, 0.03 * Units.DEGREE),
    /** The vanes' mean, less the angle of attack that pitch gives. */
    VANES(0.3 * Units.DEGREE, 0.02 * Units.DEGREE),
    VANE_SPLIT(0.3 * Units.DEGREE, 0.02 * Units.DEGREE),
    LONGITUDINAL(0.003 * Units.G, 0.0003 * Units.G),
    NORMAL(0.003 * Units.G, 0.0003 * Units.G),
    /** Metered fuel over the loss of weight. */
    FUEL_MISMATCH(0.01, 0.002),
    /** An engine's flow for its N1 or EPR. */
    FLOW(0.004, 0.0005),
    EXHAUST(0.008, 0.001);

    /** The standard deviation of one flight's error in this channel alone, until the fleet's own is learnt. It is wide, so that a coarse recorder's first flights show no change. */
    final double firstScatter;

    /** The least that it is ever taken to be: no curve is exact. */
    final double leastScatter;

    @SuppressWarnings("EnumOrdinal") // Such arrays are stored only in checkpoints, which carry a version.
    private final int place = ordinal();

    Channel(double firstScatter, double leastScatter) {
        this.firstScatter = firstScatter;
        this.leastScatter = leastScatter;
    }

    public int index() {
        return place;
    }

    /** Of an engine's channel. Engines count from 1. */
    public int index(int engine) {
        return place + 2 * (engine - 1);
    }

    public static int count(int engines) {
        return FLOW.place + 2 * engines;
    }

    static Channel at(int index) {
        return values()[index < FLOW.place ? index : FLOW.place + (index - FLOW.place) % 2];
    }
}

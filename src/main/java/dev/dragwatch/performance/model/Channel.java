package dev.dragwatch.performance.model;

import dev.dragwatch.aero.Units;
import java.util.List;

/**
 * One thing that a flight measures. Fuel and exhaust temperature are logarithms of ratios, and the rest are in SI. An array
 * of channels ends with the flow and the exhaust temperature of each engine, and has NaN for what is not recorded.
 */
public enum Channel {
    /** All the engines' flow, against the book's. */
    FUEL(0.005, 0.0005),
    /** The same in the clean climb, against the book's on that path. */
    CLIMB(0.006, 0.001),
    /** Pitch less the path's angle, against the book's for the recorded weight. */
    PITCH(0.2 * Units.DEGREE, 0.005 * Units.DEGREE),
    STABILISER(0.5 * Units.DEGREE, 0.03 * Units.DEGREE),
    /** The vanes' mean, less the angle of attack that pitch gives. */
    VANES(0.3 * Units.DEGREE, 0.02 * Units.DEGREE),
    LONGITUDINAL(0.003 * Units.G, 0.0003 * Units.G),

    VANE_SPLIT(0.3 * Units.DEGREE, 0.02 * Units.DEGREE),
    NORMAL(0.003 * Units.G, 0.0003 * Units.G),
    AILERON(0.4 * Units.DEGREE, 0.03 * Units.DEGREE),
    RUDDER(0.4 * Units.DEGREE, 0.03 * Units.DEGREE),

    /** Metered fuel over the loss of weight. */
    FUEL_MISMATCH(0.01, 0.002),

    /** The true airspeed, less what the ground speeds of two flights in opposite directions give. */
    AIRSPEED(5, 0.3),

    /** The air's temperature against the standard atmosphere, less that of the sisters' flights on the same day. */
    AIR_TEMPERATURE(3, 0.3),

    /** An engine's flow for its N1 or EPR. */
    FLOW(0.004, 0.0005),
    EXHAUST(0.008, 0.001);

    private static final List<Channel> ALL = List.of(values());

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

    /** Whether a flight's error in it has nothing to do with those in the other channels. */
    boolean isIndependent() {
        return compareTo(VANE_SPLIT) >= 0 && compareTo(FLOW) < 0;
    }

    boolean isAnEngines() {
        return compareTo(FLOW) >= 0;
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
        return ALL.get(index < FLOW.place ? index : FLOW.place + (index - FLOW.place) % 2);
    }
}

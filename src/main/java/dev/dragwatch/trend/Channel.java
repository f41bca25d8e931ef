package dev.dragwatch.trend;

import dev.dragwatch.aero.Units;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One thing that a flight measures. Fuel and exhaust temperature are logarithms of ratios, and the rest are in SI. An
 * array of channels is indexed by their ordinals, ends with the type's last engine, and has NaN for what is unknown.
 */
public enum Channel {
    FUEL(0.009, 0.0002),
    /** Pitch less the path's angle, for the lift that the recorded weight needs. */
    PITCH(0.04 * Units.DEGREE, 0.003 * Units.DEGREE),
    STABILISER(0.4 * Units.DEGREE, 0.02 * Units.DEGREE),
    VANE_OFFSET(0.1 * Units.DEGREE, 0.03 * Units.DEGREE),
    VANE_SPLIT(0.1 * Units.DEGREE, 0.03 * Units.DEGREE),
    LONGITUDINAL_OFFSET(0.001 * Units.G, 0.0003 * Units.G),
    NORMAL_OFFSET(0.001 * Units.G, 0.0003 * Units.G),
    /** Metered fuel over the loss of weight. */
    FUEL_MISMATCH(0.01, 0.001),
    /** The air's temperature, less what sister tails read on that route and day. */
    AIR_TEMPERATURE(2, 0.1),
    AILERON(0.2 * Units.DEGREE, 0.03 * Units.DEGREE),
    RUDDER(0.2 * Units.DEGREE, 0.03 * Units.DEGREE),
    /** The fuel that the engines' condition does not explain. It and all after it rest on a {@link PowerGauge}. */
    AIRFRAME(0.008, 0.0002),
    FLOW_1(0.004, 0.0003),
    EXHAUST_1(0.005, 0.001),
    FLOW_2(0.004, 0.0003),
    EXHAUST_2(0.005, 0.001),
    FLOW_3(0.004, 0.0003),
    EXHAUST_3(0.005, 0.001),
    FLOW_4(0.004, 0.0003),
    EXHAUST_4(0.005, 0.001);

    private static final List<Channel> ALL = List.of(values());

    /** This channel's place in an array. */
    @SuppressWarnings("EnumOrdinal") // Such arrays are stored only in snapshots, which carry a version.
    public final int index = ordinal();

    /** One flight's standard deviation, until the fleet's own is known. */
    final double usualScatter;

    /** The least error of any comparison: sensors wander, and no curve is exact. */
    final double leastError;

    Channel(double usualScatter, double leastError) {
        this.usualScatter = usualScatter;
        this.leastError = leastError;
    }

    /** Those of a type with this many engines. */
    public static List<Channel> all(int engines) {
        return ALL.subList(0, FLOW_1.index + 2 * engines);
    }

    /** Engines count from 1. */
    public static Channel flow(int engine) {
        return ALL.get(FLOW_1.index + 2 * (engine - 1));
    }

    public static Channel exhaust(int engine) {
        return ALL.get(flow(engine).index + 1);
    }

    public static List<Channel> flows(int engines) {
        return IntStream.rangeClosed(1, engines).mapToObj(Channel::flow).toList();
    }

    /** The channels that make up a tail's fuel: the airframe and then each engine, or the total alone. */
    public static List<Channel> partsOfFuel(PowerGauge gauge, int engines) {
        return gauge == PowerGauge.NONE
                ? List.of(FUEL)
                : Stream.concat(Stream.of(AIRFRAME), flows(engines).stream()).toList();
    }

    /** Of the channels that are known, those that may explain a change in fuel, with none counted twice. */
    public static List<Channel> telling(int engines, Predicate<Channel> known) {
        return all(engines).stream()
                .filter(channel -> channel != AILERON
                        && channel != RUDDER
                        && known.test(channel)
                        && !(channel == FUEL && known.test(AIRFRAME)))
                .toList();
    }

    boolean needsGauge() {
        return index >= AIRFRAME.index;
    }

    public boolean isFuel() {
        return this == FUEL || this == AIRFRAME || (needsGauge() && (index - FLOW_1.index) % 2 == 0);
    }

    /** Whether its errors may be tied to others': through weight, balance, or the fuel that the engines share. */
    boolean isCorrelated() {
        return index <= VANE_OFFSET.index || needsGauge();
    }
}

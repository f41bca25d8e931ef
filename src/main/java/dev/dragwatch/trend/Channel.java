package dev.dragwatch.trend;

import dev.dragwatch.aero.Units;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One thing that is followed from flight to flight. Fuel quantities are logarithms of ratios, and sensors' are in SI.
 *
 * @param engine the position from 1 for {@link Kind#ENGINE}, else 0
 * @param gauge what the split into airframe and engines rests on; splits by different gauges do not compare
 */
public record Channel(Kind kind, int engine, PowerGauge gauge) implements Serializable {
    public static final Channel FUEL = of(Kind.FUEL);

    /** The quantities, each with the scatter to assume until the fleet's own is known. */
    public enum Kind {
        FUEL("Total fuel", "%", 0.009),
        AIRFRAME("Airframe (apparent drag)", "%", 0.008),
        ENGINE("Engine", "%", 0.004),
        LONGITUDINAL_OFFSET("Longitudinal accelerometer offset", "g", 0.001 * Units.G),
        NORMAL_OFFSET("Normal accelerometer offset", "g", 0.001 * Units.G),
        VANE_OFFSET("Angle-of-attack vane offset", "°", 0.1 * Units.DEGREE),
        VANE_SPLIT("Left vane less right vane", "°", 0.1 * Units.DEGREE),
        FUEL_MISMATCH("Metered fuel over loss of weight", "%", 0.01);

        final double usualScatter;
        private final String title;
        private final String unit;

        Kind(String title, String unit, double usualScatter) {
            this.title = title;
            this.unit = unit;
            this.usualScatter = usualScatter;
        }

        public String title() {
            return title;
        }

        /** As it is shown. */
        public String unit() {
            return unit;
        }

        public boolean isAccelerometer() {
            return this == LONGITUDINAL_OFFSET || this == NORMAL_OFFSET;
        }

        public boolean isSensor() {
            return compareTo(ENGINE) > 0;
        }
    }

    public static Channel of(Kind kind) {
        return new Channel(kind, 0, PowerGauge.NONE);
    }

    public static Channel airframe(PowerGauge gauge) {
        return new Channel(Kind.AIRFRAME, 0, gauge);
    }

    /** The channels whose sum is the tail's fuel: the airframe and then each engine, or the total alone. */
    public static List<Channel> partsOfFuel(PowerGauge gauge, int engines) {
        return gauge == PowerGauge.NONE
                ? List.of(FUEL)
                : Stream.concat(Stream.of(airframe(gauge)), engines(engines, gauge).stream())
                        .toList();
    }

    public static List<Channel> engines(int count, PowerGauge gauge) {
        List<Channel> engines = new ArrayList<>();
        for (int position = 1; position <= count; position++) {
            engines.add(new Channel(Kind.ENGINE, position, gauge));
        }
        return engines;
    }
}

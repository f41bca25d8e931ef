package dev.dragwatch.trend.cause;

import dev.dragwatch.trend.Channel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One thing that can change on an aircraft. Sizes of fuel and weight are logarithms of ratios, and the rest are in SI.
 *
 * @param engine the position from 1; 0 for all engines, for one side against the other, or where none is concerned
 */
public record FaultMode(Kind kind, int engine) implements Serializable, Comparable<FaultMode> {
    /** Each with its title and unit as they are shown. */
    public enum Kind {
        /** Airframe or engines, where no gauge tells them apart. */
        FUEL("Total fuel", "%"),
        AIRFRAME("Airframe (apparent drag)", "%"),
        ENGINE("Engine", "%"),
        /** One engine burns more and the others as much less, as when bleed air is taken from one side. */
        ENGINE_BALANCE("Balance between the engines", "%"),
        FLOW_METER("Flow meter", "%"),
        WEIGHT("Unlisted weight", "%"),
        AIRSPEED("Airspeed error", "Mach"),
        TEMPERATURE("Total temperature error", "K"),
        PITCH("Pitch reference", "°"),
        LONGITUDINAL_OFFSET("Longitudinal accelerometer offset", "g"),
        NORMAL_OFFSET("Normal accelerometer offset", "g"),
        VANE_OFFSET("Angle-of-attack vane offset", "°"),
        VANE_SPLIT("Left vane less right vane", "°"),
        /** With no change in metered fuel: the tank gauges, or a leak. */
        FUEL_MISMATCH("Metered fuel over loss of weight", "%"),
        // The rest are never raised. They only keep a witness that has moved by itself from misleading the test.
        STABILISER("Stabiliser", "°"),
        EXHAUST_PROBE("Exhaust temperature", "%"),
        SISTERS_AIR("Air against the sisters'", "K");

        private final String title;
        private final String unit;

        Kind(String title, String unit) {
            this.title = title;
            this.unit = unit;
        }

        public String title() {
            return title;
        }

        public String unit() {
            return unit;
        }

        /** Whether it burns fuel that a hangar can win back. Only a rise is then a fault. */
        public boolean isDamage() {
            return compareTo(ENGINE) <= 0;
        }

        public boolean isDrag() {
            return this == FUEL || this == AIRFRAME;
        }

        public boolean isSensor() {
            return compareTo(FLOW_METER) >= 0;
        }

        public boolean isRaised() {
            return compareTo(FUEL_MISMATCH) <= 0;
        }

        /** Whether it moves the fuel that flights seem to burn, and not what they burn. */
        public boolean falsifiesFuel() {
            return this == FLOW_METER || this == AIRSPEED || this == TEMPERATURE;
        }

        public boolean isInertial() {
            return this == PITCH || this == LONGITUDINAL_OFFSET || this == NORMAL_OFFSET;
        }

        /** Whether a new sensor has a level of its own, which does no harm. */
        public boolean isOffset() {
            return compareTo(PITCH) >= 0;
        }
    }

    public static FaultMode of(Kind kind) {
        return new FaultMode(kind, 0);
    }

    /** Those that these channels can show. */
    public static List<FaultMode> seenIn(List<Channel> channels, int engines) {
        boolean gauged = channels.contains(Channel.AIRFRAME);
        List<FaultMode> modes = new ArrayList<>(List.of(
                of(gauged ? Kind.AIRFRAME : Kind.FUEL), of(Kind.FLOW_METER), of(Kind.WEIGHT), of(Kind.TEMPERATURE)));
        for (int engine = 1; engine <= engines && gauged; engine++) {
            modes.add(new FaultMode(Kind.ENGINE, engine));
            if (engines > 1) {
                modes.add(new FaultMode(Kind.FLOW_METER, engine));
            }
            if (engines > 2 || engine < engines) {
                modes.add(new FaultMode(Kind.ENGINE_BALANCE, engine));
            }
            if (channels.contains(Channel.exhaust(engine))) {
                modes.add(new FaultMode(Kind.EXHAUST_PROBE, engine));
            }
        }
        if (gauged && engines == 4) {
            modes.add(of(Kind.ENGINE_BALANCE));
        }
        if (channels.contains(Channel.PITCH)) {
            modes.addAll(List.of(of(Kind.AIRSPEED), of(Kind.PITCH)));
        }
        Stream.of(Kind.values())
                .map(FaultMode::of)
                .filter(mode -> mode.channel().filter(channels::contains).isPresent())
                .forEach(modes::add);
        Collections.sort(modes);
        return modes;
    }

    /** The one channel that it moves, if it moves only one. */
    public Optional<Channel> channel() {
        return Optional.ofNullable(
                switch (kind) {
                    case LONGITUDINAL_OFFSET -> Channel.LONGITUDINAL_OFFSET;
                    case NORMAL_OFFSET -> Channel.NORMAL_OFFSET;
                    case VANE_OFFSET -> Channel.VANE_OFFSET;
                    case VANE_SPLIT -> Channel.VANE_SPLIT;
                    case FUEL_MISMATCH -> Channel.FUEL_MISMATCH;
                    case STABILISER -> Channel.STABILISER;
                    case SISTERS_AIR -> Channel.AIR_TEMPERATURE;
                    case EXHAUST_PROBE -> engine == 0 ? null : Channel.exhaust(engine);
                    default -> null;
                });
    }

    /** How much of it falls on an engine's fuel flow, for a mode that concerns engines. */
    public double shareOf(int position, int engines) {
        if (kind != Kind.ENGINE_BALANCE) {
            return engine == 0 || engine == position ? 1 : 0;
        }
        return engine == 0 ? (2 * position <= engines ? 1 : -1) : engine == position ? 1 : -1.0 / (engines - 1);
    }

    /** Each engine for all engines, and otherwise itself. */
    List<FaultMode> members(int engines) {
        return kind == Kind.ENGINE && engine == 0
                ? IntStream.rangeClosed(1, engines)
                        .mapToObj(each -> new FaultMode(kind, each))
                        .toList()
                : List.of(this);
    }

    @Override
    public int compareTo(FaultMode other) {
        return kind == other.kind ? Integer.compare(engine, other.engine) : kind.compareTo(other.kind);
    }
}

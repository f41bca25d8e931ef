package dev.dragwatch.recording.mapping;

import dev.dragwatch.input.Names;
import dev.dragwatch.input.Require;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.format.frames.FrameField;
import dev.dragwatch.recording.format.frames.FrameLayout;
import dev.dragwatch.recording.format.frames.FrameParameter;
import dev.dragwatch.recording.time.Timing;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file of jobs-config/recorders/: which of a recorder's channels give which signals.
 * @param tail the names that a column of the aircraft's registration may have
 * @param time the names that a table's time column may have
 * @param timeUnit of a numeric time column
 * @param rowsPerSecond for a table that has no time column
 * @param vagueUnits labels in the files that tell nothing, so that the map's unit holds
 * @param frame for a recorder's raw words
 */
public record RecorderMap(
        List<String> tail,
        List<String> time,
        @Nullable ClockUnit timeUnit,
        @Nullable Double rowsPerSecond,
        List<String> vagueUnits,
        @Nullable FrameLayout frame,
        Map<Signal, Mapping> channels) {
    enum ClockUnit {
        MS,
        S,
        MIN,
        H,
        D
    }

    /**
     * Where one signal comes from. The recorded number times {@code scale}, plus {@code add}, is in the unit.
     *
     * @param names the first that is usable counts; a switch is on when any of them is
     * @param sum channels to add up, when none of {@code names} is usable: tanks, engines, or a coarse and a fine word
     * @param unit for files that give none
     * @param overrideUnit true makes {@code unit} hold whatever the file says
     * @param above a switch is on over this value; over zero, if neither this nor {@code below} is set
     * @param onWords what a switch's channel says when it is on, beside the words that are understood anyway
     * @param densityKgL of the fuel, for a flow or a quantity by volume
     * @param parts in a frame, as are {@code signed} and {@code bcd}: see {@link FrameParameter}
     */
    public record Mapping(
            List<String> names,
            List<String> sum,
            @Nullable String unit,
            @Nullable Boolean overrideUnit,
            @Nullable Double scale,
            @Nullable Double add,
            @Nullable Double above,
            @Nullable Double below,
            List<String> onWords,
            List<String> offWords,
            @Nullable Double densityKgL,
            List<FrameField> parts,
            @Nullable Boolean signed,
            @Nullable Boolean bcd) {
        public Mapping {
            Require.that(scale == null || scale != 0, "scale must not be zero");
            if (densityKgL != null) {
                Require.between("density-kg-l", densityKgL, 0.65, 0.9);
            }
            Require.that(
                    Collections.disjoint(onWords, offWords), "on-words and off-words share a word. Keep it in one");
        }

        /** Its parts go by this name. */
        Mapping named(String name) {
            List<String> all =
                    Stream.concat(Stream.of(name), names.stream()).distinct().toList();
            return new Mapping(
                    all,
                    sum,
                    unit,
                    overrideUnit,
                    scale,
                    add,
                    above,
                    below,
                    onWords,
                    offWords,
                    densityKgL,
                    parts,
                    signed,
                    bcd);
        }

        double scaled(double recorded) {
            return (scale == null ? recorded : recorded * scale) + (add == null ? 0 : add);
        }

        boolean isOn(double value) {
            return (below != null && value < below) || (above == null ? below == null && value > 0 : value > above);
        }

        boolean overridesUnit() {
            return overrideUnit != null && overrideUnit;
        }
    }

    public RecorderMap {
        Require.that(!channels.isEmpty(), "channels is missing. List the recorder's channels under it");
        if (rowsPerSecond != null) {
            Require.between("rows-per-second", rowsPerSecond, 0.01, 1000);
        }
        channels.forEach(RecorderMap::check);
        Require.that(
                channels.containsKey(Signal.UTC_HOUR) == channels.containsKey(Signal.UTC_MINUTE)
                        && (channels.containsKey(Signal.UTC_SECOND)
                                ? channels.containsKey(Signal.UTC_HOUR)
                                : frame != null || !channels.containsKey(Signal.UTC_HOUR)),
                "channels needs all of utc-hour, utc-minute and utc-second, or none");
        Map<String, FrameParameter> parameters = new TreeMap<>(frame == null ? Map.of() : frame.parameters());
        Map<Signal, Mapping> named = new LinkedHashMap<>(channels);
        for (Map.Entry<Signal, Mapping> entry : channels.entrySet()) {
            Mapping channel = entry.getValue();
            if (!channel.parts().isEmpty()) {
                String name = Names.label(entry.getKey());
                Require.that(
                        frame != null,
                        "channels: '" + name
                                + "' has 'parts', which needs a 'frame' with its 'words-per-second'. Add it");
                parameters.put(name, new FrameParameter(channel.parts(), channel.signed(), channel.bcd()));
                named.put(entry.getKey(), channel.named(name));
            }
        }
        channels = Collections.unmodifiableMap(named);
        frame = frame == null ? null : new FrameLayout(frame.wordsPerSecond(), frame.frameCounter(), parameters);
    }

    public Timing timing() {
        List<List<String>> clock = Signal.CLOCK.stream()
                .limit(3)
                .map(channels::get)
                .filter(Objects::nonNull)
                .map(Mapping::names)
                .toList();
        return new Timing(time, clock, timeUnit == null ? null : Names.label(timeUnit), rowsPerSecond);
    }

    private static void check(Signal signal, Mapping channel) {
        String place = "channels: '" + Names.label(signal) + "' ";
        Dimension quantity = SignalRule.of(signal).quantity();
        Require.that(
                signal != Signal.NORMAL_ACCELERATION_VARIANCE && signal != Signal.ENGINE_OUT,
                place + "is computed, not recorded. Remove it");
        Require.that(
                channel.sum().isEmpty() || quantity != Dimension.SWITCH,
                place + "is a switch, and cannot be a sum. Use 'names'");
        Require.that(
                channel.densityKgL() == null || quantity == Dimension.MASS || quantity == Dimension.FLOW,
                place + "is not fuel. Remove 'density-kg-l'");
        Require.that(
                quantity == Dimension.SWITCH
                        || (channel.onWords().isEmpty() && channel.offWords().isEmpty()),
                place + "is not a switch. Remove 'on-words' and 'off-words'");
        Require.that(
                quantity == Dimension.SWITCH || (channel.above() == null && channel.below() == null),
                place + "is not a switch. Remove 'above' and 'below'");
        String unit = channel.unit();
        Require.that(unit != null || !channel.overridesUnit(), place + "has 'override-unit' but no 'unit'. Add it");
        Require.that(
                unit == null
                        || quantity == Dimension.SWITCH
                        || Signal.CLOCK.contains(signal)
                        || quantity.unit(unit).isPresent()
                        || (quantity.impliedUnit().isPresent() && Dimension.isBlank(unit)),
                place + "has the unknown unit '" + unit + "'. Use one of: " + String.join(", ", quantity.unitNames()));
    }
}

package dev.dragwatch.recording.mapping;

import dev.dragwatch.input.Names;
import dev.dragwatch.input.Require;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.format.Source;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file of jobs-config/recorders/: which of a recorder's channels give which signals.
 *
 * @param time the names that a table's time column may have
 * @param timeUnit of a numeric time column
 * @param rowsPerSecond for a table that has no time column
 * @param vagueUnits labels in the files that tell nothing, so that the map's unit holds
 */
public record RecorderMap(
        List<String> time,
        @Nullable ClockUnit timeUnit,
        @Nullable Double rowsPerSecond,
        List<String> vagueUnits,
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
            @Nullable Double densityKgL) {
        public Mapping {
            Require.that(scale == null || scale != 0, "scale must not be zero");
            if (densityKgL != null) {
                Require.between("density-kg-l", densityKgL, 0.65, 0.9);
            }
            Require.that(
                    Collections.disjoint(onWords, offWords), "on-words and off-words share a word. Keep it in one");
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
        long clockParts = Signal.CLOCK.stream().filter(channels::containsKey).count();
        Require.that(
                clockParts % Signal.CLOCK.size() == 0,
                "channels needs all of utc-hour, utc-minute and utc-second, or none");
    }

    Source.Timing timing() {
        List<List<String>> clock = Signal.CLOCK.stream()
                .map(channels::get)
                .filter(Objects::nonNull)
                .map(Mapping::names)
                .toList();
        return new Source.Timing(time, clock, timeUnit == null ? null : Names.label(timeUnit), rowsPerSecond);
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

package dev.dragwatch.recording.acms;

import dev.dragwatch.input.Bundled;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.Require;
import dev.dragwatch.input.YamlBinder;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.mapping.Dimension;
import dev.dragwatch.recording.mapping.SignalRule;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file of jobs-config/messages/: which fields of a kind of message give what. The built-in one explains its keys. */
public record MessageLayout(
        String heading,
        List<String> reports,
        String tail,
        String date,
        String time,
        List<String> leg,
        List<String> serials,
        Map<String, String> steady,
        List<Scale> units,
        Map<Signal, Fields> signals,
        Map<String, Variant> variants) {
    private static final Pattern PLACE = Pattern.compile("[A-Z][A-Z0-9]\\.[1-9]\\d?");

    /** What one count is, in the fields of masses and flows that have no unit. */
    public record Scale(double massKg, double fuelFlowKgH) {
        public Scale {
            Require.that(massKg > 0 && fuelFlowKgH > 0, "mass-kg and fuel-flow-kg-h must be over zero");
        }
    }

    /** Those that give one signal. Their number times {@code scale} is in the unit. */
    public record Fields(
            List<String> fields,
            @Nullable String unit,
            @Nullable Double scale,
            @Nullable Double within) {
        public Fields {
            Require.that(!fields.isEmpty(), "fields is missing. Add it");
            fields.forEach(place -> requirePlace("fields", place));
            Require.that(scale == null || scale != 0, "scale must not be zero");
        }

        /** Empty for a mass or a flow that has the message's. */
        Optional<Dimension.Unit> unitOf(Signal signal) {
            Dimension quantity = SignalRule.of(signal).quantity();
            return unit == null ? quantity.impliedUnit() : quantity.unit(unit).filter(known -> !known.byVolume());
        }
    }

    /** Signals that lie elsewhere in the messages whose {@code field} matches, as with another make of engine. */
    public record Variant(String field, String matches, Map<Signal, Fields> signals) {
        public Variant {
            requirePlace("field", field);
            requirePattern("matches", matches);
            signals.forEach(MessageLayout::requireUnit);
        }
    }

    public MessageLayout {
        requirePattern("heading", heading);
        Require.that(
                Pattern.compile(heading).matcher("").groupCount() > 0,
                "heading needs a group in brackets for the report's number");
        Require.that(!reports.isEmpty() && !units.isEmpty(), "reports and units each need an entry");
        Stream.of(List.of(tail, date, time), leg, serials, steady.keySet())
                .flatMap(Collection::stream)
                .forEach(place -> requirePlace("a field", place));
        steady.values().forEach(pattern -> requirePattern("steady", pattern));
        signals.forEach(MessageLayout::requireUnit);
    }

    /** The built-in layouts and those in {@code folder}, by name. A file with a built-in name changes only the keys that it has. */
    public static SortedMap<String, MessageLayout> load(Path folder) {
        SortedMap<String, MessageLayout> layouts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Stream.of(builtInFolder(), folder)
                .distinct()
                .forEach(each -> Bundled.yamlFiles(each)
                        .forEach((name, file) ->
                                layouts.put(name, YamlBinder.read(file, MessageLayout.class, layouts.get(name)))));
        return layouts;
    }

    public static Path builtInFolder() {
        return Bundled.path("messages");
    }

    private static void requirePlace(String key, String place) {
        Require.that(
                PLACE.matcher(place).matches(),
                key + " must be a line's name and a number, such as CE.2, but is '" + place + "'");
    }

    private static void requirePattern(String key, String pattern) {
        try {
            Pattern.compile(pattern);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(key + " is no valid regular expression: " + e.getDescription(), e);
        }
    }

    private static void requireUnit(Signal signal, Fields given) {
        Dimension quantity = SignalRule.of(signal).quantity();
        Require.that(
                given.unitOf(signal).isPresent()
                        || (given.unit == null && (quantity == Dimension.MASS || quantity == Dimension.FLOW)),
                "signals: '" + Names.label(signal) + "' needs a unit, one of: "
                        + String.join(", ", quantity.unitNames()));
    }
}

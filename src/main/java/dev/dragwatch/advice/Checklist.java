package dev.dragwatch.advice;

import dev.dragwatch.input.Bundled;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.Require;
import dev.dragwatch.input.YamlBinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to do about each kind of finding, as in jobs-config/checklist.yaml. */
public record Checklist(Map<Topic, Procedure> findings) {
    private static final String FILE = "checklist.yaml";

    public Checklist {
        for (Topic topic : Topic.values()) {
            Require.that(findings.containsKey(topic), "findings needs an entry for " + Names.label(topic));
        }
        findings = Collections.unmodifiableMap(new EnumMap<>(findings));
    }

    /** The kinds of finding that have a list of their own. */
    public enum Topic {
        AIRFRAME_STEP,
        AIRFRAME_DRIFT,
        ENGINE_STEP,
        ENGINE_DRIFT,
        UNDETERMINED,
        ACCELEROMETER,
        VANES,
        FUEL_METER,
        AIRFRAME_FROM_FIRST_FLIGHT,
        ENGINE_BALANCE,
        WEIGHT,
        AIRSPEED,
        TEMPERATURE,
        PITCH,
        TORQUE_METER,
        /** This follows the first list of a turboprop's airframe. */
        PROPELLER,
        /** These three go ahead of an airframe list, when that surface has moved with the drag. */
        AILERON_TRIM,
        RUDDER_TRIM,
        STABILISER_TRIM
    }

    /** The inspections in order. An {@code action}, as in the lists of version 1.0.0, goes ahead of them. */
    public record Procedure(@Nullable String action, List<Inspection> inspections) {
        public Procedure {
            Require.that(action == null || !action.isBlank(), "action must say what to do first");
            Require.that(!inspections.isEmpty(), "inspections needs at least one entry");
            inspections = List.copyOf(inspections);
        }

        Stream<Inspection> steps() {
            return Stream.concat(
                    Stream.ofNullable(action).map(first -> new Inspection(first, List.of())), inspections.stream());
        }
    }

    public static Checklist builtIn() {
        return YamlBinder.read(Bundled.path(FILE), Checklist.class, null);
    }

    /** The folder's checklist.yaml, if it has one, over the built-in list. */
    public static Checklist load(Path jobsConfig) {
        Path own = jobsConfig.resolve(FILE);
        return Files.exists(own) ? YamlBinder.read(own, Checklist.class, builtIn()) : builtIn();
    }

    Procedure procedure(Topic topic) {
        return Objects.requireNonNull(findings.get(topic));
    }
}

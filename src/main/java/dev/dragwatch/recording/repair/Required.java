package dev.dragwatch.recording.repair;

import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import dev.dragwatch.recording.mapping.RecorderMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What every flight must have, and what to say when it does not. */
public enum Required {
    ALTITUDE("pressure altitude"),
    SPEED("airspeed or Mach"),
    TEMPERATURE("temperature"),
    MASS("weight (gross mass) or fuel quantity"),
    FUEL_FLOW("fuel flow");

    static final int SHORTEST_CRUISE_S = 200;

    private static final Set<Signal> SOURCES = Stream.of(values())
            .flatMap(need -> need.sources(Signal.FUEL_FLOWS.size()).stream())
            .collect(Collectors.toUnmodifiableSet());

    private final String words;

    Required(String words) {
        this.words = words;
    }

    static boolean isSource(Signal signal) {
        return SOURCES.contains(signal);
    }

    public String words() {
        return words;
    }

    public boolean isMet(Predicate<Signal> has, int engines) {
        return this == FUEL_FLOW
                ? has.test(Signal.FUEL_FLOW_TOTAL)
                        || Signal.FUEL_FLOWS.subList(0, engines).stream().allMatch(has)
                : sources(engines).stream().anyMatch(has);
    }

    /** What is wrong with the first of its channels that the file has but that cannot be used. */
    Optional<String> fault(Signals signals, int engines) {
        return sources(engines).stream()
                .flatMap(signal -> signals.fault(signal).stream())
                .findFirst();
    }

    /** A sentence, where the aircraft cruised but a failed sensor leaves too little of that to use. */
    Optional<String> lostInCruise(Signals signals, int[] level, int engines) {
        Predicate<Signal> covers = signal -> signals.has(signal)
                && SignalMath.hasValuesAt(signals.get(signal), level, Math.min(level.length / 2, SHORTEST_CRUISE_S));
        // The total is what is used, and it lacks the seconds in which the engines disagree.
        if (level.length < SHORTEST_CRUISE_S
                || (this == FUEL_FLOW ? covers.test(Signal.FUEL_FLOW_TOTAL) : isMet(covers, engines))) {
            return Optional.empty();
        }
        return sources(engines).stream()
                .filter(signals::has)
                .filter(covers.negate())
                .findFirst()
                .map(signal -> "No usable " + words + " in cruise: " + signals.name(signal)
                        + " is frozen, dead or missing for most of the " + level.length
                        + " s of level flight. Check the sensor.");
    }

    /** A sentence on why this is not met. */
    String explain(Signals signals, int engines, String recorder, RecorderMap map) {
        List<Signal> lacking =
                sources(engines).stream().filter(signal -> !signals.has(signal)).toList();
        String what = words;
        if (this == FUEL_FLOW && lacking.size() <= engines) {
            lacking = lacking.subList(0, lacking.size() - 1);
            what += " for engine "
                    + lacking.stream()
                            .map(flow -> String.valueOf(Signal.FUEL_FLOWS.indexOf(flow) + 1))
                            .collect(Collectors.joining(" and "));
        }
        for (Signal signal : lacking) {
            Optional<String> fault = signals.fault(signal);
            if (fault.isPresent()) {
                return "No usable " + what + ": " + signals.name(signal) + " " + fault.get() + ".";
            }
        }
        String sought = lacking.stream()
                .map(map.channels()::get)
                .filter(Objects::nonNull)
                .map(channel -> channel.names().isEmpty()
                        ? String.join(" + ", channel.sum())
                        : channel.names().get(0))
                .collect(Collectors.joining(", "));
        return "No " + what
                + (sought.isEmpty() ? ": the map '" + recorder + "' names none." : " (looked for " + sought + ").");
    }

    private List<Signal> sources(int engines) {
        return switch (this) {
            case ALTITUDE -> List.of(Signal.PRESSURE_ALTITUDE);
            case SPEED -> List.of(Signal.MACH, Signal.TRUE_AIRSPEED, Signal.CALIBRATED_AIRSPEED);
            case TEMPERATURE -> List.of(Signal.TOTAL_TEMPERATURE, Signal.STATIC_TEMPERATURE);
            case MASS -> List.of(Signal.GROSS_MASS, Signal.FUEL_QUANTITY);
            case FUEL_FLOW ->
                Stream.concat(Signal.FUEL_FLOWS.stream().limit(engines), Stream.of(Signal.FUEL_FLOW_TOTAL))
                        .toList();
        };
    }
}

package dev.dragwatch.recording.suggest;

import dev.dragwatch.recording.Signal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says how well a channel's name fits a signal. */
public final class NameMatcher {
    static final int NO_FIT = Integer.MAX_VALUE;

    /** From this misfit on, a name is no more than a hint. */
    static final int WEAK = 4;

    private static final int UNKNOWN_WORD = 4;

    /**
     * For each signal, the sets of words that name it, the surest first; after a slash, words that may go with them. Any
     * other known word makes it another thing.
     */
    private static final Map<Signal, String> NAMES = Map.ofEntries(
            Map.entry(Signal.PRESSURE_ALTITUDE, "alt std, alt, std / left 1"),
            Map.entry(Signal.MACH, "mach / speed airspeed left 1"),
            Map.entry(Signal.TRUE_AIRSPEED, "true airspeed, true speed / left 1"),
            Map.entry(Signal.CALIBRATED_AIRSPEED, "calibrated airspeed, calibrated speed, airspeed, speed / left 1"),
            Map.entry(Signal.GROUND_SPEED, "ground speed / left 1"),
            Map.entry(Signal.TOTAL_TEMPERATURE, "total temp / calibrated left 1"),
            Map.entry(Signal.STATIC_TEMPERATURE, "static temp, temp / left 1"),
            Map.entry(Signal.GROSS_MASS, "gross weight, total weight, weight / calibrated gross"),
            Map.entry(Signal.FUEL_QUANTITY, "fuel qty total, fuel qty, fuel weight, fuel total / qty total tank"),
            Map.entry(Signal.LONGITUDINAL_ACCELERATION, "long accel, long"),
            Map.entry(Signal.NORMAL_ACCELERATION, "vert accel, vert"),
            Map.entry(Signal.PITCH, "pitch / left 1"),
            Map.entry(Signal.PITCH_RATE, "pitch rate"),
            Map.entry(Signal.ROLL, "roll / left 1"),
            Map.entry(Signal.FLIGHT_PATH_ANGLE, "path"),
            Map.entry(Signal.VANE_LEFT, "aoa left, aoa 1, aoa / calibrated"),
            Map.entry(Signal.VANE_RIGHT, "aoa right, aoa 2 / calibrated"),
            Map.entry(Signal.HEADING, "true heading, heading, mag heading / left 1"),
            Map.entry(Signal.TRACK, "true track, track, mag track / ground left 1"),
            Map.entry(Signal.LATITUDE, "lat / left 1"),
            Map.entry(Signal.LONGITUDE, "longitude, long / left 1"),
            Map.entry(Signal.WIND_SPEED, "wind speed"),
            Map.entry(Signal.WIND_DIRECTION, "wind dir / true"),
            Map.entry(Signal.FUEL_FLOW_TOTAL, "fuel flow total / eng rate"),
            Map.entry(Signal.STABILISER, "stab / pitch trim"),
            Map.entry(Signal.AILERON, "aileron / left 1"),
            Map.entry(Signal.RUDDER, "rudder"),
            Map.entry(Signal.PATH_ACCELERATION, "path accel / long"),
            Map.entry(Signal.VERTICAL_SPEED, "vert speed, alt rate / std"),
            Map.entry(Signal.ANTI_ICE, "ice / eng wing left right inboard outboard 1 2 3 4"),
            Map.entry(Signal.FLAPS, "flap / left right 1"),
            Map.entry(Signal.SPEED_BRAKE, "speed brake, brake"),
            Map.entry(Signal.GEAR, "gear down, gear / left right"));

    private static final Map<List<Signal>, String> OF_ENGINES = Map.of(
            Signal.FUEL_FLOWS,
            "fuel flow #, fuel rate # / eng rate weight",
            Signal.FAN_SPEEDS,
            "fan # / eng speed calibrated",
            Signal.PRESSURE_RATIOS,
            "epr #, eng std # / eng calibrated",
            Signal.TORQUES,
            "torque # / eng calibrated",
            Signal.PROPELLER_SPEEDS,
            "propeller # / eng speed calibrated",
            Signal.EXHAUST_TEMPERATURES,
            "egt # / eng temp");

    private static final String TANK =
            "fuel qty, tank, fuel weight / fuel qty tank 1 2 3 4 left right centre wing trim stab inboard outboard place";
    private static final Set<String> PLACES =
            Set.of("1 2 3 4 left right centre wing trim stab inboard outboard place".split(" "));
    /** Quick to test, for files with thousands of channels. */
    private static final Pattern MAY_BE_ANTI_ICE = Pattern.compile("(?i)ic[ei]|a[ /_]?i(?!l|r)");

    private NameMatcher() {}

    /** How many engines a wing has, which decides the number of the "left inboard" one. Some decoders call a twin's engines so too. */
    enum Wing {
        ONE_ENGINE("left inboard", "right inboard", "none", "none"),
        TWO_ENGINES("left outboard", "left inboard", "right inboard", "right outboard");

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> places;

        Wing(String... places) {
            this.places = List.of(places);
        }
    }

    /** Zero for the surest name, on either kind of wing. */
    static int misfit(Signal signal, NameWords name) {
        return Math.min(misfit(signal, name, Wing.ONE_ENGINE), misfit(signal, name, Wing.TWO_ENGINES));
    }

    static int misfit(Signal signal, NameWords name, Wing wing) {
        for (Map.Entry<List<Signal>, String> kind : OF_ENGINES.entrySet()) {
            int engine = kind.getKey().indexOf(signal) + 1;
            if (engine > 0) {
                return Stream.of(
                                String.valueOf(engine),
                                engine == 1 ? "left" : engine == 2 ? "right" : "none",
                                wing.places.get(engine - 1))
                        .mapToInt(position -> misfit(kind.getValue().replace("#", position), name))
                        .min()
                        .orElseThrow();
            }
        }
        return NAMES.containsKey(signal) ? misfit(NAMES.get(signal), name) : NO_FIT;
    }

    /** Whether it is the fuel in one tank, whose other words are free to say which. */
    static boolean isTank(NameWords name) {
        boolean placed = !Collections.disjoint(name.words, PLACES);
        return (misfit(TANK, name) != NO_FIT && (placed || name.unknown > 0))
                || (placed && misfit(TANK.replace("fuel qty, tank, fuel weight", "fuel"), name) == 0);
    }

    /** Those of a file's channels that are named as anti-ice switches are. */
    public static List<String> antiIce(Stream<String> names) {
        return names.filter(MAY_BE_ANTI_ICE.asPredicate())
                .filter(name -> {
                    NameWords words =
                            new NameWords(name.replaceAll("(?i)\\ba/i", "ai").replaceFirst(".*/", ""));
                    int misfit = misfit(Signal.ANTI_ICE, words);
                    return misfit < WEAK || (misfit != NO_FIT && name.matches("(?i).*anti.*"));
                })
                .distinct()
                .toList();
    }

    static boolean fitsAny(String name) {
        NameWords words = new NameWords(name);
        return Stream.of(Signal.values()).anyMatch(signal -> misfit(signal, words) < WEAK);
    }

    private static int misfit(String names, NameWords name) {
        String[] halves = names.split(" / ", -1);
        List<String> extras = halves.length > 1 ? List.of(halves[1].split(" ", -1)) : List.of();
        String[] forms = halves[0].split(", ", -1);
        for (int rank = 0; rank < forms.length && name.unknown < 3; rank++) {
            List<String> needed = List.of(forms[rank].split(" ", -1));
            if (name.words.containsAll(needed)
                    && name.words.stream().allMatch(word -> needed.contains(word) || extras.contains(word))) {
                return rank + UNKNOWN_WORD * name.unknown;
            }
        }
        return NO_FIT;
    }
}

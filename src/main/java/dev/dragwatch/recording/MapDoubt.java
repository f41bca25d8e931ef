package dev.dragwatch.recording;

import dev.dragwatch.aero.FlightLevels;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Notes on a flight whose recorder map may give wrong numbers without any fault in the file. */
public enum MapDoubt {
    UNMAPPED_ANTI_ICE("A likely anti-ice switch is not in the recorder map"),
    /** One flight may rightly be, in a block of altitudes. So it is reported only of a tail that mostly is. */
    OFF_LEVEL("Cruise is off every flight level");

    private final String opening;

    MapDoubt(String opening) {
        this.opening = opening;
    }

    static List<String> unmappedAntiIce(List<String> channels) {
        return channels.isEmpty()
                ? List.of()
                : List.of(UNMAPPED_ANTI_ICE.opening + ": "
                        + channels.stream().limit(6).collect(Collectors.joining(", "))
                        + ". Add it under 'anti-ice', or the fuel that it costs passes for drag.");
    }

    /** Takes the mean pressure altitude of each quiet segment. */
    public static List<String> offLevel(Flight flight, double[] cruise) {
        double[] high = Arrays.stream(cruise)
                .filter(altitude -> altitude > FlightLevels.LOWEST)
                .toArray();
        return high.length == 0
                        || Arrays.stream(high).filter(FlightLevels::isAny).count() * 2 >= high.length
                ? List.of()
                : List.of(
                        OFF_LEVEL.opening + " in "
                                + String.join(", ", flight.channels(List.of(Signal.PRESSURE_ALTITUDE)))
                                + ". If that is a GPS or baro-corrected altitude, the results are wrong by several percent. Map the pressure altitude, and reprocess.");
    }

    public boolean is(String note) {
        return note.startsWith(opening);
    }

    public Optional<String> among(List<String> notes) {
        return notes.stream().filter(this::is).findFirst();
    }
}

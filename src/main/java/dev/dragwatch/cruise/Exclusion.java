package dev.dragwatch.cruise;

import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import java.util.List;

/** Why a second is not quiet cruise. Where several apply, the first is counted. */
public enum Exclusion {
    ENGINE_OUT("an engine shut down or at idle"),
    LOW("below the minimum altitude"),
    MISSING_DATA("missing data"),
    ALTITUDE("altitude changing", Signal.PRESSURE_ALTITUDE),
    GEAR("gear down", Signal.GEAR),
    ANTI_ICE("anti-ice on", Signal.ANTI_ICE),
    FLAPS("flaps out", Signal.FLAPS),
    SPEED_BRAKE("speed brakes out", Signal.SPEED_BRAKE),
    NAVIGATION("ground speed missing or false", Signal.GROUND_SPEED),
    ROLL("turning", Signal.ROLL, Signal.HEADING),
    TURBULENCE("turbulence", Signal.NORMAL_ACCELERATION),
    MACH("Mach changing", Signal.MACH),
    GROUND_SPEED("ground speed changing", Signal.GROUND_SPEED),
    N1("fan speed changing", Signal.N1_1, Signal.N1_2, Signal.N1_3, Signal.N1_4),
    TORQUE("torque changing", Signal.TORQUE_1, Signal.TORQUE_2, Signal.TORQUE_3, Signal.TORQUE_4),
    HOLD("holding, far below the cruise"),
    SHORT("quiet too briefly");

    private final String words;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Signal> signals;

    Exclusion(String words, Signal... signals) {
        this.words = words;
        this.signals = List.of(signals);
    }

    /** In a reader's words. */
    public String words() {
        return words;
    }

    /** The file's channels that it rests on, in case one of them is at fault. */
    public List<String> channels(Flight flight) {
        return this == MISSING_DATA ? flight.gaps() : flight.channels(signals);
    }
}

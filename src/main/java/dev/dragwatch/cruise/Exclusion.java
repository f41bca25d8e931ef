package dev.dragwatch.cruise;

/** Why a second is not quiet cruise. Where several apply, the first is counted. */
public enum Exclusion {
    LOW("below the minimum altitude"),
    MISSING_DATA("missing data"),
    ALTITUDE("altitude changing"),
    ANTI_ICE("anti-ice on"),
    FLAPS("flaps out"),
    SPEED_BRAKE("speed brakes out"),
    ROLL("turning"),
    TURBULENCE("turbulence"),
    MACH("Mach changing"),
    GROUND_SPEED("ground speed changing"),
    N1("fan speed changing"),
    SHORT("quiet too briefly");

    private final String words;

    Exclusion(String words) {
        this.words = words;
    }

    /** In a reader's words. */
    public String words() {
        return words;
    }
}

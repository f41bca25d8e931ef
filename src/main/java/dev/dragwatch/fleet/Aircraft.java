package dev.dragwatch.fleet;

import dev.dragwatch.aero.AircraftType;
import org.jspecify.annotations.Nullable;

/**
 * A row of fleet.csv.
 *
 * @param tail as fleet.csv spells it; any text
 * @param designator the type's ICAO designator, in capitals
 * @param recorder the channel map to use, when it is not to be recognised from the file
 * @param variant any text, or blank
 */
public record Aircraft(
        String tail,
        String designator,
        AircraftType type,
        @Nullable Double zeroFuelMassKg,
        @Nullable String recorder,
        String variant) {
    /** Of no particular variant. */
    public Aircraft(
            String tail,
            String designator,
            AircraftType type,
            @Nullable Double zeroFuelMassKg,
            @Nullable String recorder) {
        this(tail, designator, type, zeroFuelMassKg, recorder, "");
    }

    /** What identifies this aircraft, however its tail is spelt. */
    public String key() {
        return Fleet.key(tail);
    }
}

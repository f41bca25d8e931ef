package dev.dragwatch.fleet;

import dev.dragwatch.aero.AircraftType;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of fleet.csv.
 *
 * @param tail as fleet.csv spells it; any text
 * @param designator the type's ICAO designator, in capitals
 * @param recorder the channel map to use, when it is not to be recognised from the file
 * @param variant any text, or blank
 * @param formerTails its earlier registrations
 * @param retired the day on which it left the fleet, or will
 */
public record Aircraft(
        String tail,
        String designator,
        AircraftType type,
        @Nullable Double zeroFuelMassKg,
        @Nullable String recorder,
        String variant,
        List<String> formerTails,
        @Nullable LocalDate retired) {
    /** Of no particular variant. */
    public Aircraft(
            String tail,
            String designator,
            AircraftType type,
            @Nullable Double zeroFuelMassKg,
            @Nullable String recorder) {
        this(tail, designator, type, zeroFuelMassKg, recorder, "", List.of(), null);
    }

    /** What identifies this aircraft, however its tail is spelt. */
    public String key() {
        return Fleet.key(tail);
    }

    /** The keys that its flights may be stored under, the present one first. */
    public List<String> keys() {
        return tails().map(Fleet::key).toList();
    }

    Stream<String> tails() {
        return Stream.concat(Stream.of(tail), formerTails.stream());
    }

    public boolean isRetired(LocalDate date) {
        return retired != null && !date.isBefore(retired);
    }
}

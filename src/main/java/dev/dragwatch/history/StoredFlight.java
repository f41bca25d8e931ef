package dev.dragwatch.history;

import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.fleet.ZeroFuelMass;
import dev.dragwatch.recording.CruiseReport;
import dev.dragwatch.recording.MapDoubt;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A flight's result as the database keeps it.
 *
 * @param file the path below the inbox, with forward slashes, and after it the name within an archive
 * @param tail as fleet.csv spells it, or as the file does for an unknown tail; blank when there is none
 * @param designator blank for an unknown tail
 * @param readOn the business date of the run that read it
 * @param version of DragWatch that made the result
 * @param settingsId names the settings that made it, whose text the database keeps
 * @param zeroFuelMass null where the weight is recorded, and for a flight with neither cruise nor climb
 * @param report null for a recording
 */
public record StoredFlight(
        String file,
        String tail,
        String designator,
        @Nullable Instant start,
        LocalDate readOn,
        String version,
        String settingsId,
        FlightResult result,
        @Nullable ZeroFuelMass zeroFuelMass,
        @Nullable CruiseReport report) {
    /** A recording. */
    public StoredFlight(
            String file,
            String tail,
            String designator,
            @Nullable Instant start,
            LocalDate readOn,
            String version,
            String settingsId,
            FlightResult result,
            @Nullable ZeroFuelMass zeroFuelMass) {
        this(file, tail, designator, start, readOn, version, settingsId, result, zeroFuelMass, null);
    }

    StoredFlight rejectedFor(String reason) {
        return new StoredFlight(
                file,
                tail,
                designator,
                start,
                readOn,
                version,
                settingsId,
                FlightResult.rejected(reason),
                null,
                report);
    }

    StoredFlight withNote(String note) {
        return with(result.withNotesFirst(List.of(note)));
    }

    StoredFlight without(MapDoubt doubt) {
        return with(result.withNotes(
                result.notes().stream().filter(note -> !doubt.is(note)).toList()));
    }

    private StoredFlight with(FlightResult other) {
        return new StoredFlight(
                file, tail, designator, start, readOn, version, settingsId, other, zeroFuelMass, report);
    }
}

package dev.dragwatch.estimation;

import dev.dragwatch.cruise.Exclusion;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.phases.Trip;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a flight.
 *
 * @param reason blank for an accepted flight
 * @param notes what stood in for what
 * @param measurements with a cruise only if the flight is accepted
 */
public record FlightResult(
        FlightStatus status,
        String reason,
        List<String> notes,
        double fuelBurnt,
        Map<Exclusion, Integer> lostSeconds,
        List<SegmentResult> segments,
        Trip trip,
        Measurements measurements) {

    /** One that is not used. */
    public static FlightResult unused(FlightStatus status, String reason) {
        return new FlightResult(status, reason, List.of(), 0, Map.of(), List.of(), Trip.UNKNOWN, Measurements.NONE);
    }

    public @Nullable CruiseSummary cruise() {
        return measurements.cruise();
    }

    public static FlightResult rejected(String reason) {
        return unused(FlightStatus.REJECTED, reason);
    }

    /** A copy with the reader's notes ahead of its own. */
    public FlightResult withNotesFirst(List<String> earlier) {
        return withNotes(Stream.concat(earlier.stream(), notes.stream()).toList());
    }

    public FlightResult withNotes(List<String> all) {
        return new FlightResult(status, reason, all, fuelBurnt, lostSeconds, segments, trip, measurements);
    }
}

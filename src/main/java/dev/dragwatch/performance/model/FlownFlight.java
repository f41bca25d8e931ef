package dev.dragwatch.performance.model;

import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.phases.Measurement;
import dev.dragwatch.phases.Trip;
import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A flight as a tail's history keeps it. One with neither cruise nor climb counts only towards utilisation and idle.
 *
 * @param tail as fleet.csv spells it
 * @param fuelBurnt over the whole recording, which gives the tail's utilisation
 * @param nominalMass whether its weight rests on a nominal zero-fuel mass, for want of a recorded one or a load sheet
 */
public record FlownFlight(
        String tail, Instant start, double fuelBurnt, Trip trip, Measurements measurements, boolean nominalMass) {

    /** By time, and the same however they were stored. One tail's flights may share a start, where dates are scrubbed. */
    public static final Comparator<FlownFlight> ORDER = Comparator.comparing(FlownFlight::start)
            .thenComparingDouble(FlownFlight::fuelBurnt)
            .thenComparing(FlownFlight::tail)
            .thenComparing(FlownFlight::toString);

    public @Nullable CruiseSummary cruise() {
        return measurements.cruise();
    }

    public FlightErrors.Kind errorKind() {
        CruiseSummary cruise = cruise();
        return new FlightErrors.Kind(cruise == null ? Measurement.Origin.RECORDING : cruise.origin(), nominalMass);
    }

    public FlownFlight flownAs(String other) {
        return new FlownFlight(other, start, fuelBurnt, trip, measurements, nominalMass);
    }

    public FlownFlight with(Measurements others) {
        return new FlownFlight(tail, start, fuelBurnt, trip, others, nominalMass);
    }

    /** With this measurement in place of its phase's. */
    public FlownFlight with(Measurement other) {
        return with(measurements.with(other));
    }
}

package dev.dragwatch.performance.model;

import dev.dragwatch.estimation.CruiseSummary;
import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A flight as a tail's history keeps it.
 *
 * @param tail as fleet.csv spells it
 * @param fuelBurnt over the whole recording, which gives the tail's utilisation
 * @param cruise null for a flight without accepted cruise, which counts only towards utilisation
 * @param nominalMass whether its weight rests on a nominal zero-fuel mass, for want of a recorded one or a load sheet
 */
public record FlownFlight(
        String tail,
        Instant start,
        double fuelBurnt,
        @Nullable CruiseSummary cruise,
        boolean nominalMass) {
    /** By time, and the same however they were stored. One tail's flights may share a start, where dates are scrubbed. */
    public static final Comparator<FlownFlight> ORDER = Comparator.comparing(FlownFlight::start)
            .thenComparingDouble(FlownFlight::fuelBurnt)
            .thenComparing(FlownFlight::tail)
            .thenComparing(FlownFlight::toString);

    /** With its weight recorded. */
    public FlownFlight(String tail, Instant start, double fuelBurnt, @Nullable CruiseSummary cruise) {
        this(tail, start, fuelBurnt, cruise, false);
    }

    public FlownFlight flownAs(String other) {
        return new FlownFlight(other, start, fuelBurnt, cruise, nominalMass);
    }
}

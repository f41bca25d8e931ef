package dev.dragwatch.recording;

import dev.dragwatch.aero.Units;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * What a cruise report has besides its readings.
 *
 * @param corrected whether it gives the acceleration along the path
 * @param leg its airports and its flight number, or blank
 * @param serials its engines', by position; blank where one is not known
 * @param leftOut why it is no measurement though nothing is wrong with it, or blank
 */
public record CruiseReport(boolean corrected, String leg, List<String> serials, String leftOut) {
    /** When it was made, and how the aircraft flew then. Each number is NaN where it is not known. */
    public record Moment(Instant time, String leg, double mass, double fuelFlow, double heading) {
        public static final Duration LONGEST_FLIGHT = Duration.ofHours(20);
        /** No aircraft flies a leg, flies back, and is in cruise on that leg again within this. */
        public static final Duration SAME_LEG = Duration.ofMinutes(90);
        // How far the loss of mass between two reports of a flight may lie from their flow: a share, and kilograms.
        public static final double BURN_TOLERANCE = 0.1;
        public static final double MASS_TOLERANCE = 100;

        /** None lands and is back in cruise within this. */
        private static final Duration SAME_CRUISE = Duration.ofMinutes(30);

        private static final double TURNED_BACK = 90 * Units.DEGREE;

        /** Of one tail. They are if it had no time to land between them, or if it lost just the mass that it burnt. */
        public boolean isSameFlight(Moment other) {
            Duration apart = Duration.between(time, other.time);
            boolean named = !leg.isEmpty() && !other.leg.isEmpty();
            if (apart.abs().compareTo(named && leg.equals(other.leg) ? SAME_LEG : SAME_CRUISE) <= 0) {
                return true;
            }
            double burnt = (double) apart.toSeconds() * (fuelFlow + other.fuelFlow) / 2;
            return (!named || leg.equals(other.leg))
                    && apart.abs().compareTo(LONGEST_FLIGHT) < 0
                    && Math.abs(mass - other.mass - burnt) < BURN_TOLERANCE * Math.abs(burnt) + MASS_TOLERANCE
                    && !(Math.abs(Math.IEEEremainder(heading - other.heading, 2 * Math.PI)) > TURNED_BACK);
        }
    }
}

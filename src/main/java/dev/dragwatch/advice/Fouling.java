package dev.dragwatch.advice;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.TailFault;
import dev.dragwatch.performance.TailPerformance;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.model.ChangePattern;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * How far a tail's airframe has crept up since its last wash, or since its first flights, and over how many days. What all
 * the tails gather alike is not in {@code rise}.
 */
public record Fouling(double rise, double days) {

    /** Follows one tail. */
    public static final class Watch {

        /** The clean level is taken after this many flights, and compared after as many again. */
        private static final int FLIGHTS = 40;

        private LocalDate washed = LocalDate.MAX;
        private int flightsAtWash;
        private double clean = Double.NaN;

        public void log(MaintenanceEvent event, int flights) {
            if (event.kind() == MaintenanceEvent.Kind.WASH || event.kind() == MaintenanceEvent.Kind.REPAINT) {
                washed = event.date();
                flightsAtWash = flights;
                clean = Double.NaN;
            }
        }

        public void flown(LocalDate date, TailPerformance tail) {
            washed = date.isBefore(washed) ? date : washed;
            if (Double.isNaN(clean) && tail.flights() - flightsAtWash >= FLIGHTS) {
                clean = level(tail);
            }
        }

        /** Null until there are later flights to compare with the clean ones, and while a fault that is no dirt has a finding. */
        public @Nullable Fouling on(LocalDate date, TailPerformance tail, Findings findings) {
            boolean faulty = findings.shown().stream()
                    .anyMatch(
                            finding -> (finding.status.isActive() || finding.stillBurning) && !isDirt(finding.first()));
            return faulty || tail.flights() - flightsAtWash < 2 * FLIGHTS
                    ? null
                    : new Fouling(level(tail) - clean, (double) ChronoUnit.DAYS.between(washed, date));
        }

        private static double level(TailPerformance tail) {
            return tail.healthyAirframe()
                    + tail.faults().stream()
                            .filter(Watch::isDirt)
                            .mapToDouble(fault -> fault.size().value())
                            .sum();
        }

        private static boolean isDirt(TailFault fault) {
            return fault.mode().kind().isDrag() && fault.pattern() == ChangePattern.DRIFT;
        }

        public void record(Tape tape) {
            washed = tape.date(washed);
            flightsAtWash = tape.count(flightsAtWash);
            clean = tape.number(clean);
        }
    }
}

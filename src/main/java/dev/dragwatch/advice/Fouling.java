package dev.dragwatch.advice;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.tail.TailPerformance;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/**
 * What has gathered on a tail's airframe or in its engines since their last wash, or since its first flights.
 *
 * @param wash the work that would take it off
 * @param units how many washes that takes: one, or one for each engine
 * @param rise how far the airframe has crept up. What all the tails gather alike is not in it, and nor is an engine's wear, which no wash takes off
 */
public record Fouling(MaintenanceEvent.Kind wash, int units, double rise, double days) {

    /** Follows one tail. */
    public static final class Watch {

        /** The clean level is taken after this many flights, and compared after as many again. */
        private static final int FLIGHTS = 40;

        private LocalDate washed = LocalDate.MAX;
        private int flightsAtWash;
        private double clean = Double.NaN;
        private LocalDate enginesWashed = LocalDate.MAX;
        private int flightsAtEngineWash;

        public void log(MaintenanceEvent event, int flights) {
            if (event.kind() == MaintenanceEvent.Kind.WASH || event.kind() == MaintenanceEvent.Kind.REPAINT) {
                washed = event.date();
                flightsAtWash = flights;
                clean = Double.NaN;
            }
            if (event.kind() == MaintenanceEvent.Kind.ENGINE_WASH) {
                enginesWashed = event.date();
                flightsAtEngineWash = flights;
            }
        }

        public void flown(LocalDate date, TailPerformance tail) {
            washed = date.isBefore(washed) ? date : washed;
            enginesWashed = date.isBefore(enginesWashed) ? date : enginesWashed;
            if (Double.isNaN(clean) && tail.flights() - flightsAtWash >= FLIGHTS) {
                clean = level(tail);
            }
        }

        /** None until there are later flights to compare with the clean ones, and while a fault that is no dirt has a finding. */
        public List<Fouling> on(LocalDate date, TailPerformance tail, int engines, Findings findings) {
            boolean faulty = findings.shown().stream()
                    .anyMatch(
                            finding -> (finding.status.isActive() || finding.stillBurning) && !isDirt(finding.first()));
            List<Fouling> gathered = new ArrayList<>();
            if (!faulty && tail.flights() - flightsAtWash >= 2 * FLIGHTS) {
                gathered.add(new Fouling(MaintenanceEvent.Kind.WASH, 1, level(tail) - clean, (double)
                        ChronoUnit.DAYS.between(washed, date)));
            }
            if (!faulty && tail.flights() - flightsAtEngineWash >= 2 * FLIGHTS) {
                gathered.add(new Fouling(MaintenanceEvent.Kind.ENGINE_WASH, engines, 0, (double)
                        ChronoUnit.DAYS.between(enginesWashed, date)));
            }
            return gathered;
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
            enginesWashed = tape.date(enginesWashed);
            flightsAtEngineWash = tape.count(flightsAtEngineWash);
        }
    }
}

package dev.dragwatch.advice;

import dev.dragwatch.performance.model.FaultMode;
import java.time.Instant;
import java.util.List;

/**
 * One quantity of a tail's recent flights, normalised for their conditions, routes and days, and ready to chart. Fuel quantities are
 * measured from the fleet baseline; an engine's are percent of that engine's own flow.
 *
 * @param engine the position from 1 for what concerns one engine, else 0
 * @param baseline the tail's own level before any open change, in the quantity's unit
 * @param band half the width of the band about the baseline that holds 95 % of healthy flights
 * @param points oldest first, and never empty
 */
public record Trend(FaultMode.Kind quantity, int engine, double baseline, double band, List<Point> points) {
    public Trend {
        points = List.copyOf(points);
    }

    /**
     * One flight.
     *
     * @param fitted the tail's level at that flight, steps and drifts included
     * @param outlier far from its neighbours, and left out of the verdict
     */
    public record Point(Instant time, double value, double fitted, boolean outlier) {}
}

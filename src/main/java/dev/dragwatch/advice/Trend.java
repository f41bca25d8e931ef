package dev.dragwatch.advice;

import java.time.Instant;
import java.util.List;

/**
 * One quantity of a tail's recent flights, normalised for their conditions and ready to chart. Fuel quantities are
 * measured from the fleet baseline; an engine's are percent of that engine's own flow.
 *
 * @param engine the position from 1 for {@link Quantity#ENGINE}, else 0
 * @param baseline the tail's own level before any open change, in the quantity's unit
 * @param band half the width of the band about the baseline that holds 95 % of healthy flights
 * @param points oldest first, and never empty
 */
public record Trend(Quantity quantity, int engine, double baseline, double band, List<Point> points) {
    public Trend {
        points = List.copyOf(points);
    }

    /** What is charted. */
    public enum Quantity {
        FUEL("Total fuel", "%"),
        AIRFRAME("Airframe (apparent drag)", "%"),
        ENGINE("Engine", "%"),
        LONGITUDINAL_OFFSET("Longitudinal accelerometer offset", "g"),
        NORMAL_OFFSET("Normal accelerometer offset", "g"),
        VANE_OFFSET("Angle-of-attack vane offset", "°"),
        VANE_SPLIT("Left vane less right vane", "°"),
        FUEL_MISMATCH("Metered fuel over loss of weight", "%");

        private final String title;
        private final String unit;

        Quantity(String title, String unit) {
            this.title = title;
            this.unit = unit;
        }

        public String title() {
            return title;
        }

        public String unit() {
            return unit;
        }

        public boolean isSensor() {
            return compareTo(ENGINE) > 0;
        }
    }

    /**
     * One flight.
     *
     * @param fitted the tail's level at that flight, steps and drifts included
     * @param outlier far from its neighbours, and left out of the verdict
     */
    public record Point(Instant time, double value, double fitted, boolean outlier) {}
}

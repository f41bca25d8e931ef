package dev.dragwatch.cruise;

import dev.dragwatch.aero.Units;

/**
 * The wind that ground speed less airspeed gives. An error of the airspeed is in it, along the heading.
 *
 * @param tailwind along the heading
 * @param crosswind towards the right, and zero where neither track nor wind is recorded
 * @param heading or else the track
 */
public record Wind(double tailwind, double crosswind, double heading) {
    /** Without a ground speed or a compass. */
    public static final Wind UNKNOWN = new Wind(Double.NaN, Double.NaN, Double.NaN);

    /** Two headings nearer than this cannot tell the airspeed's error from the wind. */
    private static final double LEAST_TURN = 120 * Units.DEGREE;

    public boolean isKnown() {
        return Double.isFinite(tailwind + crosswind + heading);
    }

    /** Its part that blows in a direction. */
    public double towards(double direction) {
        return tailwind * Math.cos(direction - heading) + crosswind * Math.sin(direction - heading);
    }

    /**
     * How much too high the airspeed read, if the true wind was the same on another heading. That is the wind triangle of a flight
     * test. NaN if the headings are too alike.
     */
    public double airspeedError(Wind other) {
        double cosine = Math.cos(other.heading - heading);
        return cosine <= Math.cos(LEAST_TURN)
                ? (other.towards(heading) + towards(other.heading) - tailwind - other.tailwind) / (2 * (1 - cosine))
                : Double.NaN;
    }
}

package dev.dragwatch.performance.change;

/**
 * A past day on which the states may have jumped.
 *
 * @param day in days since the epoch
 * @param chances on how many days a jump would have shown first here
 * @param first whether nothing was measured before it
 * @param measurements since it
 */
public record Onset(long day, double chances, boolean first, int measurements) {
    /** One or two wild flights are no change. */
    public static final int FEWEST_MEASUREMENTS = 3;

    /** The first onset also stands for this many days before it. */
    static final int DAYS_BEFORE_THE_FIRST = 365;

    /** Its chances, where the first onset stands for only so many days before it. */
    public double chances(int daysBefore) {
        return first ? chances - DAYS_BEFORE_THE_FIRST + daysBefore : chances;
    }

    public boolean isShown() {
        return measurements >= FEWEST_MEASUREMENTS;
    }
}

package dev.dragwatch.recording.time;

import dev.dragwatch.aero.Units;

/** Joins a clock's hour, minute and second, which are recorded at different moments and so carry at different moments. */
public final class ClockParts {
    private static final int SUPERFRAME_S = 64;

    private static final double DAY = 86_400;

    private final int period;
    private double hour = Double.NaN;
    private double minute = Double.NaN;
    private double time = Double.NaN;
    private double staleFor;

    /** Where nothing says how often the hour and the minute are recorded. */
    public ClockParts() {
        this(SUPERFRAME_S);
    }

    /** A minute or an hour that disagrees with the seconds for longer than its period has really been set. */
    public ClockParts(int period) {
        this.period = period;
    }

    /** The seconds of the day, or NaN without a second. A part that is NaN has not changed. */
    public double seconds(double newHour, double newMinute, double second) {
        hour = newHour >= 0 && newHour < 24 ? newHour : hour;
        minute = newMinute >= 0 && newMinute < 60 ? newMinute : minute;
        double stated = Units.HOUR * hour + 60 * minute + second;
        if (Double.isNaN(stated) || second < 0 || second >= 61) {
            return Double.NaN;
        }
        double moved = (second - time % 60 + 60) % 60;
        double counted = (time + moved) % DAY;
        double ahead = Math.rint(Math.IEEEremainder(stated - counted, DAY));
        // Seconds that seem to have gone most of the way round have gone back, as when rows come twice.
        boolean stale = moved < 30 && ((ahead < 0 && ahead >= -Units.HOUR - 60) || ahead == Units.HOUR - 60);
        staleFor = stale ? staleFor + moved : 0;
        time = moved == 0 || (stale && staleFor <= period) ? counted : stated;
        return time;
    }
}

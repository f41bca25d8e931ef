package dev.dragwatch.aero;

/** The pressure altitudes at which aircraft are cleared to cruise. */
public final class FlightLevels {
    /** An autopilot holds its level more closely than this. */
    private static final double TOLERANCE = 60 * Units.FOOT;
    /** Below this, some countries fly by the local pressure. */
    public static final double LOWEST = 17_900 * Units.FOOT;

    private FlightLevels() {}

    public static boolean isInFeet(double altitude) {
        return Math.abs(Math.IEEEremainder(altitude, 1000 * Units.FOOT)) <= TOLERANCE;
    }

    /** In feet, or metric: by 300 m up to 8,400 m and from 8,900 m, as China has them, or by 500 m from 8,600 m. */
    public static boolean isAny(double altitude) {
        return isInFeet(altitude)
                || isMetric(altitude, altitude < 8650 ? 0 : 8900, 300)
                || (altitude > 8500 && isMetric(altitude, 8600, 500));
    }

    /** Most aircraft fly a metric level at the nearest hundred feet. */
    private static boolean isMetric(double altitude, double first, double step) {
        double level = altitude - Math.IEEEremainder(altitude - first, step);
        double flown = 100 * Units.FOOT * Math.rint(level / (100 * Units.FOOT));
        return Math.min(Math.abs(altitude - level), Math.abs(altitude - flown)) <= TOLERANCE / 2;
    }
}

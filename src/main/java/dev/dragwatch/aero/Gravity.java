package dev.dragwatch.aero;

/** What a kilogram weighs in level flight over a round, turning Earth. */
public final class Gravity {
    public static final double EARTH_RADIUS = 6_371_000;

    private static final double EARTH_RATE = 7.292115e-5;

    private Gravity() {}

    /** Normal gravity (1980 formula), less the free-air, Coriolis and curvature terms. About 0.992 g in cruise. */
    public static double apparent(double latitude, double altitude, double groundSpeed, double eastwardSpeed) {
        double sin = Math.sin(latitude);
        double normal = 9.780327 * (1 + 0.0052792 * sin * sin + 0.0000232 * sin * sin * sin * sin);
        return normal
                - 3.086e-6 * altitude
                - 2 * EARTH_RATE * eastwardSpeed * Math.cos(latitude)
                - groundSpeed * groundSpeed / (EARTH_RADIUS + altitude);
    }
}

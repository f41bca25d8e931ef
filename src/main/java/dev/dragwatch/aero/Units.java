package dev.dragwatch.aero;

/** Aviation's units, in SI. */
public final class Units {
    public static final double FOOT = 0.3048;
    public static final double KNOT = 1852.0 / 3600;
    public static final double POUND = 0.45359237;
    public static final double HOUR = 3600;
    public static final double DEGREE = Math.PI / 180;
    public static final double ZERO_CELSIUS = 273.15;

    /** Standard gravity, the unit of an accelerometer. */
    public static final double G = 9.80665;

    private Units() {}
}

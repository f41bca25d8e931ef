package dev.dragwatch.aero;

import java.util.List;

/**
 * The paper's six coefficients, or one statistic of each.
 *
 * @param clAlpha per radian
 * @param ctv the rise of specific fuel consumption with Mach, in kg/(N h) so that it compares with the paper's
 */
public record Coefficients(double cl0, double clAlpha, double clMach, double cd0, double cdl, double ctv) {
    public static final int COUNT = 6;

    /** The names in files, in the order of {@link #toArray}. The first three are lift's. */
    public static final List<String> NAMES = List.of("cl0", "cl_alpha", "cl_m", "cd0", "cdl", "ctv");

    public static Coefficients of(double[] values) {
        return new Coefficients(values[0], values[1], values[2], values[3], values[4], values[5]);
    }

    public static Coefficients all(double value) {
        return new Coefficients(value, value, value, value, value, value);
    }

    public double[] toArray() {
        return new double[] {cl0, clAlpha, clMach, cd0, cdl, ctv};
    }

    public double lift(double alpha, double mach) {
        return cl0 + clAlpha * alpha + clMach * mach;
    }

    public double drag(double cl) {
        return cd0 + cdl * cl * cl;
    }
}

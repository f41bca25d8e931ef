package dev.dragwatch.trend.curve;

import dev.dragwatch.aero.Units;

/** The regressions that take a flight's conditions out of its results. All are also on Mach, pressure and temperature. */
public enum Curve {
    /** Fuel flow over the book's, on lift coefficient. */
    FUEL(0.009, 1.5),
    /** Angle of attack less the book's, on lift coefficient. */
    PITCH(0.04 * Units.DEGREE, 3),
    STABILISER(0.4 * Units.DEGREE, 1),
    /** A vane reads a local angle, whose offset from the body's varies with lift. */
    VANE(0.1 * Units.DEGREE, 3),
    /** Corrected fuel flow, on corrected fan speed. */
    FLOW_BY_N1(0.004, 5),
    FLOW_BY_EPR(0.004, 5),
    /** Corrected exhaust temperature, on corrected fan speed. */
    EXHAUST_BY_N1(0.005, 5),
    EXHAUST_BY_EPR(0.005, 5);

    final double usualScatter;

    /** How many times that scatter one unit of a condition is expected to move the result. */
    final double usualSlope;

    Curve(double usualScatter, double usualSlope) {
        this.usualScatter = usualScatter;
        this.usualSlope = usualSlope;
    }
}

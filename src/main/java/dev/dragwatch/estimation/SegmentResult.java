package dev.dragwatch.estimation;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Segment;

/**
 * What is kept of a segment. The figures are means over its convergence window.
 *
 * @param cv as fractions
 * @param fuelDeviation a fraction; NaN when the estimate is not physical
 */
public record SegmentResult(
        Segment segment,
        boolean converged,
        Coefficients mean,
        Coefficients cv,
        double cl,
        double cd,
        double fuelDeviation) {}

package dev.dragwatch.performance.estimate;

import java.util.List;

/**
 * The errors that a subfleet's flights have shown.
 *
 * @param fuel the standard deviation of one flight's fuel
 * @param drag the same for the drag that it shows, given its other channels
 * @param airframe how many times the prior's the airframes' wandering is, as are {@code engines} and {@code passing}
 * @param widening the factor on every standard error, which is 1 unless a check fails
 */
public record LearntErrors(
        double fuel,
        double drag,
        double airframe,
        double engines,
        double passing,
        List<ModelCheck> checks,
        double widening) {}

package dev.dragwatch.performance.estimate;

/**
 * The errors that a subfleet's flights have shown.
 *
 * @param fuel the standard deviation of one flight's fuel
 * @param drag the same for the drag that it shows, given its other channels
 * @param airframe how many times the prior's the airframes' wandering is, as are {@code engines} and {@code passing}
 */
public record LearntErrors(double fuel, double drag, double airframe, double engines, double passing) {}

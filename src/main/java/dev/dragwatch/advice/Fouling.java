package dev.dragwatch.advice;

import dev.dragwatch.trend.Measure;

/**
 * How far a tail's fuel has crept up since its last wash, or since its first flights, and over how many days.
 *
 * @param overSisters whether {@code rise} leaves out the dirt that all the tails gather alike
 */
public record Fouling(Measure rise, double days, boolean overSisters) {}

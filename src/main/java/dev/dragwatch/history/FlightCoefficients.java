package dev.dragwatch.history;

import dev.dragwatch.aero.Coefficients;

/** An accepted flight's six coefficients: the mean over its converged segments. */
public record FlightCoefficients(String designator, Coefficients coefficients) {}

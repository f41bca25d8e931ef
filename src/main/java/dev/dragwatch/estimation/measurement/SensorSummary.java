package dev.dragwatch.estimation.measurement;

/**
 * What one flight says about its sensors. Each value is NaN where the flight cannot tell.
 *
 * @param longitudinalOffset the accelerometer's reading less the flight path's value, in m/s²
 * @param normalOffset likewise
 * @param vaneOffset the vanes' mean less the body's angle of attack; a local vane's varies with that angle
 * @param vaneSplit the left vane less the right
 * @param fuelMismatch metered fuel over the loss of recorded weight or tank contents, less one
 */
public record SensorSummary(
        double longitudinalOffset, double normalOffset, double vaneOffset, double vaneSplit, double fuelMismatch) {}

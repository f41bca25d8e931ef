package dev.dragwatch.cruise;

/**
 * A segment's observations, and how far its sensors were from the flight path. An offset is NaN for an unused sensor.
 *
 * @param vaneSplit the left vane less the right
 * @param gravity apparent, over the segment
 */
public record Calibration(
        Observations observations,
        double longitudinalOffset,
        double normalOffset,
        double vaneOffset,
        double vaneSplit,
        double gravity,
        Wind wind,
        boolean alphaFromPitch) {}

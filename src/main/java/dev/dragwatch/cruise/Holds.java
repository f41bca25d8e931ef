package dev.dragwatch.cruise;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;

/** Tells a flight's cruise from the slow, level flight far below it: a hold, or a step of the climb or the descent. */
final class Holds {
    // Lower by this much, and slower than this share of the cruise's Mach; or lower by more than any step climbs add up
    // to.
    private static final double LOWER = 2500 * Units.FOOT;
    private static final double SLOWER = 0.85;
    private static final double FAR_LOWER = 13_500 * Units.FOOT;

    private static final int STEP_S = 30;

    private Holds() {}

    /** Against the highest level flight between the segment's take-off and its landing, whether or not that was quiet. */
    static boolean isHold(Flight flight, Segment segment, CruiseLimits limits) {
        double[] altitude = flight.get(Signal.PRESSURE_ALTITUDE);
        double[] mach = flight.get(Signal.MACH);
        double level = segment.mean(altitude);
        double speed = segment.mean(mach);
        int length = limits.minSegmentS();
        for (int step : new int[] {-STEP_S, STEP_S}) {
            for (int i = segment.start();
                    i >= 0 && i + length < altitude.length && !(altitude[i] < limits.minAltitudeFt() * Units.FOOT / 2);
                    i += step) {
                if ((altitude[i] > level + FAR_LOWER || (altitude[i] > level + LOWER && speed < SLOWER * mach[i]))
                        && Math.abs(altitude[i + length] - altitude[i]) < limits.altitudeRangeFt() * Units.FOOT) {
                    return true;
                }
            }
        }
        return false;
    }
}

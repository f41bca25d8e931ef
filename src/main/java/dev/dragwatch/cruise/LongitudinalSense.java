package dev.dragwatch.cruise;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Tells a standard longitudinal accelerometer from one that points aft, has gravity removed, or is dead. */
final class LongitudinalSense {
    private static final int BLOCK_S = 30;
    private static final double SLOWEST_FLIGHT = 60;

    /** A recording of cruise alone varies less than this, and cannot tell. */
    private static final double LEAST_VARIATION = 0.01 * Units.G;

    private LongitudinalSense() {}

    /** False when, through climb and descent, the readings do not follow acceleration plus g sin θ. */
    static boolean isStandard(Flight flight) {
        if (!flight.has(Signal.LONGITUDINAL_ACCELERATION) || !flight.has(Signal.PITCH)) {
            return false;
        }
        double[] speed = flight.get(Signal.TRUE_AIRSPEED);
        SimpleRegression fit = new SimpleRegression();
        for (int start = 0; start + BLOCK_S < flight.seconds(); start += BLOCK_S) {
            Segment block = new Segment(start, start + BLOCK_S);
            double expected = (speed[block.end()] - speed[start]) / BLOCK_S
                    + Units.G * Math.sin(block.mean(flight, Signal.PITCH));
            double measured = block.mean(flight, Signal.LONGITUDINAL_ACCELERATION);
            if (Math.min(speed[start], speed[block.end()]) > SLOWEST_FLIGHT && !Double.isNaN(expected + measured)) {
                fit.addData(expected, measured);
            }
        }
        boolean telling = fit.getXSumSquares() > fit.getN() * LEAST_VARIATION * LEAST_VARIATION;
        return !telling || Math.abs(fit.getSlope() - 1) < 0.3 + 3 * fit.getSlopeStdErr();
    }
}

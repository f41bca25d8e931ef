package dev.dragwatch.cruise;

import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;

/** Compares the flow meters with the fall of the tanks' contents, or of weight where those are not recorded. */
public final class FuelBalance {
    /** Gauges move in steps of tens of kilograms, which a smaller burn does not average out. */
    private static final double LEAST_BURN = 100;

    private FuelBalance() {}

    /** The fuel that the meters counted over the whole recording. */
    public static double burnt(Flight flight) {
        double mean = flight.seconds() == 0 ? 0 : new Segment(0, flight.seconds()).mean(flight, Signal.FUEL_FLOW_TOTAL);
        // A gap in the clock has no altitude either, and burns nothing.
        int recorded = Math.max(
                SignalMath.count(flight.get(Signal.PRESSURE_ALTITUDE)),
                SignalMath.count(flight.get(Signal.FUEL_FLOW_TOTAL)));
        return Double.isNaN(mean) ? 0 : mean * recorded;
    }

    /**
     * Metered fuel over lost mass, less one; NaN when the flight is too short to tell. Only quiet seconds count, since
     * gauges move with attitude, and the line starts afresh after a landing or a gap.
     */
    public static double mismatch(Flight flight, QuietCruise cruise) {
        double[] flow = flight.get(Signal.FUEL_FLOW_TOTAL);
        double[] mass = flight.get(flight.has(Signal.FUEL_QUANTITY) ? Signal.FUEL_QUANTITY : Signal.GROSS_MASS);
        double[] altitude = flight.get(Signal.PRESSURE_ALTITUDE);
        double xx = 0;
        double xy = 0;
        long samples = 0;
        for (int i = 0; i < flow.length; i++) {
            double burnt = 0;
            int n = 0;
            double sumX = 0;
            double sumY = 0;
            for (;
                    i < flow.length && cruise.exclusions()[i] != Exclusion.LOW && !Double.isNaN(flow[i] + altitude[i]);
                    i++) {
                burnt += flow[i];
                if (cruise.exclusions()[i] == null && !Double.isNaN(mass[i])) {
                    n++;
                    sumX += burnt;
                    sumY += mass[i];
                    xx += burnt * burnt;
                    xy += burnt * mass[i];
                }
            }
            if (n > 0) {
                xx -= sumX * sumX / n;
                xy -= sumX * sumY / n;
                samples += n;
            }
        }
        // A steady burn of B has a variance of B² / 12.
        return 12 * xx > samples * LEAST_BURN * LEAST_BURN && xy < 0 ? -xx / xy - 1 : Double.NaN;
    }
}

package dev.dragwatch.phases;

import dev.dragwatch.aero.AircraftType;
import java.util.List;

/**
 * The engines at idle, in taxi or in descent. The air is the mean of the time at idle.
 *
 * @param correctedFlows by position; NaN for an engine that was not seen at idle
 * @param idleShare of the whole phase's fuel, the part that goes with the flow at idle. The rest goes with the flow in cruise
 * @param dragShare what 1 % of drag adds to the whole phase's fuel, in percent
 */
public record IdleSummary(
        Phase phase,
        int seconds,
        double pressureAltitude,
        double mach,
        double temperature,
        List<Double> correctedFlows,
        double idleShare,
        double dragShare)
        implements Measurement {

    /** A meter's noise and steps leave about this in a minute at idle. */
    private static final double ERROR = 0.003;

    private static final double ERROR_SECONDS = 60;

    public IdleSummary {
        correctedFlows = List.copyOf(correctedFlows);
    }

    @Override
    public double variance() {
        return ERROR * ERROR * ERROR_SECONDS / seconds;
    }

    @Override
    public IdleSummary heavierBy(double extraMass, AircraftType type) {
        return this;
    }
}

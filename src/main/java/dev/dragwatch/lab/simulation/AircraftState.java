package dev.dragwatch.lab.simulation;

import java.util.List;

/**
 * The truth about a simulated aircraft on one flight.
 *
 * @param drag the factor on the type's drag
 * @param engines the factor on each engine's fuel flow at a given thrust
 * @param massError the recorded weight's relative error
 * @param meterError the flow meters' relative error
 * @param pressureSlope the slope of the pressure surface along the route, which no recorder sees
 */
public record AircraftState(
        double drag,
        List<Double> engines,
        double massError,
        double meterError,
        double pressureSlope,
        double longitudinalOffset,
        double normalOffset,
        double leftVaneOffset,
        double rightVaneOffset) {}

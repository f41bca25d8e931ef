package dev.dragwatch.lab.simulation;

/**
 * The route and weather of one simulated flight.
 *
 * @param level the first cruise level's pressure altitude
 * @param isaDeviation the air's temperature above the standard atmosphere's
 * @param rough whether the cruise has turns, turbulence, a wind shift and perhaps a step climb
 */
public record FlightPlan(
        int seconds, double takeoffMass, double level, double mach, double isaDeviation, boolean rough) {}

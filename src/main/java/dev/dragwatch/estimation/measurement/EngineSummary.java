package dev.dragwatch.estimation.measurement;

/**
 * One engine in cruise, corrected to sea-level inlet conditions as {@link dev.dragwatch.aero.Air} does it. Values are
 * geometric means over segments, because fuel flow is close to a power of fan speed.
 *
 * @param correctedN1 a fraction; NaN when not recorded
 * @param epr NaN when not recorded
 * @param correctedEgt exhaust gas temperature; NaN when not recorded
 */
public record EngineSummary(double correctedFuelFlow, double correctedN1, double epr, double correctedEgt) {}

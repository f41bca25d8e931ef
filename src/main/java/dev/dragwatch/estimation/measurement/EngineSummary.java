package dev.dragwatch.estimation.measurement;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.recording.Signal;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One engine in cruise, corrected to sea-level inlet conditions as {@link dev.dragwatch.aero.Air} does it. Values are
 * geometric means over segments, because fuel flow is close to a power of fan speed.
 *
 * @param correctedN1 a fraction; NaN when not recorded
 * @param epr NaN when not recorded
 * @param correctedEgt exhaust gas temperature; NaN when not recorded
 * @param correctedPower a turboprop's torque times its propeller's speed, corrected as fuel flow is; NaN when not recorded
 */
public record EngineSummary(
        double correctedFuelFlow, double correctedN1, double epr, double correctedEgt, double correctedPower) {
    /** A turbofan. */
    public EngineSummary(double correctedFuelFlow, double correctedN1, double epr, double correctedEgt) {
        this(correctedFuelFlow, correctedN1, epr, correctedEgt, Double.NaN);
    }

    /** From one stretch of cruise. Engines count from 0, and a turboprop's core speed is no gauge of its power. */
    public static EngineSummary of(AircraftType type, int engine, Air air, ToDoubleFunction<Signal> mean) {
        ToDoubleFunction<List<Signal>> own = signals -> mean.applyAsDouble(signals.get(engine));
        boolean fan = !type.hasPropellers();
        return new EngineSummary(
                air.correctedFuelFlow(own.applyAsDouble(Signal.FUEL_FLOWS)),
                fan ? air.correctedFanSpeed(own.applyAsDouble(Signal.FAN_SPEEDS)) : Double.NaN,
                fan ? own.applyAsDouble(Signal.PRESSURE_RATIOS) : Double.NaN,
                air.correctedTemperature(own.applyAsDouble(Signal.EXHAUST_TEMPERATURES)),
                fan
                        ? Double.NaN
                        : air.correctedFuelFlow(
                                own.applyAsDouble(Signal.TORQUES) * own.applyAsDouble(Signal.PROPELLER_SPEEDS)));
    }
}

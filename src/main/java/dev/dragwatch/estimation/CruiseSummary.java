package dev.dragwatch.estimation;

import dev.dragwatch.aero.Air;
import java.util.List;

/**
 * An accepted flight, reduced to what verdicts need. Values are means over its converged segments.
 *
 * @param temperature static
 * @param cd the drag coefficient at the book's fuel consumption per unit of thrust
 * @param fuelFlow of all engines, as measured
 * @param fuelDeviation fuel flow over the book's at the same conditions, less one: 0.01 is 1 % more fuel
 * @param engines by position; empty when only the total fuel flow is recorded
 */
public record CruiseSummary(
        int seconds,
        double pressureAltitude,
        double mach,
        double temperature,
        double mass,
        double cl,
        double cd,
        double fuelFlow,
        double fuelDeviation,
        List<EngineSummary> engines,
        SensorSummary sensors,
        Witnesses witnesses) {
    public CruiseSummary {
        engines = List.copyOf(engines);
    }

    public Air air() {
        return Air.at(pressureAltitude, temperature, mach);
    }
}

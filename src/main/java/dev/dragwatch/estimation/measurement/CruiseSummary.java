package dev.dragwatch.estimation.measurement;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Gravity;
import dev.dragwatch.aero.Units;
import dev.dragwatch.phases.Measurement;
import dev.dragwatch.phases.Phase;
import java.util.List;

/**
 * An accepted flight, reduced to what verdicts need. Values are means over its converged segments, or a cruise report's.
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
        Witnesses witnesses,
        Origin origin)
        implements Measurement {

    /** Rising air and changes of wind leave about this in the shortest cruise that counts. */
    private static final double ERROR = 0.003;

    private static final double ERROR_SECONDS = 200;
    // The same in a report's moment, with its acceleration and without.
    private static final double REPORT_ERROR = 0.006;
    private static final double UNCORRECTED_ERROR = 0.015;

    public CruiseSummary {
        engines = List.copyOf(engines);
    }

    /** Of a recording. */
    public CruiseSummary(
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
        this(
                seconds,
                pressureAltitude,
                mach,
                temperature,
                mass,
                cl,
                cd,
                fuelFlow,
                fuelDeviation,
                engines,
                sensors,
                witnesses,
                Origin.RECORDING);
    }

    @Override
    public Phase phase() {
        return Phase.CRUISE;
    }

    @Override
    public double variance() {
        return switch (origin) {
            case RECORDING -> ERROR * ERROR * ERROR_SECONDS / seconds;
            case CRUISE_REPORT -> REPORT_ERROR * REPORT_ERROR;
            case UNCORRECTED_REPORT -> UNCORRECTED_ERROR * UNCORRECTED_ERROR;
        };
    }

    public Air air() {
        return Air.at(pressureAltitude, temperature, mach);
    }

    public double isaDeviation() {
        return temperature - Atmosphere.standardTemperature(pressureAltitude);
    }

    /** A result of release 1.0.0 has none of its own, so it gets a usual one. */
    public double apparentGravity() {
        return Double.isNaN(witnesses.gravity())
                ? Gravity.apparent(Math.PI / 4, pressureAltitude, air().trueAirspeed(), 0)
                : witnesses.gravity();
    }

    @Override
    public CruiseSummary heavierBy(double extraMass, AircraftType type) {
        double heavier = mass + extraMass;
        return new CruiseSummary(
                seconds,
                pressureAltitude,
                mach,
                temperature,
                heavier,
                cl * heavier / mass,
                cd,
                fuelFlow,
                steadyFuelFlow(type) / bookFuelFlow(heavier, type) - 1,
                engines,
                sensors,
                witnesses,
                origin);
    }

    public CruiseSummary with(Witnesses others) {
        return new CruiseSummary(
                seconds,
                pressureAltitude,
                mach,
                temperature,
                mass,
                cl,
                cd,
                fuelFlow,
                fuelDeviation,
                engines,
                sensors,
                others,
                origin);
    }

    /** What it would have burnt without its climbs and changes of speed. */
    public double steadyFuelFlow(AircraftType type) {
        return (1 + fuelDeviation) * bookFuelFlow(mass, type);
    }

    /** At the gravity that {@code fuelDeviation} was reckoned with. */
    private double bookFuelFlow(double atMass, AircraftType type) {
        return BookModel.of(type)
                .fuelFlow(air(), Double.isNaN(witnesses.gravity()) ? atMass : atMass * witnesses.gravity() / Units.G);
    }
}

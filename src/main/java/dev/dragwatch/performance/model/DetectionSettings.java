package dev.dragwatch.performance.model;

import dev.dragwatch.aero.Units;
import dev.dragwatch.input.Require;

/**
 * When a change is raised.
 *
 * @param falseAlarmsPerTailYear a bound, for all causes together
 * @param smallestChangePct of the aircraft's fuel, or of one engine's own
 * @param learningFlights accepted flights before a tail is judged and its factor measured
 * @param silentDays days without an accepted flight after which a tail's factor is no longer trusted
 * @param smallestMeterChangePct of metered fuel against the loss of weight, where metered fuel itself has not moved
 * @param smallestSisterExcessPct of fuel, for drag that was there from the first flight
 */
public record DetectionSettings(
        double falseAlarmsPerTailYear,
        double smallestChangePct,
        int learningFlights,
        int silentDays,
        double smallestAccelerometerChangeG,
        double smallestVaneChangeDeg,
        double smallestMeterChangePct,
        double smallestWeightChangePct,
        double smallestMachChange,
        double smallestTemperatureChangeK,
        double smallestPitchChangeDeg,
        double smallestSisterExcessPct) {
    public static final DetectionSettings DEFAULTS =
            new DetectionSettings(0.05, 1.0, 10, 30, 0.01, 1.0, 2.5, 1.5, 0.004, 2.0, 0.1, 2.25);

    /** Two sound flow meters can differ by this much. */
    private static final double SOUND_METERS_PCT = 1.5;

    /** So can two sound torque meters. */
    private static final double SOUND_TORQUE_METERS_PCT = 2;

    /** The normal accelerometer has a wider range than the longitudinal one, and is allowed this many times its error. */
    private static final double NORMAL_TOLERANCE = 3;

    public DetectionSettings {
        Require.between("false-alarms-per-tail-year", falseAlarmsPerTailYear, 0.0001, 10);
        Require.between("smallest-change-pct", smallestChangePct, 0.1, 20);
        Require.between("learning-flights", learningFlights, 4, 100);
        Require.between("silent-days", silentDays, 1, 3650);
        Require.between("smallest-accelerometer-change-g", smallestAccelerometerChangeG, 0.0005, 1);
        Require.between("smallest-vane-change-deg", smallestVaneChangeDeg, 0.05, 20);
        Require.between("smallest-meter-change-pct", smallestMeterChangePct, 0.5, 50);
        Require.between("smallest-weight-change-pct", smallestWeightChangePct, 0.2, 50);
        Require.between("smallest-mach-change", smallestMachChange, 0.0005, 0.1);
        Require.between("smallest-temperature-change-k", smallestTemperatureChangeK, 0.2, 50);
        Require.between("smallest-pitch-change-deg", smallestPitchChangeDeg, 0.02, 20);
        Require.between("smallest-sister-excess-pct", smallestSisterExcessPct, 0.5, 50);
    }

    /** The smallest change worth raising, in the fault's unit.  */
    public double smallest(FaultMode.Kind kind) {
        return switch (kind) {
            case FUEL, AIRFRAME, ENGINE, ENGINE_BALANCE -> StrictMath.log1p(smallestChangePct / 100);
            case FLOW_METER -> StrictMath.log1p(Math.max(SOUND_METERS_PCT, smallestChangePct) / 100);
            case TORQUE_METER -> StrictMath.log1p(Math.max(SOUND_TORQUE_METERS_PCT, smallestChangePct) / 100);
            case WEIGHT -> StrictMath.log1p(smallestWeightChangePct / 100);
            case AIRSPEED, STATIC_PRESSURE -> smallestMachChange;
            case TEMPERATURE -> smallestTemperatureChangeK;
            case PITCH -> smallestPitchChangeDeg * Units.DEGREE;
            case LONGITUDINAL_OFFSET -> smallestAccelerometerChangeG * Units.G;
            case NORMAL_OFFSET -> NORMAL_TOLERANCE * smallestAccelerometerChangeG * Units.G;
            case VANE_OFFSET, VANE_SPLIT -> smallestVaneChangeDeg * Units.DEGREE;
            case FUEL_MISMATCH -> StrictMath.log1p(smallestMeterChangePct / 100);
        };
    }
}

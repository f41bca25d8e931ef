package dev.dragwatch.trend.change;

import dev.dragwatch.input.Require;

/**
 * When a change is raised.
 *
 * @param falseAlarmsPerTailYear a bound, for all causes together
 * @param smallestChangePct of the aircraft's fuel, or of one engine's own
 * @param learningFlights accepted flights before a tail is judged and its factor measured
 * @param silentDays days without an accepted flight after which a tail's factor is no longer trusted
 * @param smallestMeterChangePct of metered fuel against the loss of weight; a smaller one is named in the engine's finding
 */
public record DetectionSettings(
        double falseAlarmsPerTailYear,
        double smallestChangePct,
        int learningFlights,
        int silentDays,
        double smallestAccelerometerChangeG,
        double smallestVaneChangeDeg,
        double smallestMeterChangePct) {
    public static final DetectionSettings DEFAULTS = new DetectionSettings(0.05, 1.0, 10, 30, 0.005, 0.5, 2.5);

    public DetectionSettings {
        Require.between("false-alarms-per-tail-year", falseAlarmsPerTailYear, 0.0001, 10);
        Require.between("smallest-change-pct", smallestChangePct, 0.1, 20);
        Require.between("learning-flights", learningFlights, 4, 100);
        Require.between("silent-days", silentDays, 1, 3650);
        Require.between("smallest-accelerometer-change-g", smallestAccelerometerChangeG, 0.0005, 1);
        Require.between("smallest-vane-change-deg", smallestVaneChangeDeg, 0.05, 20);
        Require.between("smallest-meter-change-pct", smallestMeterChangePct, 0.5, 50);
    }
}

package dev.dragwatch.performance.model;

import dev.dragwatch.estimation.measurement.EngineSummary;
import java.util.List;
import java.util.stream.Stream;

/** What tells how hard an engine works, apart from its fuel flow. */
public enum PowerGauge {
    NONE("", 0),
    N1("fan speed", 0.86),
    EPR("pressure ratio", 0.86),
    /** With the propeller's speed. */
    TORQUE("shaft power", 0.91);

    /** Corrected flow goes roughly with this power of a reading, and exhaust temperature with the first. The curves learn the rest. */
    static final double FLOW_EXPONENT = 2.8;
    /** Shaft power goes with about this power of a shaft's speed. A turboprop's reading is that root, so that it acts as a fan's speed does. */
    static final double POWER_EXPONENT = 3;

    /** In a reader's words. */
    public final String words;
    /** In the cruise of the engines that have it. */
    final double usualTheta;

    PowerGauge(String words, double usualTheta) {
        this.words = words;
        this.usualTheta = usualTheta;
    }

    /** The first that every one of a type's engines has. */
    public static PowerGauge of(List<EngineSummary> engines, int count) {
        return Stream.of(N1, EPR, TORQUE)
                .filter(gauge -> gauge.isIn(engines, count))
                .findFirst()
                .orElse(NONE);
    }

    public boolean isIn(List<EngineSummary> engines, int count) {
        return engines.size() == count
                && engines.stream().allMatch(engine -> engine.correctedFuelFlow() > 0 && reading(engine) > 0);
    }

    /** As a share of a usual reading in cruise. */
    double reading(EngineSummary engine) {
        return switch (this) {
            case NONE -> Double.NaN;
            case N1 -> engine.correctedN1() / 0.92;
            case EPR -> engine.epr() / 1.3;
            case TORQUE -> Math.cbrt(engine.correctedPower() / 1.2);
        };
    }

    /** What the logarithm of a reading gains, if the logarithms of the inlet's theta and delta were lower by these. */
    double gain(double theta, double delta) {
        return switch (this) {
            case NONE, EPR -> 0;
            case N1 -> theta / 2;
            case TORQUE -> (delta + theta / 2) / POWER_EXPONENT;
        };
    }

    /** The gauge whose curves it uses. No type has both a fan and a propeller. */
    PowerGauge curves() {
        return this == TORQUE ? N1 : this;
    }
}

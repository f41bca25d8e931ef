package dev.dragwatch.performance.model;

import dev.dragwatch.estimation.measurement.EngineSummary;
import java.util.List;

/** What tells how hard an engine works, apart from its fuel flow. */
public enum PowerGauge {
    NONE,
    N1,
    EPR;

    /** The first that every one of a type's engines has. */
    public static PowerGauge of(List<EngineSummary> engines, int count) {
        return N1.isIn(engines, count) ? N1 : EPR.isIn(engines, count) ? EPR : NONE;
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
        };
    }
}

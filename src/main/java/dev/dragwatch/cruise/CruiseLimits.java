package dev.dragwatch.cruise;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.input.Require;
import java.util.function.ToDoubleFunction;

/** What counts as quiet cruise. Each range is the most that a signal may span within any {@code windowS}. */
public record CruiseLimits(
        double minAltitudeFt,
        int windowS,
        double altitudeRangeFt,
        double machRange,
        double groundSpeedRangeKt,
        double n1RangePct,
        double maxRollDeg,
        double maxVerticalSdG,
        int minSegmentS,
        int maxSegmentS) {
    public static final CruiseLimits DEFAULTS = new CruiseLimits(15_000, 100, 150, 0.01, 8, 4, 3, 0.03, 200, 1000);

    /** They cruise lower, on shorter sectors, and gather speed for minutes at a set power. */
    private static final CruiseLimits TURBOPROP = new CruiseLimits(7000, 100, 150, 0.02, 12, 8, 3, 0.03, 150, 1000);

    public CruiseLimits {
        Require.between("min-altitude-ft", minAltitudeFt, 0, 60_000);
        Require.between("window-s", windowS, 10, 1000);
        Require.between("altitude-range-ft", altitudeRangeFt, 1, 5000);
        Require.between("mach-range", machRange, 0.0001, 0.5);
        Require.between("ground-speed-range-kt", groundSpeedRangeKt, 0.1, 200);
        Require.between("n1-range-pct", n1RangePct, 0.1, 100);
        Require.between("max-roll-deg", maxRollDeg, 0.1, 30);
        Require.between("max-vertical-sd-g", maxVerticalSdG, 0.001, 1);
        Require.between("min-segment-s", minSegmentS, Math.max(60, windowS), 10_000);
        Require.that(
                maxSegmentS >= 2 * minSegmentS,
                "max-segment-s must be at least twice min-segment-s, so that a longer stretch can be split");
    }

    /** For a type. A limit that has its default has the type's, since every job.yaml of the earlier releases has the jets' written out. */
    public CruiseLimits of(AircraftType type) {
        return !type.hasPropellers()
                ? this
                : new CruiseLimits(
                        own(CruiseLimits::minAltitudeFt),
                        windowS,
                        altitudeRangeFt,
                        own(CruiseLimits::machRange),
                        own(CruiseLimits::groundSpeedRangeKt),
                        own(CruiseLimits::n1RangePct),
                        maxRollDeg,
                        maxVerticalSdG,
                        Math.max(windowS, (int) own(CruiseLimits::minSegmentS)),
                        maxSegmentS);
    }

    private double own(ToDoubleFunction<CruiseLimits> limit) {
        return limit.applyAsDouble(limit.applyAsDouble(this) == limit.applyAsDouble(DEFAULTS) ? TURBOPROP : this);
    }
}

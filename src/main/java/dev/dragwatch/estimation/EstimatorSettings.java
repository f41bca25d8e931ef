package dev.dragwatch.estimation;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.input.Require;
import org.jspecify.annotations.Nullable;

/**
 * How the estimator is tuned, and when it counts as converged.
 *
 * @param timeConstantS of the operational gain
 * @param windowPct the last part of a segment, over which the result and its CV are taken
 */
public record EstimatorSettings(
        Preset preset,
        double timeConstantS,
        double windowPct,
        double liftCvPct,
        double dragCvPct,
        double thrustCvPct,
        Paper paper) {
    public static final EstimatorSettings DEFAULTS =
            new EstimatorSettings(Preset.OPERATIONAL, 20, 40, 1, 10, 10, new Paper(100, 0.01, false, null));

    /** The set-ups on offer. */
    public enum Preset {
        /** A start from the book, P0 scaled to each coefficient, and calibrated sensors. */
        OPERATIONAL,
        /** As published: a zero start, one value on P0's diagonal, finite differences, and no calibration. */
        PAPER
    }

    /**
     * The {@code paper} preset's tuning.
     *
     * @param t0KgNh the intercept of specific fuel consumption, which the paper never gives; the book's when null
     */
    public record Paper(
            double p0,
            double r,
            boolean printedSigns,
            @Nullable Double t0KgNh) {
        public Paper {
            Require.between("p0", p0, 1e-9, 1e9);
            Require.between("r", r, 1e-9, 1e9);
            if (t0KgNh != null) {
                Require.between("t0-kg-nh", t0KgNh, 0.001, 1);
            }
        }
    }

    public EstimatorSettings {
        Require.between("time-constant-s", timeConstantS, 2, 200);
        Require.between("window-pct", windowPct, 10, 90);
        Require.between("lift-cv-pct", liftCvPct, 0, 1000);
        Require.between("drag-cv-pct", dragCvPct, 0, 1000);
        Require.between("thrust-cv-pct", thrustCvPct, 0, 1000);
    }

    /** The convergence window within a segment of this length. */
    public Segment window(int seconds) {
        return new Segment((int) Math.round(seconds * (100 - windowPct) / 100), seconds);
    }

    /** The largest CV that each coefficient may have, as a fraction. */
    public Coefficients cvLimits() {
        return new Coefficients(
                liftCvPct / 100, liftCvPct / 100, liftCvPct / 100, dragCvPct / 100, dragCvPct / 100, thrustCvPct / 100);
    }
}

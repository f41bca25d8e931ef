package dev.dragwatch.estimation;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.ForceModel;
import dev.dragwatch.cruise.Calibration;
import dev.dragwatch.cruise.Segment;

/**
 * A segment's estimate with all its working, for inspection.
 *
 * @param window the convergence window, in seconds of the recording
 * @param air the mean over the window
 * @param state the mean over the window
 */
public record SegmentAnalysis(
        Calibration calibration,
        Tuning tuning,
        Trace trace,
        Convergence convergence,
        Segment window,
        Air air,
        ForceModel.State state,
        SegmentResult result) {}

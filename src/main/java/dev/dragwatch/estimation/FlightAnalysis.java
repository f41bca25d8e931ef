package dev.dragwatch.estimation;

import dev.dragwatch.cruise.QuietCruise;
import dev.dragwatch.phases.Timeline;
import java.util.List;

/** A flight's result with all its working, for inspection. */
public record FlightAnalysis(
        Timeline timeline, QuietCruise cruise, List<SegmentAnalysis> segments, FlightResult result) {}

package dev.dragwatch.monitor;

import dev.dragwatch.performance.estimate.NormalisedFlight;
import dev.dragwatch.performance.estimate.TailLevels;
import java.util.List;

/**
 * A tail at the end of a day on which it had accepted flights.
 *
 * @param flights accepted, ever
 * @param today in order of time
 */
public record JudgedTail(String tail, int flights, TailLevels levels, List<NormalisedFlight> today) {}

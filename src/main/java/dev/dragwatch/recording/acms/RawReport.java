package dev.dragwatch.recording.acms;

import dev.dragwatch.recording.Signals;
import dev.dragwatch.recording.mapping.ChannelUse;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One report as it was written, before any check by physics.
 *
 * @param line of its file
 * @param time null where it is not readable, which is then among the signals' problems
 * @param signals of one second
 * @param leftOut as in {@link CruiseReport}
 */
public record RawReport(
        long line,
        @Nullable String tail,
        @Nullable Instant time,
        Signals signals,
        List<ChannelUse> channels,
        String leg,
        List<String> serials,
        String leftOut) {}

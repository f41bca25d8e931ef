package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.Signal;
import org.jspecify.annotations.Nullable;

/**
 * A channel of the file and what became of it, for the engineer who sets up a recorder.
 *
 * @param signal what the map takes it for, or null when the map does not use it
 * @param unit the unit it was read in, blank when unknown
 * @param rateHz NaN when unknown
 * @param validFraction the share of its samples that was kept, NaN when it was not read
 * @param remark why it was dropped or doubted, or blank
 */
public record ChannelUse(
        String name, @Nullable Signal signal, String unit, double rateHz, double validFraction, String remark) {}

package dev.dragwatch.recording.time;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How samples are timed where their channel states no rate.
 *
 * @param columns the names to look for, before the usual ones
 * @param clock for a time in three columns: the names of its hour, its minute and its second
 * @param unit of a numeric time, or null for the file's label, and failing that seconds
 * @param rowsPerSecond for a table without a time column
 */
public record Timing(
        List<String> columns,
        List<List<String>> clock,
        @Nullable String unit,
        @Nullable Double rowsPerSecond) {}

package dev.dragwatch.performance.estimate;

import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.ChangeCause;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A change in fuel that is no single tail's.
 *
 * @param route null for the whole fleet
 * @param decided false where the flights could not tell its cause from another
 */
public record SharedChange(
        @Nullable RouteEnds route, LocalDate onset, ChangeCause cause, boolean decided, Measure size) {}

package dev.dragwatch.performance.estimate;

import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.FaultMode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A change in fuel that is no single tail's.
 *
 * @param route null for the whole fleet
 * @param ended the day from which the flights show under half of it
 * @param likeness the fault that it would be in one tail: weight, drag or the engines
 * @param decided false where the flights could not tell its cause from another
 */
public record SharedChange(
        @Nullable RouteEnds route,
        LocalDate onset,
        @Nullable LocalDate ended,
        FaultMode.Kind likeness,
        boolean drift,
        boolean decided,
        Measure size) {}

package dev.dragwatch.performance;

import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.performance.filter.Tape;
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
        @Nullable RouteEnds route, LocalDate onset, ChangeCause cause, boolean decided, Measure size) {

    static final SharedChange BLANK =
            new SharedChange(null, LocalDate.EPOCH, ChangeCause.FLEET_WEIGHT, false, Measure.ZERO);

    SharedChange record(Tape tape) {
        return new SharedChange(
                tape.optional(route, Routes.NOWHERE, ends -> Routes.record(tape, ends)),
                tape.date(onset),
                tape.constant(cause),
                tape.flag(decided),
                size.record(tape));
    }
}

package dev.dragwatch.performance.estimate;

import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.Tape;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a known item was measured to cost.
 *
 * @param item without its last day
 * @param faultId the fault that holds what it costs beyond the book, or what has stayed since it ended
 * @param measured in the logarithm of fuel; null until flights with and without it have told
 * @param ended the first day without it
 */
public record ItemPenalty(
        KnownItem item,
        int faultId,
        @Nullable Measure measured,
        @Nullable LocalDate ended) {
    public static final ItemPenalty BLANK =
            new ItemPenalty(new KnownItem("", LocalDate.EPOCH, null, "", 0, false), 0, null, null);

    public ItemPenalty record(Tape tape) {
        return new ItemPenalty(
                new KnownItem(
                        tape.text(item.tail()),
                        tape.date(item.from()),
                        null,
                        tape.text(item.item()),
                        tape.number(item.bookPct()),
                        tape.flag(item.planned())),
                tape.count(faultId),
                tape.optional(measured, Measure.ZERO, size -> size.record(tape)),
                tape.optional(ended, LocalDate.EPOCH, tape::date));
    }
}

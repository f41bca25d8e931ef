package dev.dragwatch.performance.estimate;

import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Measure;
import java.time.LocalDate;
import java.util.List;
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

    /** What flight planning adds itself for those that last, as far as the flights show it, in percent. */
    public static double plannedPct(List<ItemPenalty> penalties) {
        return penalties.stream()
                .filter(each -> each.ended == null && each.item.planned())
                .mapToDouble(each -> each.measured == null
                        ? each.item.bookPct()
                        : Math.max(0, Math.min(each.item.bookPct(), Estimate.percent(each.measured.value()))))
                .sum();
    }

    /** Whether it is listed as lasting, and clearly costs under half of its book penalty. */
    public boolean seemsGone() {
        return ended == null && measured != null && Estimate.of(measured).highPct() < item.bookPct() / 2;
    }

    public ItemPenalty record(Codec codec) {
        return new ItemPenalty(
                new KnownItem(
                        codec.text(item.tail()),
                        codec.date(item.from()),
                        null,
                        codec.text(item.item()),
                        codec.number(item.bookPct()),
                        codec.flag(item.planned())),
                codec.count(faultId),
                codec.optional(measured, Measure.ZERO, size -> size.record(codec)),
                codec.optional(ended, LocalDate.EPOCH, codec::date));
    }
}

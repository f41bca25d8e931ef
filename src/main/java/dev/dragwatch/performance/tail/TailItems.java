package dev.dragwatch.performance.tail;

import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.performance.estimate.ItemPenalty;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.FaultMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tail's known items. Each is a fault that is expected: drag jumps by about the book's penalty on its first day, and by
 * about as much back after its last. Only what the flights show beyond that can be raised.
 */
final class TailItems {
    // The standard deviation of a true penalty is the first, plus the second times the book's.
    private static final double LEAST_DEVIATION = 0.005;
    private static final double DEVIATION_PER_BOOK = 0.5;
    /** A penalty counts as measured once its error is under this share of the prior's. */
    private static final double MEASURED = 0.6;

    private static final int KEPT_DAYS = 120;

    private final TailLeaf states;
    private final TailFaults faults;
    private final List<ItemPenalty> items = new ArrayList<>();

    TailItems(TailLeaf states, TailFaults faults) {
        this.states = states;
        this.faults = faults;
    }

    /** Begins and ends items, so that these are the ones that last. It is called before the day's flights. */
    void carry(LocalDate date, List<KnownItem> lasting, FaultMode drag, int flights) {
        items.removeIf(
                each -> each.ended() != null && each.ended().plusDays(KEPT_DAYS).isBefore(date));
        items.replaceAll(
                each -> each.ended() != null || lasting.contains(each.item()) ? each : end(each, date, flights));
        for (KnownItem item : lasting) {
            if (items.stream().noneMatch(each -> each.item().equals(item))) {
                FaultShare fault = faults.open(FaultShare.idOf(item.toString()), drag, date.toEpochDay(), flights);
                fault.beginItem(StrictMath.log1p(item.bookPct() / 100), flights);
                states.group.disturb(faults.direction(fault), fault.book(), Math.pow(deviation(fault), 2));
                items.add(new ItemPenalty(item, fault.id(), null, null));
            }
        }
    }

    /** Those that last or ended lately, oldest first. */
    List<ItemPenalty> penalties() {
        return items.stream()
                .map(each -> each.ended() == null ? measured(each, null) : each)
                .toList();
    }

    void record(Codec codec) {
        codec.list(items, () -> ItemPenalty.BLANK, each -> each.record(codec));
    }

    /** What it cost beyond the book may be other damage, so that is not expected to go. */
    private ItemPenalty end(ItemPenalty item, LocalDate date, int flights) {
        ItemPenalty ended = measured(item, date);
        FaultShare fault = share(item);
        double size = faults.size(fault).value();
        states.group.disturb(faults.direction(fault), -Math.min(size, fault.book()), size * size);
        fault.endItem(date.toEpochDay(), flights);
        return ended;
    }

    private ItemPenalty measured(ItemPenalty item, @Nullable LocalDate ended) {
        FaultShare fault = share(item);
        Measure size = faults.size(fault);
        return new ItemPenalty(
                item.item(), item.faultId(), size.error() < MEASURED * deviation(fault) ? size : null, ended);
    }

    private FaultShare share(ItemPenalty item) {
        return faults.find(item.faultId()).orElseThrow();
    }

    private static double deviation(FaultShare item) {
        return LEAST_DEVIATION + DEVIATION_PER_BOOK * item.book();
    }
}

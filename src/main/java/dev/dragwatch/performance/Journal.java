package dev.dragwatch.performance;

import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.shared.AcceptedJump;
import dev.dragwatch.performance.tail.Sisters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** All that has been decided about a subfleet, by the day on which the filter takes it in. With the flights and the work, it gives the filter's state. */
final class Journal {
    /** A planner found no fault. */
    record Dismissal(String tail, int faultId) {}

    private record Dated<T>(long day, T entry) {}

    private final NavigableMap<Long, List<AcceptedJump>> jumps = new TreeMap<>();
    private final NavigableMap<Long, List<Sisters.Excess>> excesses = new TreeMap<>();
    private final NavigableMap<Long, List<Dismissal>> dismissals = new TreeMap<>();

    void add(AcceptedJump jump) {
        on(jumps, jump.day()).add(jump);
    }

    void add(long day, Sisters.Excess excess) {
        on(excesses, day).add(excess);
    }

    /** Tails are judged side by side, so the order in which these come means nothing. */
    synchronized void add(long day, Dismissal dismissal) {
        on(dismissals, day).add(dismissal);
        on(dismissals, day).sort(Comparator.comparing(Dismissal::tail).thenComparingInt(Dismissal::faultId));
    }

    /** Those that come before the day's flights, or else those that come after them. */
    List<AcceptedJump> jumps(long day, boolean atOnset) {
        return jumps.getOrDefault(day, List.of()).stream()
                .filter(jump -> jump.atOnset() == atOnset)
                .toList();
    }

    List<Sisters.Excess> excesses(long day) {
        return excesses.getOrDefault(day, List.of());
    }

    List<Dismissal> dismissals(long day) {
        return dismissals.getOrDefault(day, List.of());
    }

    /** Whether the filter's state at the end of a day still stands as it did then: no jump that was accepted later began by that day. */
    boolean stillStands(long day) {
        return jumps.headMap(day, true).values().stream()
                .flatMap(List::stream)
                .noneMatch(jump -> jump.acceptedOn() > day);
    }

    void record(Codec codec) {
        record(codec, jumps, AcceptedJump.BLANK, jump -> jump.record(codec));
        record(codec, excesses, Sisters.Excess.BLANK, excess -> excess.record(codec));
        record(
                codec,
                dismissals,
                new Dismissal("", 0),
                each -> new Dismissal(codec.text(each.tail()), codec.count(each.faultId())));
    }

    private static <T> void record(Codec codec, NavigableMap<Long, List<T>> byDay, T blank, UnaryOperator<T> each) {
        List<Dated<T>> all = new ArrayList<>();
        byDay.forEach((day, entries) -> entries.forEach(entry -> all.add(new Dated<>(day, entry))));
        codec.list(
                all,
                () -> new Dated<>(0, blank),
                dated -> new Dated<>(codec.whole(dated.day()), each.apply(dated.entry())));
        if (codec.isReading()) {
            all.forEach(dated -> on(byDay, dated.day()).add(dated.entry()));
        }
    }

    private static <T> List<T> on(NavigableMap<Long, List<T>> byDay, long day) {
        return byDay.computeIfAbsent(day, unused -> new ArrayList<>());
    }
}

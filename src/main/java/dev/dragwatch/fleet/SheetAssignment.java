package dev.dragwatch.fleet;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives one tail's load sheets to its flights, as one assignment in which both keep their order in time. The nearest sheet
 * is often the wrong one: on a late day, it is the next leg's.
 */
public final class SheetAssignment {

    private static final long MINUTE_MS = 60_000;

    /** A recording begins at engine start or at take-off, and a sheet may have the scheduled time. */
    private static final long NEAR_MINUTES = 120;

    /** What a pair is worth, less its delay in minutes. Two pairs that are both two hours apart lose to one on time. */
    private static final double PAIR_MINUTES = 200;

    /** Flights are often late and seldom early, so a minute early counts as this many late. */
    private static final double EARLY = 4;

    /** A flight and its sheet, the pairs before them, and the worth of them all. */
    private record Chain(
            long start,
            long departure,
            double worth,
            @Nullable Chain before) {}

    private SheetAssignment() {}

    /** The sheet's departure for each flight's start that gets one. Times are in milliseconds. */
    public static Map<Long, Long> of(SortedSet<Long> starts, NavigableSet<Long> departures) {
        // The best chain that ends at each departure, where that beats all that end earlier.
        TreeMap<Long, Chain> best = new TreeMap<>();
        long near = NEAR_MINUTES * MINUTE_MS;
        for (long start : starts) {
            // The latest first, so that no chain has this flight twice.
            for (long departure :
                    departures.subSet(start - near, true, start + near, true).descendingSet()) {
                Chain before = value(best.lowerEntry(departure));
                Chain chain = new Chain(
                        start, departure, worth(before) + worth((double) (start - departure) / MINUTE_MS), before);
                if (chain.worth() > worth(value(best.floorEntry(departure)))) {
                    best.tailMap(departure).values().removeIf(later -> later.worth() <= chain.worth());
                    best.put(departure, chain);
                }
            }
        }
        Map<Long, Long> assigned = new HashMap<>();
        for (Chain chain = value(best.lastEntry()); chain != null; chain = chain.before()) {
            assigned.put(chain.start(), chain.departure());
        }
        return assigned;
    }

    /** Always above zero, since any sheet within reach is better than none. */
    private static double worth(double lateMinutes) {
        return lateMinutes >= 0
                ? PAIR_MINUTES - lateMinutes
                : Math.max(PAIR_MINUTES + EARLY * lateMinutes, 2 + lateMinutes / NEAR_MINUTES);
    }

    private static double worth(@Nullable Chain chain) {
        return chain == null ? 0 : chain.worth();
    }

    private static @Nullable Chain value(Map.@Nullable Entry<Long, Chain> entry) {
        return entry == null ? null : entry.getValue();
    }
}

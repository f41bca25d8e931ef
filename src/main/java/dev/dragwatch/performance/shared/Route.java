package dev.dragwatch.performance.shared;

import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.model.StateLayout;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The flights between two stations, either way. It is a branch of the filter. */
public final class Route {
    private static final int FORGOTTEN_DAYS = 400;

    /** A route, and 1 or −1 for the way along it. */
    public record Leg(Route route, int direction) {}

    public final long id;
    public final RouteEnds ends;
    public final StateGroup states;
    public final SharedJumps jumps;

    /** The last day on which each tail flew it, by the tail's key. */
    private final SortedMap<String, Long> visits = new TreeMap<>();

    Route(long id, RouteEnds ends, StateGroup states, StateLayout layout) {
        this.id = id;
        this.ends = ends;
        this.states = states;
        jumps = new SharedJumps(layout);
    }

    public void flownBy(String tail, long day) {
        visits.put(tail, day);
    }

    public List<String> tailsSince(long day) {
        return visits.entrySet().stream()
                .filter(visit -> visit.getValue() >= day)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Forgets the visits that are too old to matter, and says whether none is left. */
    boolean forget(long day) {
        visits.values().removeIf(last -> day - last > FORGOTTEN_DAYS);
        return visits.isEmpty();
    }

    void record(Codec codec) {
        states.record(codec);
        jumps.record(codec);
        codec.entries(visits, () -> 0L, codec::whole);
    }
}

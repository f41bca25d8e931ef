package dev.dragwatch.performance.shared;

import dev.dragwatch.aero.Gravity;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.cruise.RouteEnds.Position;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.model.StateLayout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The routes that a type flies, known only by where its recordings begin and end.  */
public final class Routes {

    /** Wide enough for a recording that begins in the climb. Airports nearer than this share their passengers anyway. */
    private static final double SAME_STATION_M = 120_000;

    private final TreeFilter filter;
    private final StateLayout layout;
    private final List<Position> stations = new ArrayList<>();
    private final SortedMap<Long, Route> routes = new TreeMap<>();

    Routes(TreeFilter filter, StateLayout layout) {
        this.filter = filter;
        this.layout = layout;
    }

    public Collection<Route> all() {
        return routes.values();
    }

    public @Nullable Route find(long id) {
        return routes.get(id);
    }

    public Route.Leg leg(RouteEnds ends) {
        int from = station(ends.first());
        int to = station(ends.last());
        return new Route.Leg(
                route((long) Math.min(from, to) << Integer.SIZE | Math.max(from, to)), from <= to ? 1 : -1);
    }

    /** Forgets the visits that are too old to matter, and gives the routes that are left with none. */
    public List<Route> forget(long day) {
        List<Route> forgotten =
                routes.values().stream().filter(route -> route.forget(day)).toList();
        forgotten.forEach(route -> routes.remove(route.id));
        return forgotten;
    }

    void record(Codec codec) {
        codec.list(stations, () -> new Position(0, 0), station -> record(codec, station));
        codec.list(new ArrayList<>(routes.keySet()), () -> 0L, written -> {
            Route route = route(codec.whole(written));
            route.record(codec);
            return route.id;
        });
    }

    private static Position record(Codec codec, Position position) {
        return new Position(codec.number(position.latitude()), codec.number(position.longitude()));
    }

    private Route route(long id) {
        return routes.computeIfAbsent(
                id,
                unused -> new Route(
                        id,
                        new RouteEnds(stations.get((int) (id >> Integer.SIZE)), stations.get((int) id)),
                        filter.newBranch(layout.variances()),
                        layout));
    }

    private int station(Position position) {
        int nearest = stations.size();
        double least = SAME_STATION_M;
        for (int i = 0; i < stations.size(); i++) {
            Position station = stations.get(i);
            if (Math.abs(station.latitude() - position.latitude()) * Gravity.EARTH_RADIUS < least
                    && station.distance(position) < least) {
                nearest = i;
                least = station.distance(position);
            }
        }
        if (nearest == stations.size()) {
            stations.add(position);
        }
        return nearest;
    }
}

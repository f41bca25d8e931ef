package dev.dragwatch.trend;

import dev.dragwatch.aero.Gravity;
import dev.dragwatch.cruise.RouteEnds;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** The routes that a type flies, known only by where its recordings begin and end. */
public final class Routes implements Serializable {
    /** Wide enough for a recording that begins in the climb. Airports nearer than this share their passengers anyway. */
    private static final double SAME_STATION_M = 120_000;

    private static final int FORGOTTEN_DAYS = 400;
    private static final int VISITS_KEPT = 150;

    private final int channels;
    private final ArrayList<RouteEnds.Position> stations = new ArrayList<>();
    private final TreeMap<Long, Route> routes = new TreeMap<>();

    /**
     * One tail's flights on a route on one day.
     *
     * @param tail tells the tails apart
     * @param fuel how far they were from the tail's usual fuel, and from the route's
     */
    public record Visit(long day, int tail, int flights, double fuel) implements Serializable {}

    /** The flights between two stations, either way, since the route last changed. */
    public static final class Route implements Serializable {
        public final RouteEnds.Position one;
        public final RouteEnds.Position other;
        final ArrayList<Visit> visits = new ArrayList<>();
        private Leg[] legs;
        private long since = Long.MIN_VALUE;
        private long lastDay;

        private Route(RouteEnds.Position one, RouteEnds.Position other, int channels) {
            this.one = one;
            this.other = other;
            legs = newLegs(channels);
        }

        /** The latest since the route last changed, oldest first. */
        public List<Visit> visits() {
            return visits;
        }

        /** Both directions. */
        public List<Leg> legs() {
            return List.of(legs);
        }

        void visit(Visit visit) {
            if (visit.day() >= since) {
                visits.add(visit);
                visits.subList(0, Math.max(0, visits.size() - VISITS_KEPT)).clear();
            }
        }

        /** Gives the route new levels from a day on, and moves those flights to them. */
        void restart(long day, List<TailHistory> tails) {
            since = day;
            legs = newLegs(legs[0].level.length);
            for (TailHistory tail : tails) {
                for (Sample sample : tail.samples()) {
                    if (sample.leg != null && sample.leg.route == this && sample.day() >= day) {
                        sample.leg = legs[sample.leg.direction];
                    }
                }
            }
        }

        private Leg[] newLegs(int channels) {
            return new Leg[] {new Leg(this, 0, since, channels), new Leg(this, 1, since, channels)};
        }
    }

    /** One direction of a route, and what its flights share. */
    public static final class Leg implements Serializable {
        final Route route;
        final int direction;
        final long since;
        final float[] level;

        /** The share of a route's usual error that is still unknown. */
        double unknown = 1;

        private Leg(Route route, int direction, long since, int channels) {
            this.route = route;
            this.direction = direction;
            this.since = since;
            level = new float[channels];
        }

        public double level(int channel) {
            return level[channel];
        }

        public double unknown() {
            return unknown;
        }
    }

    Routes(int channels) {
        this.channels = channels;
    }

    /** Those flown on a day. */
    public List<Route> flown(long day) {
        return routes.values().stream().filter(route -> route.lastDay == day).toList();
    }

    Leg leg(RouteEnds ends, long day) {
        int from = station(ends.first());
        int to = station(ends.last());
        int low = Math.min(from, to);
        int high = Math.max(from, to);
        Route route = routes.computeIfAbsent(
                (long) low << Integer.SIZE | high,
                unused -> new Route(stations.get(low), stations.get(high), channels));
        route.lastDay = day;
        return route.legs[from == low ? 0 : 1];
    }

    /** Clears the visits, which are about to be measured again, and forgets the routes that are no longer flown. */
    void reset(long day) {
        routes.values().removeIf(route -> day - route.lastDay > FORGOTTEN_DAYS);
        routes.values().forEach(route -> route.visits.clear());
    }

    private int station(RouteEnds.Position position) {
        int nearest = stations.size();
        double least = SAME_STATION_M;
        for (int i = 0; i < stations.size(); i++) {
            RouteEnds.Position station = stations.get(i);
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

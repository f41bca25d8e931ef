package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.lab.simulation.World.Size;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The bases and their stations: which route a tail is on, and what it shares there with its sisters. */
record Network(Scenario scenario) {
    private static final int SHORTEST_POSTING_DAYS = 30;
    private static final int LONGEST_POSTING_DAYS = 90;

    /** The streams of a base's stations are this far from the next base's. */
    private static final int STATIONS_OF_A_BASE = 2000;

    /**
     * What a flight has from its route and its day. Errors are in the units of their {@link Size}.
     *
     * @param load the route's usual share of the greatest take-off mass; NaN, and {@code ends} null, with no routes
     */
    record Shared(
            @Nullable RouteEnds ends,
            double load,
            double unlistedWeight,
            double centreOfGravity,
            double fuel,
            double isaDeviation,
            boolean low) {}

    Shared shared(int tail, int day, int leg) {
        World world = scenario.world();
        double air = world.draw(Size.AIR_DAY_K, scenario.stream(0, day * 100L))
                - world.get(Size.SEASON_K) * Math.cos(2 * Math.PI * (day - 15) / 365);
        int stations = (int) world.get(Size.STATIONS);
        boolean outbound = ((day - 1) * scenario.flightsPerDay() + leg) % 2 == 0;
        double supplier = outbound ? world.supplierEffect(day) : 0;
        if (stations < 1) {
            return new Shared(null, Double.NaN, world.holidayWeight(day), 0, supplier, air, false);
        }
        int bases = (int) Math.max(1, world.get(Size.BASES));
        int base = base(tail, day, bases);
        RouteEnds.Position hub = new RouteEnds.Position(48 * Units.DEGREE, (9 + 360.0 * base / bases) * Units.DEGREE);
        int number = 1 + station(tail, day, stations);
        int station = number + STATIONS_OF_A_BASE * base;
        SplittableRandom route = scenario.stream(-station, 0);
        double bearing = 2 * Math.PI * (number + 0.5 * route.nextDouble()) / stations;
        double reach = route.nextDouble(0.12, 0.3);
        RouteEnds.Position far = new RouteEnds.Position(
                hub.latitude() + reach * Math.cos(bearing),
                hub.longitude() + reach * Math.sin(bearing) / Math.cos(hub.latitude()));
        double outward = world.draw(Size.WEIGHT_DIRECTION_PCT, route);
        double homeward = world.draw(Size.WEIGHT_DIRECTION_PCT, route);
        double changed = station == 1 && day >= world.get(Size.ROUTE_CHANGE_DAY) ? world.get(Size.ROUTE_CHANGE_PCT) : 0;
        return new Shared(
                outbound ? new RouteEnds(hub, far) : new RouteEnds(far, hub),
                route.nextDouble(0.78, 0.86),
                world.draw(Size.WEIGHT_ROUTE_PCT, route)
                        + (outbound ? outward : homeward)
                        + world.holidayWeight(day)
                        + changed,
                world.draw(Size.CG_ROUTE_PCT, route),
                world.draw(Size.FUEL_STATION_PCT, scenario.stream(outbound ? -STATIONS_OF_A_BASE * base : -station, 1))
                        + supplier,
                air
                        + world.draw(Size.AIR_ROUTE_K, scenario.stream(-station, day * 100L))
                        + (bases == 1 ? 0 : world.get(Size.CLIMATE_K) * (base / (bases - 1.0) - 0.5)),
                route.nextDouble(100) < world.get(Size.LOW_ROUTES_PCT));
    }

    private int base(int tail, int day, int bases) {
        SplittableRandom rota = scenario.stream(tail, 3);
        int base = tail % bases;
        for (int until = rota.nextInt(1, LONGEST_POSTING_DAYS);
                until < day;
                until += rota.nextInt(SHORTEST_POSTING_DAYS, LONGEST_POSTING_DAYS + 1)) {
            base = rota.nextInt(bases);
        }
        return base;
    }

    private int station(int tail, int day, int stations) {
        SplittableRandom rota = scenario.stream(tail, 2);
        int shortest = (int) Math.max(1, scenario.world().get(Size.SHORTEST_STAY_DAYS));
        int longest = (int) Math.max(shortest, scenario.world().get(Size.LONGEST_STAY_DAYS));
        int station = 0;
        for (int until = 0; until < day; until += rota.nextInt(shortest, longest + 1)) {
            station = rota.nextInt(stations);
        }
        return station;
    }
}

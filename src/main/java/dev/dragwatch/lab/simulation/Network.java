package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.lab.simulation.World.Size;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A hub and its stations: which route a tail is on, and what it shares there with its sisters. */
record Network(Scenario scenario) {
    private static final RouteEnds.Position HUB = new RouteEnds.Position(48 * Units.DEGREE, 9 * Units.DEGREE);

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
            double isaDeviation) {}

    Shared shared(int tail, int day, int leg) {
        World world = scenario.world();
        double air = world.draw(Size.AIR_DAY_K, scenario.stream(0, day * 100L));
        int stations = (int) world.get(Size.STATIONS);
        boolean outbound = ((day - 1) * scenario.flightsPerDay() + leg) % 2 == 0;
        double supplier = outbound ? world.supplierEffect(day) : 0;
        if (stations < 1) {
            return new Shared(null, Double.NaN, world.holidayWeight(day), 0, supplier, air);
        }
        int station = 1 + station(tail, day, stations);
        SplittableRandom route = scenario.stream(-station, 0);
        double bearing = 2 * Math.PI * (station + 0.5 * route.nextDouble()) / stations;
        double reach = route.nextDouble(0.12, 0.3);
        RouteEnds.Position far = new RouteEnds.Position(
                HUB.latitude() + reach * Math.cos(bearing),
                HUB.longitude() + reach * Math.sin(bearing) / Math.cos(HUB.latitude()));
        double outward = world.draw(Size.WEIGHT_DIRECTION_PCT, route);
        double homeward = world.draw(Size.WEIGHT_DIRECTION_PCT, route);
        double changed = station == 1 && day >= world.get(Size.ROUTE_CHANGE_DAY) ? world.get(Size.ROUTE_CHANGE_PCT) : 0;
        return new Shared(
                outbound ? new RouteEnds(HUB, far) : new RouteEnds(far, HUB),
                route.nextDouble(0.78, 0.86),
                world.draw(Size.WEIGHT_ROUTE_PCT, route)
                        + (outbound ? outward : homeward)
                        + world.holidayWeight(day)
                        + changed,
                world.draw(Size.CG_ROUTE_PCT, route),
                world.draw(Size.FUEL_STATION_PCT, scenario.stream(outbound ? 0 : -station, 1)) + supplier,
                air + world.draw(Size.AIR_ROUTE_K, scenario.stream(-station, day * 100L)));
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

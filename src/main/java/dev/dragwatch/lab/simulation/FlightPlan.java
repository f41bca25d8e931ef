package dev.dragwatch.lab.simulation;

import dev.dragwatch.cruise.RouteEnds;
import org.jspecify.annotations.Nullable;

/**
 * The route and weather of one simulated flight.
 *
 * @param level the first cruise level's pressure altitude
 * @param isaDeviation the air's temperature above the standard atmosphere's
 * @param rough whether the cruise has turns, turbulence, a wind shift and perhaps a step climb
 * @param route null for a flight that starts anywhere and heads any way
 * @param wind null for one that no other flight shares
 * @param whole whether it is recorded from gate to gate
 */
public record FlightPlan(
        int seconds,
        double takeoffMass,
        double level,
        double mach,
        double isaDeviation,
        boolean rough,
        @Nullable RouteEnds route,
        @Nullable Weather wind,
        boolean whole) {
    /** The wind at cruise level, by where it blows to. */
    record Weather(double north, double east) {}

    /** With a wind of its own. */
    public FlightPlan(
            int seconds,
            double takeoffMass,
            double level,
            double mach,
            double isaDeviation,
            boolean rough,
            @Nullable RouteEnds route) {
        this(seconds, takeoffMass, level, mach, isaDeviation, rough, route, null, false);
    }

    /** The course from the route's first position to its last; north without a route. */
    double bearing() {
        return route == null
                ? 0
                : Math.atan2(
                        (route.last().longitude() - route.first().longitude())
                                * Math.cos(route.first().latitude()),
                        route.last().latitude() - route.first().latitude());
    }
}

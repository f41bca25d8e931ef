package dev.dragwatch.estimation.measurement;

import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.cruise.Wind;
import org.jspecify.annotations.Nullable;

/**
 * What else a flight says about why it burnt what it did. Each value is NaN where it is not recorded.
 *
 * @param gravity apparent gravity in cruise; NaN in a result of release 1.0.0, whose book had standard gravity
 * @param angleOfAttack pitch less the flight path's angle, which rises with the weight that the wing really lifts
 * @param wind unknown in a result from before release 1.3.0
 */
public record Witnesses(
        double gravity,
        double angleOfAttack,
        double stabiliser,
        double aileron,
        double rudder,
        Wind wind,
        @Nullable RouteEnds route) {
    public static final Witnesses NONE =
            new Witnesses(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Wind.UNKNOWN, null);
}

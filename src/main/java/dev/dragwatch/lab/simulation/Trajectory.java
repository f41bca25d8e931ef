package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.Gravity;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.RouteEnds;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The path of a simulated flight at 1 Hz: climb, cruise and descent, as an autopilot flies them through weather. */
final class Trajectory {
    private static final double LOWEST = 2000 * Units.FOOT;
    private static final double CLIMB_RATE = 13;
    private static final double DESCENT_RATE = 14;

    final int seconds;
    final double[] altitude;
    final double[] mach;
    final double[] temperature;
    final double[] roll;
    final double[] heading;
    final double[] latitude;
    final double[] longitude;
    final double[] windSpeed;
    final double[] north;
    final double[] east;

    /** The s.d. of the gusts' normal acceleration. */
    final double[] turbulence;

    final double windFrom;

    /** Null for a recording that begins in the air. */
    final @Nullable GateToGate whole;

    private final FlightPlan plan;
    private final double climbRate;
    private final SplittableRandom random;

    Trajectory(FlightPlan plan, Pace pace, SplittableRandom random) {
        this.plan = plan;
        climbRate = CLIMB_RATE * pace.climb();
        this.random = random;
        seconds = plan.seconds();
        altitude = new double[seconds];
        mach = new double[seconds];
        temperature = new double[seconds];
        roll = new double[seconds];
        heading = new double[seconds];
        latitude = new double[seconds];
        longitude = new double[seconds];
        windSpeed = new double[seconds];
        north = new double[seconds];
        east = new double[seconds];
        turbulence = new double[seconds];
        double ownWindFrom = (270 + 50 * random.nextGaussian()) * Units.DEGREE;
        FlightPlan.Weather wind = plan.wind();
        windFrom = wind == null ? ownWindFrom : Math.atan2(-wind.east(), -wind.north());
        whole = plan.whole()
                ? new GateToGate(
                        plan,
                        pace,
                        plan.mach()
                                * Atmosphere.speedOfSound(
                                        Atmosphere.standardTemperature(plan.level()) + plan.isaDeviation()),
                        random.nextDouble(0.92, 1.05))
                : null;
        if (whole == null) {
            flyVertically();
        } else {
            flyVertically(whole);
        }
        flyHorizontally();
    }

    Air air(int second) {
        return Air.at(altitude[second], temperature[second], mach[second]);
    }

    double airspeed(int second) {
        return mach[second] * Atmosphere.speedOfSound(temperature[second]);
    }

    double groundSpeed(int second) {
        return Math.sqrt(north[second] * north[second] + east[second] * east[second]);
    }

    private void flyVertically() {
        // A short recording starts and ends in the air, so that half of it is still cruise.
        double floor = Math.max(LOWEST, plan.level() - 0.22 * seconds * climbRate);
        int stepClimb = plan.rough() && random.nextDouble() < 0.3 ? during() : seconds;
        DoubleUnaryOperator altitudeWander = wander(1.5);
        DoubleUnaryOperator machWander = wander(0.0007);
        double height = floor;
        double rate = climbRate;
        boolean descending = false;
        for (int t = 0; t < seconds; t++) {
            descending |= t > seconds / 2 && (seconds - t) * DESCENT_RATE < height - floor;
            double target = descending ? floor : plan.level() + (t >= stepClimb ? 2000 * Units.FOOT : 0);
            double most = t >= stepClimb ? 4 : climbRate;
            rate += (Math.max(-DESCENT_RATE, Math.min(most, (target - height) / 25)) - rate) / 6;
            height += rate;
            altitude[t] = height + altitudeWander.applyAsDouble(t);
            double below = Math.max(0, (plan.level() - height) / plan.level());
            mach[t] = plan.mach() * (1 - 0.5 * below * Math.sqrt(below)) + machWander.applyAsDouble(t);
            temperature[t] = Atmosphere.standardTemperature(altitude[t]) + plan.isaDeviation();
        }
    }

    private void flyVertically(GateToGate profile) {
        DoubleUnaryOperator altitudeWander = wander(1.5);
        DoubleUnaryOperator machWander = wander(0.0007);
        for (int t = 0; t < seconds; t++) {
            double aloft = Math.min(1, profile.height[t] / LOWEST);
            altitude[t] = profile.height[t] + aloft * altitudeWander.applyAsDouble(t);
            temperature[t] = Atmosphere.standardTemperature(altitude[t]) + plan.isaDeviation();
            mach[t] = profile.speed[t] / Atmosphere.speedOfSound(temperature[t]) + aloft * machWander.applyAsDouble(t);
        }
    }

    boolean isOnTheGround(int second) {
        return whole != null && whole.height[second] == 0;
    }

    boolean isTaxiing(int second) {
        return whole != null && (second < whole.takeOff || second >= whole.landed);
    }

    private void flyHorizontally() {
        int turn = plan.rough() ? during() : -seconds;
        double bank = (random.nextBoolean() ? 1 : -1) * random.nextDouble(2, 22) * Units.DEGREE;
        int bumps = plan.rough() && random.nextBoolean() ? during() : -seconds;
        int shiftAt = during();
        double shift = plan.rough() ? 3 * random.nextGaussian() : 0;
        double ownWind = random.nextDouble(10, 40);
        FlightPlan.Weather shared = plan.wind();
        double wind = shared == null ? ownWind : Math.hypot(shared.north(), shared.east());
        DoubleUnaryOperator windWander = wander(0.25);
        double course = random.nextDouble(2 * Math.PI);
        double lat = random.nextDouble(25, 55) * Units.DEGREE;
        double lon = 0;
        RouteEnds route = plan.route();
        if (route != null) {
            course = plan.bearing();
        }
        for (int t = 0; t < seconds; t++) {
            roll[t] = bank * heartbeat(t - turn, 90);
            turbulence[t] = Units.G * (0.004 + 0.06 * heartbeat(t - bumps, 120));
            windSpeed[t] = (wind + shift * Math.tanh((t - shiftAt) / 90.0)) * altitude[t] / plan.level()
                    + windWander.applyAsDouble(t);
            if (route != null) {
                // A recording is shorter than its route, so the positions run ahead of the ground speed.
                lat = route.first().latitude()
                        + (route.last().latitude() - route.first().latitude()) * t / seconds;
                lon = route.first().longitude()
                        + (route.last().longitude() - route.first().longitude()) * t / seconds;
            }
            heading[t] = course;
            latitude[t] = lat;
            longitude[t] = lon;
            north[t] = airspeed(t) * Math.cos(course) - windSpeed[t] * Math.cos(windFrom);
            east[t] = airspeed(t) * Math.sin(course) - windSpeed[t] * Math.sin(windFrom);
            course += Units.G * Math.tan(roll[t]) / airspeed(t) + east[t] * Math.tan(lat) / Gravity.EARTH_RADIUS;
            lat = Math.max(-1.3, Math.min(1.3, lat + north[t] / Gravity.EARTH_RADIUS));
            lon += east[t] / (Gravity.EARTH_RADIUS * Math.cos(lat));
        }
    }

    private int during() {
        return (int)
                (whole == null
                        ? seconds * random.nextDouble(0.3, 0.7)
                        : random.nextDouble(whole.topOfClimb, whole.topOfDescent - 120));
    }

    /** A smooth, slow wander of about this size, as two sine waves. */
    private DoubleUnaryOperator wander(double size) {
        double slow = random.nextDouble(300, 700) / (2 * Math.PI);
        double quick = random.nextDouble(90, 200) / (2 * Math.PI);
        double phase = random.nextDouble(2 * Math.PI);
        return t -> size * (Math.sin(t / slow + phase) + 0.4 * Math.sin(t / quick + 3 * phase));
    }

    private static double heartbeat(int elapsed, int length) {
        return elapsed < 0 || elapsed > length ? 0 : Math.min(1, Math.min(elapsed, length - elapsed) / 15.0);
    }
}

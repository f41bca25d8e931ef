package dev.dragwatch.cruise;

import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.Gravity;
import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the aircraft's motion says that its forces must have been, second by second through a segment.
 *
 * <p>Two terms are left out because they cancel in a geostrophic wind: the slope of the pressure surface, and the part of
 * the Coriolis acceleration that lies along the path.
 *
 * @param gamma the flight-path angle through the air
 * @param along specific force along the path: inertial acceleration plus g sin γ
 * @param across specific force across the path
 * @param gravity apparent, for this place, speed and direction
 * @param wind its mean
 */
record FlightPath(double[] gamma, double[] along, double[] across, double gravity, Wind wind) {
    private static final int SMOOTHING_REACH = 6;
    private static final double MID_LATITUDE = Math.PI / 4;

    /** In a larger turn, an unknown crosswind changes ground speed by more than wind shifts change airspeed. */
    private static final double MOST_TURN_WITHOUT_WIND = 2 * Units.DEGREE;

    /** The Earth's rotation and the meridians turn a heading by up to this much each second, with no bank. */
    private static final double FASTEST_LEVEL_TURN = 0.8 * Units.DEGREE / 60;

    private static final double HIGH_LATITUDE = 60 * Units.DEGREE;

    static FlightPath of(Flight flight, Segment segment) {
        double[] airspeed = segment.slice(flight, Signal.TRUE_AIRSPEED);
        double[] altitude = segment.slice(flight, Signal.PRESSURE_ALTITUDE);
        double level = SegmentMath.mean(altitude);
        // Warm air is taller than its pressure altitude says.
        double stretch = segment.mean(flight, Signal.STATIC_TEMPERATURE) / Atmosphere.standardTemperature(level);
        double latitude = orElse(segment.mean(flight, Signal.LATITUDE), MID_LATITUDE);
        double groundSpeed = orElse(segment.mean(flight, Signal.GROUND_SPEED), SegmentMath.mean(airspeed));
        double heading = meanAngle(flight, segment, Signal.HEADING);
        double crosswind = crosswind(flight, segment, heading, groundSpeed);
        double track = orElse(meanAngle(flight, segment, Signal.TRACK), heading + orElse(crosswind, 0) / groundSpeed);
        double eastward = orElse(groundSpeed * Math.sin(track), 0);
        double gravity = Gravity.apparent(latitude, level, groundSpeed, eastward);
        // Along a great circle the heading changes with no force at all.
        double convergence = flight.has(Signal.LATITUDE) ? eastward * Math.tan(latitude) / Gravity.EARTH_RADIUS : 0;

        double[] along = acceleration(flight, segment, airspeed, crosswind, convergence);
        double[] gamma = SegmentMath.slope(altitude, SMOOTHING_REACH);
        double[] across = new double[gamma.length];
        double[] roll = segment.filled(flight, Signal.ROLL);
        for (int i = 0; i < gamma.length; i++) {
            // In quiet cruise both angles are small enough for their series.
            gamma[i] *= stretch / airspeed[i];
            along[i] += gravity * gamma[i];
            across[i] = gravity * (1 - gamma[i] * gamma[i] / 2 + (roll == null ? 0 : roll[i] * roll[i] / 2));
        }
        return new FlightPath(
                gamma, along, across, gravity, wind(flight, segment, orElse(heading, track), orElse(crosswind, 0)));
    }

    /** Against the airspeed of the Mach number and the temperature, which are what fuel is judged by. */
    private static Wind wind(Flight flight, Segment segment, double heading, double crosswind) {
        double groundSpeed = segment.mean(flight, Signal.GROUND_SPEED);
        double airspeed = segment.mean(flight, Signal.MACH)
                * Atmosphere.speedOfSound(segment.mean(flight, Signal.STATIC_TEMPERATURE));
        Wind wind =
                new Wind(Math.sqrt(groundSpeed * groundSpeed - crosswind * crosswind) - airspeed, crosswind, heading);
        return wind.isKnown() ? wind : Wind.UNKNOWN;
    }

    /** Inertial acceleration along the heading: the change of the ground velocity's part along it, less its turning. */
    private static double[] acceleration(
            Flight flight, Segment segment, double[] airspeed, double crosswind, double convergence) {
        double[] speed = segment.filled(flight, Signal.GROUND_SPEED);
        double[] heading = turning(flight, segment, airspeed);
        boolean turnsInUnknownWind = heading != null
                && Double.isNaN(crosswind)
                && Math.abs(heading[heading.length - 1] - heading[0]) > MOST_TURN_WITHOUT_WIND;
        if (speed == null || turnsInUnknownWind) {
            return SegmentMath.slope(airspeed, SMOOTHING_REACH);
        }
        double[] acceleration = SegmentMath.slope(speed, SMOOTHING_REACH);
        if (heading == null || Double.isNaN(crosswind)) {
            return acceleration;
        }
        // The track turns with the heading, and also when the crosswind changes. Ground speed is then not all forward.
        double[] drift = crosswinds(flight, segment, heading, speed);
        for (int i = 0; i < speed.length; i++) {
            speed[i] = Math.sqrt(Math.max(speed[i] * speed[i] - drift[i] * drift[i], 0));
        }
        acceleration = SegmentMath.slope(speed, SMOOTHING_REACH);
        double[] turn = SegmentMath.slope(heading, SMOOTHING_REACH);
        for (int i = 0; i < speed.length; i++) {
            acceleration[i] -= crosswind * (turn[i] - convergence);
        }
        return acceleration;
    }

    /** The heading, or null where it swings with the wings level, as a magnetic one does at high latitude. */
    private static double @Nullable [] turning(Flight flight, Segment segment, double[] airspeed) {
        double[] heading = unwrapped(flight, segment, Signal.HEADING);
        double[] roll = segment.filled(flight, Signal.ROLL);
        if (heading == null || roll == null) {
            return heading;
        }
        double swing = SignalMath.span(heading, 0, heading.length);
        boolean polar = Math.abs(segment.mean(flight, Signal.LATITUDE)) > HIGH_LATITUDE;
        if (swing < Math.max(MOST_TURN_WITHOUT_WIND, polar ? 0 : FASTEST_LEVEL_TURN * heading.length)) {
            return heading;
        }
        double[] wholeRoll = flight.get(Signal.ROLL);
        double zero = SignalMath.median(IntStream.range(0, wholeRoll.length).toArray(), i -> wholeRoll[i]);
        double[] turned = new double[roll.length];
        for (int i = 1; i < roll.length; i++) {
            turned[i] = turned[i - 1] + Units.G * (roll[i] - zero) / airspeed[i];
        }
        return SignalMath.span(turned, 0, turned.length) < swing / 3 ? null : heading;
    }

    /** The mean wind to the right of the heading; NaN when neither track nor wind is recorded. */
    private static double crosswind(Flight flight, Segment segment, double heading, double groundSpeed) {
        return orElse(
                groundSpeed * Math.sin(meanAngle(flight, segment, Signal.TRACK) - heading),
                -segment.mean(flight, Signal.WIND_SPEED)
                        * Math.sin(meanAngle(flight, segment, Signal.WIND_DIRECTION) - heading));
    }

    private static double[] crosswinds(Flight flight, Segment segment, double[] heading, double[] groundSpeed) {
        double[] track = unwrapped(flight, segment, Signal.TRACK);
        double[] wind = segment.filled(flight, Signal.WIND_SPEED);
        double[] from = track == null ? unwrapped(flight, segment, Signal.WIND_DIRECTION) : null;
        double[] crosswind = new double[heading.length];
        for (int i = 0; i < crosswind.length; i++) {
            if (track != null) {
                crosswind[i] = groundSpeed[i] * Math.sin(track[i] - heading[i]);
            } else if (wind != null && from != null) {
                crosswind[i] = -wind[i] * Math.sin(from[i] - heading[i]);
            }
        }
        return crosswind;
    }

    private static double meanAngle(Flight flight, Segment segment, Signal signal) {
        double[] angle = unwrapped(flight, segment, signal);
        return angle == null ? Double.NaN : SegmentMath.mean(angle);
    }

    private static double @Nullable [] unwrapped(Flight flight, Segment segment, Signal signal) {
        if (!flight.has(signal)) {
            return null;
        }
        double[] angle = segment.slice(flight, signal);
        double last = Double.NaN;
        for (int i = 0; i < angle.length; i++) {
            if (!Double.isNaN(angle[i])) {
                angle[i] = Double.isNaN(last) ? angle[i] : last + SegmentMath.wrap(angle[i] - last);
                last = angle[i];
            }
        }
        return Segment.fill(angle);
    }

    private static double orElse(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }
}

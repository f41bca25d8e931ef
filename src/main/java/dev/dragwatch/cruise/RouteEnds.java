package dev.dragwatch.cruise;

import dev.dragwatch.aero.Gravity;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A recording's first and last positions, which name its route with no list of airports. */
public record RouteEnds(Position first, Position last) {
    /** The middle of this many fixes is taken, so that a stray one names no route. */
    private static final int FIXES = 31;

    /** A place, with its longitude within half a turn of Greenwich. */
    public record Position(double latitude, double longitude) {
        public Position {
            longitude = SegmentMath.wrap(longitude);
        }

        /** On a flat map about the two, which is right for the short distances that matter. */
        public double distance(Position other) {
            double north = other.latitude - latitude;
            double east = SegmentMath.wrap(other.longitude - longitude) * StrictMath.cos(latitude + north / 2);
            return Gravity.EARTH_RADIUS * Math.sqrt(north * north + east * east);
        }
    }

    /** Null where the position is not recorded. */
    public static @Nullable RouteEnds of(Flight flight) {
        if (!flight.has(Signal.LATITUDE) || !flight.has(Signal.LONGITUDE)) {
            return null;
        }
        Position first = fix(flight, 0, 1);
        Position last = fix(flight, flight.seconds() - 1, -1);
        return first == null || last == null ? null : new RouteEnds(first, last);
    }

    private static @Nullable Position fix(Flight flight, int from, int step) {
        double[] latitude = flight.get(Signal.LATITUDE);
        double[] longitude = flight.get(Signal.LONGITUDE);
        // A reference system that is not aligned gives zero for both.
        int[] seconds = IntStream.iterate(from, i -> i >= 0 && i < latitude.length, i -> i + step)
                .filter(i -> Math.abs(latitude[i]) + Math.abs(SegmentMath.wrap(longitude[i])) > 0)
                .limit(FIXES)
                .toArray();
        if (seconds.length < FIXES) {
            return null;
        }
        double near = longitude[seconds[FIXES / 2]];
        return new Position(
                SignalMath.median(seconds, i -> latitude[i]),
                near + SignalMath.median(seconds, i -> SegmentMath.wrap(longitude[i] - near)));
    }
}

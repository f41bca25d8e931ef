package dev.dragwatch.cruise;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the stretches of a flight in which every window keeps to every limit. */
public final class CruiseFinder {

    private final Flight flight;
    private final CruiseLimits limits;

    /** By second: the first limit that this second breaks by itself. */
    private final @Nullable Exclusion[] ofSecond;

    /** By second: the first limit broken by the window that starts there. */
    private final @Nullable Exclusion[] ofWindow;

    /** The part of the flight that is high enough to be worth searching. */
    private int from;

    private int to;

    private CruiseFinder(Flight flight, CruiseLimits limits) {
        this.flight = flight;
        this.limits = limits;
        ofSecond = new Exclusion[flight.seconds()];
        ofWindow = new Exclusion[flight.seconds()];
        to = flight.seconds();
    }

    public static QuietCruise find(Flight flight, CruiseLimits limits) {
        CruiseFinder finder = new CruiseFinder(flight, limits);
        finder.checkSeconds();
        finder.checkWindows();
        return finder.collect();
    }

    private void checkSeconds() {
        double most = Double.POSITIVE_INFINITY;
        keepWithin(Signal.PRESSURE_ALTITUDE, limits.minAltitudeFt() * Units.FOOT, most, Exclusion.LOW);
        while (from < to && ofSecond[from] != null) {
            from++;
        }
        while (from < to && ofSecond[to - 1] != null) {
            to--;
        }
        for (Signal signal : Signal.ESSENTIAL) {
            double[] values = flight.get(signal);
            for (int i = from; i < to; i++) {
                if (!(values[i] > 0) && ofSecond[i] == null) {
                    ofSecond[i] = Exclusion.MISSING_DATA;
                }
            }
        }
        Signal.SWITCHES.forEach(signal -> require(signal, Exclusion.MISSING_DATA));
        keepWithin(Signal.GEAR, 0, 0, Exclusion.GEAR);
        keepWithin(Signal.ANTI_ICE, 0, 0, Exclusion.ANTI_ICE);
        keepWithin(Signal.FLAPS, 0, 0, Exclusion.FLAPS);
        keepWithin(Signal.SPEED_BRAKE, 0, 0, Exclusion.SPEED_BRAKE);
        // Airspeed stands in for a ground speed that is never there, but is too coarse a witness to fill its gaps.
        require(Signal.GROUND_SPEED, Exclusion.NAVIGATION);
        double roll = limits.maxRollDeg() * Units.DEGREE;
        keepWithin(Signal.ROLL, -roll, roll, Exclusion.ROLL);
        for (int i = 0; flight.has(Signal.ENGINE_OUT) && i < ofSecond.length; i++) {
            ofSecond[i] = flight.get(Signal.ENGINE_OUT)[i] == 1 ? Exclusion.ENGINE_OUT : ofSecond[i];
        }
    }

    /** Where the flight has a signal, it must have a value. */
    private void require(Signal signal, Exclusion exclusion) {
        if (flight.has(signal)) {
            double[] values = flight.get(signal);
            for (int i = from; i < to; i++) {
                if (Double.isNaN(values[i]) && ofSecond[i] == null) {
                    ofSecond[i] = exclusion;
                }
            }
        }
    }

    private void keepWithin(Signal signal, double low, double high, Exclusion exclusion) {
        if (flight.has(signal)) {
            double[] values = flight.get(signal);
            for (int i = from; i < to; i++) {
                if ((values[i] < low || values[i] > high) && ofSecond[i] == null) {
                    ofSecond[i] = exclusion;
                }
            }
        }
    }

    private void checkWindows() {
        limitRange(Signal.PRESSURE_ALTITUDE, limits.altitudeRangeFt() * Units.FOOT, Exclusion.ALTITUDE);
        limitTurbulence();
        limitRange(Signal.MACH, limits.machRange(), Exclusion.MACH);
        limitRange(Signal.GROUND_SPEED, limits.groundSpeedRangeKt() * Units.KNOT, Exclusion.GROUND_SPEED);
        for (Signal fan : Signal.FAN_SPEEDS) {
            limitRange(fan, limits.n1RangePct() / 100, Exclusion.N1);
        }
        for (Signal torque : Signal.TORQUES) {
            limitRange(torque, limits.n1RangePct() / 100, Exclusion.TORQUE);
        }
    }

    /** Keeps running extremes, and looks back only when they span too much. NaN never compares. */
    private void limitRange(Signal signal, double range, Exclusion exclusion) {
        if (!flight.has(signal)) {
            return;
        }
        double[] values = flight.get(signal);
        // A span of exactly the limit is common in quantised signals, and must not fail on rounding.
        double allowed = range * (1 + 1e-4);
        int clearFrom = from;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int last = from; last < to; last++) {
            double value = values[last];
            low = value < low ? value : low;
            high = value > high ? value : high;
            int first = last - limits.windowS() + 1;
            if (high - low > allowed) {
                // Find the earliest second from which everything up to here is within the range.
                low = value;
                high = value;
                int i = last - 1;
                while (i >= Math.max(first, from) && !(values[i] - low > allowed || high - values[i] > allowed)) {
                    low = values[i] < low ? values[i] : low;
                    high = values[i] > high ? values[i] : high;
                    i--;
                }
                clearFrom = Math.max(clearFrom, i + 1);
            }
            if (first >= from && first < clearFrom && ofWindow[first] == null) {
                ofWindow[first] = exclusion;
            }
        }
    }

    private void limitTurbulence() {
        if (!flight.has(Signal.NORMAL_ACCELERATION)) {
            return;
        }
        double[] mean = flight.get(Signal.NORMAL_ACCELERATION);
        double[] within = flight.has(Signal.NORMAL_ACCELERATION_VARIANCE)
                ? flight.get(Signal.NORMAL_ACCELERATION_VARIANCE)
                : new double[mean.length];
        double allowed = Math.pow(limits.maxVerticalSdG() * Units.G, 2);
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int last = from; last < to; last++) {
            if (!Double.isNaN(mean[last])) {
                sum += mean[last];
                squares += mean[last] * mean[last] + (within[last] > 0 ? within[last] : 0);
                count++;
            }
            int first = last - limits.windowS() + 1;
            if (first >= from) {
                if (count > 0 && squares / count - (sum / count) * (sum / count) > allowed && ofWindow[first] == null) {
                    ofWindow[first] = Exclusion.TURBULENCE;
                }
                if (!Double.isNaN(mean[first])) {
                    sum -= mean[first];
                    squares -= mean[first] * mean[first] + (within[first] > 0 ? within[first] : 0);
                    count--;
                }
            }
        }
    }

    private QuietCruise collect() {
        List<Segment> segments = new ArrayList<>();
        @Nullable Exclusion[] exclusions = new Exclusion[ofSecond.length];
        int window = limits.windowS();
        int start = from;
        for (int i = from; i <= to; i++) {
            if (i == to || ofSecond[i] != null) {
                close(start, i, segments, exclusions);
                start = i + 1;
            } else if (i - start + 1 >= window && ofWindow[i - window + 1] != null) {
                if (i - start >= limits.minSegmentS()) {
                    close(start, i, segments, exclusions);
                    start = i;
                } else {
                    Arrays.fill(exclusions, start, i - window + 2, ofWindow[i - window + 1]);
                    start = i - window + 2;
                }
            }
        }
        for (int i = 0; i < exclusions.length; i++) {
            // A climb is lost to the climb, even when it is flown with anti-ice on or in a turn.
            Exclusion own = ofSecond[i];
            if (own != null) {
                exclusions[i] = ofWindow[i] == Exclusion.ALTITUDE && own.compareTo(Exclusion.ALTITUDE) > 0
                        ? Exclusion.ALTITUDE
                        : own;
            } else if (exclusions[i] == Exclusion.SHORT && ofWindow[i] != null) {
                exclusions[i] = ofWindow[i];
            }
        }
        return new QuietCruise(List.copyOf(segments), exclusions);
    }

    private void close(int start, int end, List<Segment> segments, @Nullable Exclusion[] exclusions) {
        int length = end - start;
        if (length < limits.minSegmentS()) {
            Arrays.fill(exclusions, start, end, Exclusion.SHORT);
            return;
        }
        if (Holds.isHold(flight, new Segment(start, end), limits)) {
            Arrays.fill(exclusions, start, end, Exclusion.HOLD);
            return;
        }
        long parts = (length - 1L) / limits.maxSegmentS() + 1;
        for (int part = 0; part < parts; part++) {
            segments.add(new Segment(
                    start + (int) (part * (long) length / parts), start + (int) ((part + 1L) * length / parts)));
        }
    }
}

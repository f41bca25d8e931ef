package dev.dragwatch.recording.repair;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import dev.dragwatch.recording.time.RecordedClock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Parts a recording into its flights: at the ground, and at gaps across which the aircraft does not simply fly on. */
public final class FlightSplitter {
    private static final int SHORTEST_STOP_S = 120;

    // A flight begins when the recorder does, if that is within the first time of its take-off, and else the second
    // before it.
    private static final int LONGEST_TAXI_S = 1200;
    private static final int USUAL_TAXI_S = 300;

    /** A recording that begins or ends above this has lost some of its flight. */
    private static final double CUT_OFF_HEIGHT = 3000;

    /** A longer gap in one flight is its clock's, and took no time. */
    private static final double LONGEST_DROPOUT_S = 6 * Units.HOUR;

    private static final int NEAR_S = 130;

    /**
     * The seconds from {@code from} to just before {@code to}.
     *
     * @param takeOff its first second in the air, and {@code landing} its last; both {@code from} where there is none
     */
    public record Span(int from, int to, int takeOff, int landing, boolean cutOff) {
        /** A second at which the clock is believed. It may be wrong until satellites set it, which is mostly before take-off. */
        public int trusted(RecordedClock clock) {
            int middle = (takeOff + landing) / 2;
            return Math.abs(clock.elapsed(middle) - clock.elapsed(takeOff) - (middle - takeOff)) < LONGEST_DROPOUT_S
                    ? takeOff
                    : middle;
        }
    }

    private final Signals signals;
    private final RecordedClock clock;
    private final boolean[] known;

    private FlightSplitter(Signals signals, RecordedClock clock, boolean[] known) {
        this.signals = signals;
        this.clock = clock;
        this.known = known;
    }

    /** In order, and never empty. Unless it is a download, a recording of one flight is left whole. */
    public static List<Span> split(Signals signals, RecordedClock clock, boolean download) {
        Airborne airborne = Airborne.of(signals);
        FlightSplitter splitter = new FlightSplitter(signals, clock, airborne.known());
        int[] air = airborne.seconds();
        List<Integer> bounds = new ArrayList<>();
        for (int first = 0, i = 1; i <= air.length; i++) {
            if (i == air.length || (air[i] - air[i - 1] > SHORTEST_STOP_S && splitter.isLanding(air[i - 1], air[i]))) {
                if (i - first >= Airborne.SHORTEST_FLIGHT_S) {
                    bounds.addAll(List.of(air[first], air[i - 1]));
                }
                first = i;
            }
        }
        List<Span> spans = new ArrayList<>();
        int to = signals.seconds();
        for (int i = bounds.size() - 2; i >= 0; i -= 2) {
            int takeOff = bounds.get(i);
            int landing = bounds.get(i + 1);
            int from = bounds.size() == 2 && !download
                    ? 0
                    : splitter.begin(takeOff, i == 0 ? 0 : (bounds.get(i - 1) + takeOff) / 2);
            spans.add(
                    0,
                    new Span(
                            from,
                            bounds.size() == 2 && !download ? to : splitter.end(landing, to),
                            takeOff,
                            landing,
                            splitter.isHigh(takeOff) || splitter.isHigh(landing)));
            to = from;
        }
        return spans.isEmpty() ? List.of(new Span(0, to, 0, 0, false)) : spans;
    }

    /** Whether what lies between two seconds in the air parts two flights. */
    private boolean isLanding(int before, int after) {
        if (IntStream.range(before + 1, after).filter(i -> known[i]).count() >= SHORTEST_STOP_S) {
            return true;
        }
        double gap = clock.elapsed(after) - clock.elapsed(before);
        return !fliesOn(before, after, 0) && !(gap > 0 && gap < LONGEST_DROPOUT_S && fliesOn(before, after, gap));
    }

    /** Whether the height and the weight are those of the same flight, this many seconds later. */
    private boolean fliesOn(int before, int after, double seconds) {
        Signal weight = signals.has(Signal.GROSS_MASS) ? Signal.GROSS_MASS : Signal.FUEL_QUANTITY;
        double flow = signals.has(Signal.FUEL_FLOW_TOTAL)
                ? near(Signal.FUEL_FLOW_TOTAL, before, -1)
                : Signal.FUEL_FLOWS.stream()
                        .filter(signals::has)
                        .mapToDouble(engine -> near(engine, before, -1))
                        .sum();
        double loss = near(weight, before, -1) - near(weight, after, 1);
        double climb = near(Signal.PRESSURE_ALTITUDE, after, 1) - near(Signal.PRESSURE_ALTITUDE, before, -1);
        // A slow channel's samples on the two sides are minutes apart. Over minutes, thrust may be anywhere from idle
        // to climb.
        double slack = 2 * NEAR_S * flow;
        boolean brief = seconds < LONGEST_TAXI_S;
        return !(Math.abs(climb) > 200 + 15 * seconds)
                && !(loss < (brief ? 0 : 0.6 * flow * seconds) - slack / 4
                        || loss > (brief ? 4 : 1.4) * flow * seconds + slack)
                && ((brief && !Double.isNaN(loss)) || (isHigh(before) && isHigh(after)))
                && (seconds > 0
                        || !(Math.abs(near(Signal.TOTAL_TEMPERATURE, before, -1)
                                        - near(Signal.TOTAL_TEMPERATURE, after, 1))
                                > 2));
    }

    private int begin(int takeOff, int earliest) {
        int from = takeOff;
        for (int i = takeOff; i >= earliest && from - i < SHORTEST_STOP_S; i--) {
            from = known[i] ? i : from;
        }
        return takeOff - from <= LONGEST_TAXI_S && (from > earliest || earliest == 0)
                ? from
                : Math.max(from, takeOff - USUAL_TAXI_S);
    }

    private int end(int landing, int latest) {
        int last = landing;
        for (int i = landing; i < Math.min(latest, landing + LONGEST_TAXI_S) && i - last < SHORTEST_STOP_S; i++) {
            last = known[i] ? i : last;
        }
        return last + 1;
    }

    private boolean isHigh(int second) {
        return signals.has(Signal.PRESSURE_ALTITUDE)
                && signals.get(Signal.PRESSURE_ALTITUDE)[second] > CUT_OFF_HEIGHT
                && !(second > 0 && second + 1 < known.length && known[second - 1] && known[second + 1]);
    }

    /** NaN where a signal has no value near. */
    private double near(Signal signal, int second, int direction) {
        int at = signals.has(signal) ? SignalMath.nearest(signals.get(signal), second, direction) : -1;
        return at < 0 || Math.abs(at - second) > NEAR_S ? Double.NaN : signals.get(signal)[at];
    }
}

package dev.dragwatch.phases;

import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Finds a flight's take-off, top of climb, top of descent, holds, approach and landing. */
final class PhaseFinder {

    // No aircraft taxis at the first speed, or takes off at the second. A landing roll ends at the third.
    private static final double ROLLING_SPEED = 40;
    private static final double FLYING_SPEED = 70;
    private static final double TAXI_SPEED = 15;
    private static final double HIGHEST_AIRFIELD = 4600;

    // How long a roll lasts under the first speed: at the most, and where the signals cannot tell.
    private static final int LONGEST_ROLL_S = 90;
    private static final int USUAL_ROLL_S = 20;
    private static final int SHORTEST_TAXI_S = 30;

    /** Of the flow at take-off. Taxi takes under a fifth. */
    private static final double RISING_FLOW = 0.3;

    /** Any engine that runs burns more than this. */
    private static final double LEAST_FLOW = 0.008;

    /** Flight is level where it keeps within this over a minute. */
    private static final double LEVEL = 40;

    private static final int HALF_MINUTE_S = 30;

    // Level flight is cruise from the first share of the greatest height, and from the second if it lasts this long and
    // is no hold.
    private static final double CRUISE_HEIGHT = 0.93;
    private static final double LONG_CRUISE_HEIGHT = 0.5;
    private static final int LONG_CRUISE_S = 300;

    // The approach begins at the first height over the runway, or with flaps or gear under the second.
    private static final double APPROACH_HEIGHT = 3000 * Units.FOOT;
    private static final double FLAPS_HEIGHT = 10_000 * Units.FOOT;

    // A hold is level for this long, and turns this far.
    private static final int SHORTEST_HOLD_S = 180;
    private static final double LEAST_HOLD_TURN = 170 * Units.DEGREE;

    private final Flight flight;
    private final double[] altitude;
    private final List<double[]> speeds;
    private final List<Timeline.Stretch> found = new ArrayList<>();

    PhaseFinder(Flight flight) {
        this.flight = flight;
        altitude = flight.get(Signal.PRESSURE_ALTITUDE);
        speeds = Stream.of(Signal.GROUND_SPEED, Signal.TRUE_AIRSPEED)
                .filter(flight::has)
                .map(flight::get)
                .toList();
    }

    /** Of all the engines. {@code onTheGround}, one that gives no flow is shut down. */
    static IntToDoubleFunction flow(Flight flight, boolean onTheGround) {
        double[] total = flight.get(Signal.FUEL_FLOW_TOTAL);
        List<double[]> engines =
                Signal.FUEL_FLOWS.stream().filter(flight::has).map(flight::get).toList();
        return i -> !onTheGround || !Double.isNaN(total[i])
                ? total[i]
                : engines.stream()
                        .mapToDouble(engine -> engine[i])
                        .filter(Double::isFinite)
                        .reduce(Double::sum)
                        .orElse(Double.NaN);
    }

    /** Empty for a recording that holds no flight. */
    List<Timeline.Stretch> stretches() {
        int top = -1;
        for (int i = 0; i < altitude.length; i++) {
            top = (top < 0 ? !Double.isNaN(altitude[i]) : altitude[i] > altitude[top]) && speed(i) >= ROLLING_SPEED
                    ? i
                    : top;
        }
        if (top < 0) {
            return found;
        }
        int first = lastFlying(top, -1);
        int last = lastFlying(top, 1);
        boolean fromGround = isOnTheGround(first);
        boolean toGround = isOnTheGround(last);
        double origin = fromGround ? heightAt(first, 1) : 0;
        double destination = toGround ? heightAt(last, -1) : 0;
        if (altitude[top] < Math.max(origin, destination) + APPROACH_HEIGHT) {
            return found;
        }
        int takeOff = fromGround ? startOfRoll(first) : first;
        int landing = toGround ? endOfRoll(last) : last + 1;
        double lowest = Math.min(origin, destination);

        int topOfClimb = edgeOfCruise(first, top, lowest);
        int topOfDescent = edgeOfCruise(last, top, lowest) + 1;
        int approach = toGround ? startOfApproach(topOfDescent, last, destination) : landing;

        if (fromGround) {
            taxi(0, takeOff);
        }
        add(Phase.CLIMB, takeOff, topOfClimb, !fromGround || (!toGround && topOfClimb + HALF_MINUTE_S > last));
        add(
                Phase.CRUISE,
                topOfClimb,
                topOfDescent,
                topOfClimb < first + HALF_MINUTE_S || topOfDescent + HALF_MINUTE_S > last);
        descent(topOfDescent, approach, !toGround || (!fromGround && topOfDescent < first + HALF_MINUTE_S));
        add(Phase.APPROACH, approach, landing, false);
        if (toGround) {
            taxi(landing, altitude.length);
        }
        return found;
    }

    private void add(Phase phase, int from, int to, boolean cut) {
        if (to > from) {
            found.add(new Timeline.Stretch(phase, new Segment(from, to), cut));
        }
    }

    /** The higher of ground speed and airspeed, since either may be dead. */
    private double speed(int second) {
        double highest = Double.NaN;
        for (double[] speed : speeds) {
            highest = Double.isNaN(highest) || speed[second] > highest ? speed[second] : highest;
        }
        return highest;
    }

    /** The furthest second from the top that is still fast. A gap or a glitch in the air ends nothing. */
    private int lastFlying(int top, int step) {
        int last = top;
        int slow = 0;
        for (int i = top; i >= 0 && i < altitude.length && slow < USUAL_ROLL_S; i += step) {
            double speed = speed(i);
            last = speed >= ROLLING_SPEED ? i : last;
            slow = speed >= ROLLING_SPEED
                    ? 0
                    : speed < ROLLING_SPEED && altitude[i] < HIGHEST_AIRFIELD ? slow + 1 : slow;
        }
        return last;
    }

    private boolean isOnTheGround(int edge) {
        return speed(edge) < FLYING_SPEED && !(altitude[edge] > HIGHEST_AIRFIELD);
    }

    private double heightAt(int second, int step) {
        return altitude[SignalMath.nearest(altitude, second, step)];
    }

    /** Where the flow rises past a share of that at take-off. */
    private int startOfRoll(int fast) {
        double[] flow = flight.get(Signal.FUEL_FLOW_TOTAL);
        double rising = RISING_FLOW * new Segment(fast, Math.min(flow.length, fast + USUAL_ROLL_S / 2)).mean(flow);
        int start = fast;
        while (start > 0 && fast - start < LONGEST_ROLL_S && flow[start - 1] > rising) {
            start--;
        }
        return Double.isNaN(rising) ? Math.max(0, fast - USUAL_ROLL_S) : start;
    }

    private int endOfRoll(int fast) {
        if (flight.has(Signal.GROUND_SPEED)) {
            double[] speed = flight.get(Signal.GROUND_SPEED);
            for (int i = fast; i < Math.min(speed.length, fast + LONGEST_ROLL_S); i++) {
                if (speed[i] < TAXI_SPEED) {
                    return Math.max(i, fast + 1);
                }
            }
        }
        return Math.min(altitude.length, fast + USUAL_ROLL_S);
    }

    /** While any engine runs. */
    private void taxi(int from, int to) {
        IntToDoubleFunction flow = flow(flight, true);
        int start = from;
        int end = to;
        while (start < end && !(flow.applyAsDouble(start) > LEAST_FLOW)) {
            start++;
        }
        while (end > start && !(flow.applyAsDouble(end - 1) > LEAST_FLOW)) {
            end--;
        }
        if (end - start >= SHORTEST_TAXI_S) {
            add(Phase.TAXI, start, end, false);
        }
    }

    private boolean isLevel(int second) {
        return second >= HALF_MINUTE_S
                && second + HALF_MINUTE_S < altitude.length
                && Math.abs(altitude[second + HALF_MINUTE_S] - altitude[second]) < LEVEL
                && Math.abs(altitude[second - HALF_MINUTE_S] - altitude[second]) < LEVEL;
    }

    /** From one end of the flight, the first second at a cruise level, or else at the top. */
    private int edgeOfCruise(int end, int top, double runway) {
        int step = end < top ? 1 : -1;
        int edge = end;
        while (edge != top) {
            int beyond = edge;
            while (beyond != top && isLevel(beyond)) {
                beyond += step;
            }
            double height = (altitude[edge] - runway) / (altitude[top] - runway);
            if (beyond != edge
                    && (height > CRUISE_HEIGHT
                            || (height > LONG_CRUISE_HEIGHT
                                    && Math.abs(beyond - edge) > LONG_CRUISE_S
                                    && turned(Math.min(edge, beyond), Math.max(edge, beyond)) < LEAST_HOLD_TURN))) {
                break;
            }
            edge = beyond == edge ? edge + step : beyond;
        }
        double level = altitude[edge];
        while (edge != end && Math.abs(altitude[edge - step] - level) < LEVEL) {
            edge -= step;
        }
        return edge;
    }

    private int startOfApproach(int topOfDescent, int last, double runway) {
        List<double[]> switches = Stream.of(Signal.FLAPS, Signal.GEAR)
                .filter(flight::has)
                .map(flight::get)
                .toList();
        int start = last;
        while (start > topOfDescent && !(altitude[start] > runway + APPROACH_HEIGHT)) {
            start--;
        }
        for (double[] out : switches) {
            while (start > topOfDescent && out[start - 1] == 1 && altitude[start - 1] < runway + FLAPS_HEIGHT) {
                start--;
            }
        }
        return Math.max(start, topOfDescent);
    }

    private void descent(int from, int to, boolean cut) {
        int start = from;
        int levelFrom = from;
        for (int i = from; i <= to; i++) {
            if (i == to || !isLevel(i)) {
                int holdFrom = Math.max(start, levelFrom - HALF_MINUTE_S);
                int holdTo = Math.min(to, i + HALF_MINUTE_S);
                if (holdTo - holdFrom >= SHORTEST_HOLD_S && turned(holdFrom, holdTo) > LEAST_HOLD_TURN) {
                    add(Phase.DESCENT, start, holdFrom, cut);
                    add(Phase.HOLDING, holdFrom, holdTo, false);
                    start = holdTo;
                }
                levelFrom = i + 1;
            }
        }
        add(Phase.DESCENT, start, to, cut);
    }

    /** Either way. Zero where no heading or track is recorded. */
    private double turned(int from, int to) {
        Signal signal = flight.has(Signal.HEADING) ? Signal.HEADING : Signal.TRACK;
        double turned = 0;
        for (int i = from + 1; i < to && flight.has(signal); i++) {
            double turn = flight.get(signal)[i] - flight.get(signal)[i - 1];
            turned += Double.isNaN(turn) ? 0 : Math.IEEEremainder(turn, 2 * Math.PI);
        }
        return Math.abs(turned);
    }
}

package dev.dragwatch.recording.repair;

import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Tells an engine that is shut down, or held at idle, from a flow meter that has failed. Its flow is low either way, so
 * another witness must agree: its fan speed or, without that, the weight lost.
 */
final class StoppedEngines {
    // Of the highest of the other engines'.
    private static final double LOW_FLOW = 0.5;
    private static final double LOW_FAN = 0.8;

    /** In flight a fan windmills, so less than this is a dead channel. */
    private static final double WINDMILLING = 0.03;

    private static final int SHORTEST_S = 60;
    private static final double TELLING_BURN = 200;
    private static final double BURN_TOLERANCE = 0.12;

    private final Signals signals;
    private final List<double[]> flows;
    private final double[] highestFlows;

    private StoppedEngines(Signals signals, List<double[]> flows) {
        this.signals = signals;
        this.flows = flows;
        highestFlows = new double[signals.seconds()];
        for (double[] flow : flows) {
            for (int i = 0; i < flow.length; i++) {
                highestFlows[i] = flow[i] > highestFlows[i] ? flow[i] : highestFlows[i];
            }
        }
    }

    /** Gives the flight its {@link Signal#ENGINE_OUT} if there is one, and returns the rest of its time in the air. */
    static Airborne leaveOut(Signals signals, Airborne airborne, int engines) {
        if (engines < 2 || !Signal.FUEL_FLOWS.subList(0, engines).stream().allMatch(signals::has)) {
            return airborne;
        }
        StoppedEngines search = new StoppedEngines(
                signals,
                Signal.FUEL_FLOWS.subList(0, engines).stream().map(signals::get).toList());
        double[] out = new double[signals.seconds()];
        for (int engine = 0; engine < engines; engine++) {
            int seconds = search.mark(engine, airborne, out);
            if (seconds > 0) {
                signals.note("Engine " + (engine + 1) + " is shut down or at idle for " + seconds
                        + " s in flight, which are left out.");
                signals.put(Signal.ENGINE_OUT, out);
            }
        }
        return signals.has(Signal.ENGINE_OUT) ? airborne.only(i -> out[i] == 0) : airborne;
    }

    private int mark(int engine, Airborne airborne, double[] out) {
        double[] own = flows.get(engine);
        int[] low = airborne.where(i -> highestFlows[i] > 0 && !(own[i] > LOW_FLOW * highestFlows[i]));
        int marked = 0;
        for (int from = 0, to = 1; to <= low.length; to++) {
            if (to == low.length || low[to] - low[to - 1] > SHORTEST_S) {
                if (to - from >= SHORTEST_S && isStopped(engine, Arrays.copyOfRange(low, from, to))) {
                    // The others spool up and down around it.
                    Arrays.fill(
                            out,
                            Math.max(0, low[from] - SHORTEST_S),
                            Math.min(out.length, low[to - 1] + SHORTEST_S),
                            1);
                    marked += to - from;
                }
                from = to;
            }
        }
        return marked;
    }

    private boolean isStopped(int engine, int[] seconds) {
        List<double[]> fans = Signal.FAN_SPEEDS.stream()
                .filter(signals::has)
                .map(signals::get)
                .toList();
        Signal fan = Signal.FAN_SPEEDS.get(engine);
        double own =
                signals.has(fan) && fans.size() > 1 ? SignalMath.median(seconds, i -> signals.get(fan)[i]) : Double.NaN;
        if (own > WINDMILLING) {
            return own < LOW_FAN * SignalMath.median(seconds, i -> highest(fans, i));
        }
        Signal weight = signals.has(Signal.FUEL_QUANTITY) ? Signal.FUEL_QUANTITY : Signal.GROSS_MASS;
        SimpleRegression loss = new SimpleRegression();
        double burnt = 0;
        for (int i : seconds) {
            for (double[] flow : flows) {
                burnt += Double.isNaN(flow[i]) ? 0 : flow[i];
            }
            if (signals.has(weight) && !Double.isNaN(signals.get(weight)[i])) {
                loss.addData(burnt, -signals.get(weight)[i]);
            }
        }
        return burnt > TELLING_BURN && Math.abs(loss.getSlope() - 1) < BURN_TOLERANCE;
    }

    private static double highest(List<double[]> engines, int second) {
        double highest = 0;
        for (double[] values : engines) {
            highest = values[second] > highest ? values[second] : highest;
        }
        return highest;
    }
}

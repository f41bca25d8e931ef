package dev.dragwatch.recording.repair;

import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Finds the minutes in which fuel is dumped. The weight then falls far faster than the engines burn, and at other times it does not. */
final class Jettison {
    private static final int BLOCK_S = 64;
    /** A corrected weight in a slow channel falls over fewer. */
    private static final int FEWEST_BLOCKS = 4;
    /** Pounds for kilograms are 2.2. */
    private static final double DUMPING = 3;
    /** In a block. The slowest valves pass several times this. */
    private static final double LEAST_LOSS = 150;

    private static final double BALANCED = 1.5;

    private Jettison() {}

    /** Blanks their fuel flow. So they are not cruise, and no check sets the meters against the weight across them. */
    static void leaveOut(Signals signals, Airborne airborne) {
        Signal weight = signals.has(Signal.GROSS_MASS) ? Signal.GROSS_MASS : Signal.FUEL_QUANTITY;
        if (!airborne.hasFlown() || !signals.has(weight) || !signals.has(Signal.FUEL_FLOW_TOTAL)) {
            return;
        }
        double[] mass = signals.get(weight);
        double[] flow = signals.get(Signal.FUEL_FLOW_TOTAL);
        int first = airborne.seconds()[0];
        int blocks = (airborne.seconds()[airborne.seconds().length - 1] - first) / BLOCK_S;
        double[] loss = SignalMath.of(blocks, i -> mass[first + i * BLOCK_S] - mass[first + (i + 1) * BLOCK_S]);
        double[] burn = SignalMath.of(blocks, i -> StatUtils.sum(flow, first + i * BLOCK_S, BLOCK_S));
        BitSet dumping = new BitSet();
        BitSet seconds = new BitSet();
        for (int from = 0, to = 0; to <= blocks; to++) {
            if (to == blocks || !(loss[to] > Math.max(LEAST_LOSS, DUMPING * burn[to]))) {
                if (to - from >= FEWEST_BLOCKS) {
                    // It begins and ends within the blocks on either side.
                    dumping.set(Math.max(0, from - 1), Math.min(blocks, to + 1));
                    seconds.set(
                            edge(mass, flow, first + Math.max(0, from - 1) * BLOCK_S, 1),
                            edge(mass, flow, first + Math.min(blocks, to + 1) * BLOCK_S, -1) + 1);
                }
                from = to + 1;
            }
        }
        int[] others = IntStream.range(0, blocks)
                .filter(i -> !dumping.get(i) && !Double.isNaN(loss[i] + burn[i]))
                .toArray();
        double ratio = Arrays.stream(others).mapToDouble(i -> loss[i]).sum()
                / Arrays.stream(others).mapToDouble(i -> burn[i]).sum();
        if (!dumping.isEmpty() && ratio < BALANCED && ratio > 1 / BALANCED) {
            seconds.stream().forEach(i -> flow[i] = Double.NaN);
            signals.note(Messages.format(
                    "About %.0f kg of fuel are jettisoned over %d s, which are left out.",
                    dumping.stream()
                            .mapToDouble(i -> loss[i] - burn[i])
                            .filter(Double::isFinite)
                            .sum(),
                    seconds.cardinality()));
        }
    }

    /** Going into a dump from one side, the last second up to which the weight moves only by the fuel burnt. */
    private static int edge(double[] mass, double[] flow, int from, int step) {
        int at = from;
        double burnt = 0;
        while (Math.abs(at - from) < BLOCK_S
                && Math.abs(mass[from] - mass[at + step] - step * burnt) < LEAST_LOSS / 3) {
            at += step;
            burnt += flow[at];
        }
        return at;
    }
}

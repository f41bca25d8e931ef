package dev.dragwatch.recording.mapping;

import java.util.Arrays;

/**
 * Passes samples on without their spikes, in one pass. A sample that jumps is held back. If the signal soon returns, it
 * was a spike; if not, it was a step, and goes on after all.
 */
final class SpikeFilter {
    private static final int LONGEST_SPIKE_SAMPLES = 4;
    private static final double LONGEST_SPIKE_S = 10;
    /** Samples further apart than this cannot tell a spike from a real change of thrust. */
    private static final double SLOW_S = 10;

    private static final int MOST_HELD = 192;

    private final SignalRule rule;
    private final SecondMeans out;
    private final double[] heldTimes = new double[MOST_HELD];
    private final double[] heldValues = new double[MOST_HELD];
    private int held;
    private boolean stepped;
    private double last = Double.NaN;
    private double lastTime;

    SpikeFilter(SignalRule rule, SecondMeans out) {
        this.rule = rule;
        this.out = out;
    }

    void add(double time, double value) {
        if (returns(time, value)) {
            held = 0;
            pass(time, value);
        } else {
            hold(time, value);
        }
    }

    /** Whether the last sample was passed on, so that a caller may judge the next ones against {@link #last}. */
    boolean isSettled() {
        return held == 0 && !Double.isNaN(last);
    }

    /** Whether the signal ever jumped and stayed. */
    boolean hasStepped() {
        return stepped;
    }

    double last() {
        return last;
    }

    /** Goes on after a sample that the caller has judged, unwrapped and averaged itself. */
    void resume(double time, double value) {
        last = value;
        lastTime = time;
    }

    /** The allowance grows with time, which must not let in a burst that is still going on. */
    private boolean returns(double time, double value) {
        return rule.allows(last, value, time - lastTime)
                && (held == 0
                        || Math.abs(rule.change(last, value)) < Math.abs(rule.change(heldValues[held - 1], value)));
    }

    /** Samples that are still held have nothing to confirm them, unless they are all there is. */
    void finish() {
        if (Double.isNaN(last) && held > 0) {
            begin();
        }
    }

    private void hold(double time, double value) {
        heldTimes[held] = time;
        heldValues[held++] = value;
        while (held == MOST_HELD || outlastsASpike()) {
            if (Double.isNaN(last)) {
                begin();
                continue;
            }
            double first = heldValues[0];
            boolean onTheWay = rule.change(last, first) * rule.change(first, heldValues[1]) > 0;
            if (onTheWay || rule.allows(first, heldValues[1], heldTimes[1] - heldTimes[0])) {
                pass(heldTimes[0], first);
            }
            stepped = true;
            retry(1);
        }
    }

    private boolean outlastsASpike() {
        if (held < 2) {
            return false;
        }
        // Thrust really does change and come back between the samples of a slow channel.
        boolean slowThrust = rule.isThrust() && !Double.isNaN(last) && heldTimes[1] - heldTimes[0] > SLOW_S;
        return slowThrust || (held > LONGEST_SPIKE_SAMPLES && heldTimes[held - 1] - heldTimes[0] > LONGEST_SPIKE_S);
    }

    /** The first sample may itself be a spike, so the first few are judged by their median. */
    private void begin() {
        double[] sorted = Arrays.copyOf(heldValues, held);
        Arrays.sort(sorted);
        last = sorted[held / 2];
        lastTime = heldTimes[0];
        for (int i = held / 2; i >= 0; i--) {
            // Walking back from the median keeps the start of a signal that is already moving.
            last = rule.allows(last, heldValues[i], heldTimes[i + 1 < held ? i + 1 : i] - heldTimes[i])
                    ? heldValues[i]
                    : last;
        }
        retry(0);
    }

    /** Judges the held samples from {@code from} on afresh. */
    private void retry(int from) {
        int count = held;
        held = 0;
        for (int i = from; i < count; i++) {
            if (rule.allows(last, heldValues[i], heldTimes[i] - lastTime)) {
                held = 0;
                pass(heldTimes[i], heldValues[i]);
            } else {
                heldTimes[held] = heldTimes[i];
                heldValues[held++] = heldValues[i];
            }
        }
    }

    private void pass(double time, double value) {
        // A compass goes on unwrapped, so that 359 and 1 degrees average to north.
        resume(time, rule.kind() == SignalRule.Kind.COMPASS ? last + rule.change(last, value) : value);
        out.add(time, last);
    }
}

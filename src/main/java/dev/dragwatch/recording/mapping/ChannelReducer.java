package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes one channel's samples as recorded, and gives them in SI at 1 Hz without sentinels, spikes or stuck stretches. */
final class ChannelReducer implements Reducer {
    private static final int LONGEST_PLATEAU_S = 600;
    private static final Set<Dimension> NEVER_STEPS =
            EnumSet.of(Dimension.LENGTH, Dimension.SPEED, Dimension.MACH, Dimension.TEMPERATURE, Dimension.MASS);

    // A temperature that stays for this long within this much under zero may be zeros and ones in turn.
    private static final int SHORTEST_PATTERN_S = 150;
    private static final double PATTERN_K = 0.51;

    private final SignalRule rule;
    private final double factor;
    private final double zero;

    private final SecondMeans means;
    private final SpikeFilter spikes;

    private final Spacings spacings = new Spacings();

    private int second = -1;
    private int validSecond = -1;
    private double firstTime = Double.NaN;
    private double lastTime;
    private long samples;
    private long movingOutOfRange;
    private double lastOutOfRange = Double.NaN;
    private double lastButOneOutOfRange = Double.NaN;
    private int stuckSeconds;

    /** The value before, and whether any sample has lain far enough from that to begin or end a run of fill values. */
    private double previous = Double.NaN;

    private boolean mayLeap;

    ChannelReducer(Signal signal, RecorderMap.Mapping channel, Dimension.Unit unit) {
        rule = SignalRule.of(signal);
        factor = unit.factor() * Objects.requireNonNullElse(channel.scale(), 1.0);
        zero = unit.zero() + unit.factor() * Objects.requireNonNullElse(channel.add(), 0.0);

        means = new SecondMeans(signal == Signal.NORMAL_ACCELERATION);
        spikes = new SpikeFilter(rule, means);
    }

    @Override
    public void accept(double time, double recorded) {
        if (time < 0) {
            return;
        }
        firstTime = samples == 0 ? time : firstTime;
        second = (int) time;
        lastTime = time;
        samples++;
        double value = recorded * factor + zero;
        if (value >= rule.low() && value <= rule.high()) {
            countSpacing();
            mayLeap |= !Double.isNaN(previous) && FillValues.mayBeLeap(rule, previous, value);
            previous = value;
            spikes.add(time, value);
        } else if (Double.isFinite(value) && value != lastOutOfRange && value != lastButOneOutOfRange) {
            movingOutOfRange++;
            lastButOneOutOfRange = lastOutOfRange;
            lastOutOfRange = value;
        }
    }

    @Override
    public void expect(int seconds) {
        means.expect(seconds);
    }

    @Override
    public void acceptEven(double firstSeconds, double rateHz, double[] values, int count) {
        int perSecond = Math.max(1, (int) rateHz);
        // Only a power of two gives every slow sample's second without rounding.
        int period = Integer.highestOneBit(Math.max(1, (int) (1 / rateHz)));
        boolean regular = perSecond == period * rateHz;
        int i = 0;
        while (i < count) {
            double time = firstSeconds + i / rateHz;
            boolean startsSecond =
                    regular && (int) time == validSecond + period && validSecond == second && spikes.isSettled();
            double turns = startsSecond ? turnsAt(values[i]) : 0;
            int taken = startsSecond ? takeQuietSeconds(values, i, count, perSecond, period, turns) : 0;
            if (taken == 0) {
                accept(time, values[i++]);
            } else {
                i += taken;
                samples += taken;
                spacings.add(period, taken / perSecond);
                second += period * (taken / perSecond);
                validSecond = second;
                lastTime = firstSeconds + (i - 1) / rateHz;
                previous = values[i - 1] * factor + zero;
                spikes.resume(lastTime, values[i - 1] * factor + (zero + turns));
            }
        }
    }

    /**
     * Averages whole seconds for as long as all their samples are in range and too close together to hold a spike, which is
     * nearly always. The result is that of {@link #accept}, at a fraction of its cost.
     *
     * @return how many samples were taken
     */
    private int takeQuietSeconds(double[] values, int from, int count, int perSecond, int period, double turns) {
        double last = spikes.last();
        // A compass that moves by over half a turn has gone the other way round.
        double jump = Math.min(
                rule.jump() + rule.jumpPerSecond() * period / perSecond,
                rule.kind() == SignalRule.Kind.COMPASS ? Math.PI : Double.MAX_VALUE);
        double share = rule.jumpShare();
        double low = rule.low();
        double high = rule.high();
        last -= turns;
        double calm = FillValues.JUMP_SHARE * rule.jump();
        double calmShare = FillValues.JUMP_SHARE * share;
        int end = from;
        for (; end < count; end++) {
            double value = values[end] * factor + zero;
            double move = Math.abs(value - last);
            if (!(value >= low && value <= high)) {
                break;
            }
            if (move > calm + calmShare * Math.abs(value)) {
                mayLeap = true;
                if (move > jump + share * Math.abs(last)) {
                    break;
                }
            }
            last = value;
        }
        int seconds = (end - from) / perSecond;
        if (seconds > 0) {
            means.put(
                    second + period,
                    seconds,
                    new SecondMeans.Run(values, from, perSecond, period, factor, zero + turns, low + turns));
        }
        return seconds * perSecond;
    }

    /** A compass that has passed north goes on unwrapped, by this much. */
    private double turnsAt(double recorded) {
        return rule.kind() == SignalRule.Kind.COMPASS
                ? 2 * Math.PI * Math.rint((spikes.last() - recorded * factor - zero) / (2 * Math.PI))
                : 0;
    }

    private void countSpacing() {
        if (second != validSecond && validSecond >= 0) {
            spacings.add(second - validSecond, 1);
        }
        validSecond = second;
    }

    @Override
    public int seconds() {
        return samples == 0 ? 0 : second + (rateHz() < 1 ? spacings.period() : 1);
    }

    @Override
    public int end() {
        return second + 1;
    }

    @Override
    public double rateHz() {
        return lastTime > firstTime ? (samples - 1) / (lastTime - firstTime) : Double.NaN;
    }

    @Override
    public double validFraction() {
        return samples == 0 ? 0 : Math.max(0, (double) means.total() / samples - (double) stuckSeconds / end());
    }

    /** Sentinels repeat. Many different values outside the range are a real signal in another unit. */
    boolean looksMislabelled() {
        return movingOutOfRange > Math.max(5, samples / 100) && means.total() < 0.8 * samples;
    }

    @Override
    public double[] values(int seconds) {
        spikes.finish();
        double[] values = means.means(seconds);
        if (spikes.hasStepped()) {
            dropPlateaus(values);
        }
        // With one sample in a second, moves between samples are all that the search looks at.
        if (mayLeap || means.hasRanges()) {
            means.fillValues(seconds, rule, spacings.period()).stream().forEach(at -> drop(values, at, at + 1));
        }
        if (rule.quantity() == Dimension.TEMPERATURE) {
            flattenPatterns(values);
        }
        // Most channels have no gap, which their sum shows sooner than a test of each second.
        if (spacings.period() > 1 || Double.isNaN(SignalMath.sum(values, 0, seconds))) {
            bridge(values);
        }
        if (rule.kind() == SignalRule.Kind.COMPASS) {
            for (int i = 0; i < seconds; i++) {
                if (values[i] < 0 || values[i] >= 2 * Math.PI) {
                    values[i] -= 2 * Math.PI * Math.floor(values[i] / (2 * Math.PI));
                }
            }
        }
        return values;
    }

    double @Nullable [] variances(int seconds) {
        double[] variances = means.variances(seconds);
        if (variances != null) {
            bridge(variances);
        }
        return variances;
    }

    /** The air passes through zero degrees, where a pattern can begin and end with no leap. Flat, it is seen to be frozen. */
    private void flattenPatterns(double[] values) {
        int from = 0;
        for (int i = 0; i <= values.length; i++) {
            if (i == values.length || !(values[i] <= zero && values[i] > zero - PATTERN_K)) {
                if (i - from >= SHORTEST_PATTERN_S) {
                    Arrays.fill(values, from, i, zero);
                }
                from = i + 1;
            }
        }
    }

    /** Drops minutes that begin with an impossible jump and end with one back, as when a bit of the word sticks. */
    private void dropPlateaus(double[] values) {
        if (!NEVER_STEPS.contains(rule.quantity())) {
            return;
        }
        int period = spacings.period();
        int before = -1;
        double rise = 0;
        for (int last = SignalMath.nearest(values, 0, 1), next; last >= 0; last = next) {
            next = SignalMath.nearest(values, last + 1, 1);
            if (isJump(values, last, next, period)) {
                double step = values[next] - values[last];
                boolean back =
                        before >= 0 && next - before < LONGEST_PLATEAU_S && Math.abs(step + rise) < Math.abs(rise) / 4;
                if (back) {
                    drop(values, before + 1, next);
                }
                before = back ? -1 : last;
                rise = step;
            }
        }
    }

    private boolean isJump(double[] values, int from, int to, int period) {
        return from >= 0
                && to >= 0
                && to - from <= Spacings.longestBridge(period)
                && !rule.allows(values[from], values[to], to - from);
    }

    private void drop(double[] values, int from, int to) {
        Arrays.fill(values, from, to, Double.NaN);
        means.forget(from, to);
        stuckSeconds += to - from;
    }

    private void bridge(double[] values) {
        int period = spacings.period();
        int longest = Spacings.longestBridge(period);
        int from = SignalMath.nearest(values, 0, 1);
        if (from < 0) {
            return;
        }
        if (from < period) {
            Arrays.fill(values, 0, from, values[from]);
        }
        for (int i = from + 1; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                if (i - from > 1 && i - from <= longest) {
                    SignalMath.interpolate(values, from, i);
                }
                from = i;
            }
        }
        // The last sample stands for its own period.
        Arrays.fill(values, from, Math.min(values.length, from + period), values[from]);
    }
}

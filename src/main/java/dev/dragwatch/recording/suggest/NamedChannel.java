package dev.dragwatch.recording.suggest;

import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.mapping.Dimension;
import java.util.Arrays;

/** A channel whose name may be a signal's, with one sample for each second as it was recorded. */
final class NamedChannel implements Source.Sink {
    /** A slow channel's sample stands for this long. */
    private static final int HELD_S = 130;

    final int channel;
    final String name;
    final NameWords words;

    /** The file's label, or blank. */
    final String label;

    private double[] values = SignalMath.blank(0);
    private int last = -1;
    private boolean worded;

    NamedChannel(int channel, String name, NameWords words, Source.Description description) {
        this.channel = channel;
        this.name = name;
        this.words = words;
        label = Dimension.isBlank(description.unit()) ? words.unit : description.unit();
        worded = !description.states().isEmpty();
    }

    @Override
    public void accept(double seconds, double value) {
        int second = (int) seconds;
        if (second > last && Double.isFinite(value)) {
            values = second + HELD_S < values.length ? values : SignalMath.resized(values, 2 * (second + HELD_S));
            if (last >= 0) {
                Arrays.fill(values, last, Math.min(second, last + HELD_S), values[last]);
            }
            values[second] = value;
            last = second;
        }
    }

    @Override
    public boolean acceptWord(double seconds, String word) {
        worded |= !Source.isNoValue(word);
        return true;
    }

    /** Whether its states are words, in its cells or in a list beside its numbers. */
    boolean isWorded() {
        return worded;
    }

    int seconds() {
        return last + 1;
    }

    double at(int second) {
        return second <= last ? values[second] : Double.NaN;
    }
}

package dev.dragwatch.recording.mapping;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Learns where a surface stands when it is in. Some wings move their flaps a little in cruise, and many speed brakes rest off zero. */
final class RestingRange {
    /** No airliner may put out its flaps above this. */
    private static final double HIGH = 20_000 * Units.FOOT;
    // In degrees. More is a surface that is out, or a channel in counts, for which the map must give the threshold.
    private static final double MOST_FLAP = 4;
    private static final double MOST_BRAKE = 6;
    private static final double MARGIN = 0.5;
    private static final int FEWEST_SECONDS = 120;

    private final boolean flaps;
    private double[] highest = SignalMath.blank(0);
    private boolean angle;

    RestingRange(Signal signal) {
        flaps = signal == Signal.FLAPS;
    }

    void expect(int seconds) {
        highest = SignalMath.resized(highest, Math.max(highest.length, seconds));
    }

    void add(int second, double value) {
        highest = second < highest.length ? highest : SignalMath.resized(highest, Math.max(4096, 2 * second));
        highest[second] = highest[second] > value ? highest[second] : value;
        angle |= value != 0 && value != 1;
    }

    /** The most that it reads while it is in, or NaN where the flight does not tell. */
    double limit(double[] altitude) {
        double[] high = new double[angle ? altitude.length : 0];
        int count = 0;
        double held = Double.NaN;
        boolean moved = false;
        for (int i = 0; i < high.length; i++) {
            held = i < highest.length && !Double.isNaN(highest[i]) ? highest[i] : held;
            if (altitude[i] > HIGH && !Double.isNaN(held)) {
                high[count++] = held;
                moved |= held > 0;
            }
        }
        if (count < FEWEST_SECONDS || !moved) {
            return Double.NaN;
        }
        Arrays.sort(high, 0, count);
        // Speed brakes may be used at any height, so their rest is where they are lowest.
        double rest = high[(int) ((flaps ? 0.99 : 0.1) * count)];
        return rest > 0 && rest <= (flaps ? MOST_FLAP : MOST_BRAKE) ? rest + MARGIN : Double.NaN;
    }

    /** The seconds that have samples, all within a limit. */
    BitSet within(double limit) {
        BitSet seconds = new BitSet();
        IntStream.range(0, highest.length).filter(i -> highest[i] <= limit).forEach(seconds::set);
        return seconds;
    }
}

package dev.dragwatch.cruise;

import dev.dragwatch.input.Require;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The seconds of a recording from {@code start} up to, but without, {@code end}. */
public record Segment(int start, int end) {
    public Segment {
        Require.that(start >= 0 && end > start, "a segment needs at least one second");
    }

    public int seconds() {
        return end - start;
    }

    /** The mean of a whole flight's signal over this segment, leaving out NaN; NaN when nothing is left. */
    public double mean(double[] signal) {
        double sum = 0;
        int count = 0;
        for (int i = start; i < end; i++) {
            if (!Double.isNaN(signal[i])) {
                sum += signal[i];
                count++;
            }
        }
        return sum / count;
    }

    /** As {@link #mean(double[])}, and NaN when the flight lacks the signal. */
    public double mean(Flight flight, Signal signal) {
        return flight.has(signal) ? mean(flight.get(signal)) : Double.NaN;
    }

    /** This segment's part of a signal with its holes filled linearly, or null when over a tenth is missing. */
    double @Nullable [] filled(Flight flight, Signal signal) {
        return flight.has(signal) ? fill(slice(flight, signal)) : null;
    }

    static double @Nullable [] fill(double[] values) {
        int last = -1;
        int valid = 0;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                for (int j = last + 1; j < i; j++) {
                    values[j] =
                            last < 0 ? values[i] : values[last] + (values[i] - values[last]) * (j - last) / (i - last);
                }
                last = i;
                valid++;
            }
        }
        if (valid < 0.9 * values.length) {
            return null;
        }
        Arrays.fill(values, last + 1, values.length, values[last]);
        return values;
    }

    double[] slice(Flight flight, Signal signal) {
        return Arrays.copyOfRange(flight.get(signal), start, end);
    }
}

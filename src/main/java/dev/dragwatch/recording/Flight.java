package dev.dragwatch.recording;

import dev.dragwatch.input.Require;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * A recording at 1 Hz. Element i of a signal stands for the second from i to i + 1, and is NaN where nothing valid was
 * recorded. The arrays are shared, and nobody writes to them.
 */
public final class Flight {
    private final int seconds;
    private final Map<Signal, double[]> signals = new EnumMap<>(Signal.class);

    public Flight(int seconds, Map<Signal, double[]> signals) {
        signals.forEach((signal, values) -> Require.that(values.length == seconds, signal + " has the wrong length"));
        this.seconds = seconds;
        this.signals.putAll(signals);
    }

    public int seconds() {
        return seconds;
    }

    public boolean has(Signal signal) {
        return signals.containsKey(signal);
    }

    /** The values of a signal that the flight {@link #has}. */
    public double[] get(Signal signal) {
        return Objects.requireNonNull(signals.get(signal), signal.name());
    }
}

package dev.dragwatch.recording;

import dev.dragwatch.input.Require;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A recording at 1 Hz. Element i of a signal stands for the second from i to i + 1, and is NaN where nothing valid was
 * recorded. The arrays are shared, and nobody writes to them.
 */
public final class Flight {
    private final int seconds;
    private final Map<Signal, double[]> signals = new EnumMap<>(Signal.class);

    private final Map<Signal, String> channels;
    private final List<String> gaps;

    public Flight(int seconds, Map<Signal, double[]> signals) {
        this(seconds, signals, Map.of(), List.of());
    }

    Flight(int seconds, Map<Signal, double[]> signals, Map<Signal, String> channels, List<String> gaps) {
        this.channels = Map.copyOf(channels);
        this.gaps = gaps;
        signals.forEach((signal, values) -> Require.that(values.length == seconds, signal + " has the wrong length"));
        this.seconds = seconds;
        this.signals.putAll(signals);
    }

    public int seconds() {
        return seconds;
    }

    /** The file's names for those of these signals that it has. */
    public List<String> channels(List<Signal> some) {
        return some.stream()
                .filter(this::has)
                .map(channels::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The file's names for the channels that cruise needs and that have gaps in flight, with the longest first. */
    public List<String> gaps() {
        return gaps;
    }

    public boolean has(Signal signal) {
        return signals.containsKey(signal);
    }

    /** The values of a signal that the flight {@link #has}. */
    public double[] get(Signal signal) {
        return Objects.requireNonNull(signals.get(signal), signal.name());
    }
}

package dev.dragwatch.recording;

import dev.dragwatch.input.Names;
import dev.dragwatch.recording.mapping.SignalRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A flight's signals while they are cleaned, with what was found wrong with them. */
public final class Signals {
    private final int seconds;
    private final Map<Signal, double[]> values = new EnumMap<>(Signal.class);
    private final Map<Signal, String> names = new EnumMap<>(Signal.class);
    private final Map<Signal, String> faults = new EnumMap<>(Signal.class);
    private final Set<Signal> mislabelled = EnumSet.noneOf(Signal.class);
    private final Map<Signal, Integer> gaps = new EnumMap<>(Signal.class);
    private final List<String> problems = new ArrayList<>();
    private final List<String> notes;

    public Signals(int seconds, List<String> notes) {
        this.seconds = seconds;
        this.notes = notes;
    }

    public int seconds() {
        return seconds;
    }

    public boolean has(Signal signal) {
        return values.containsKey(signal);
    }

    public double[] get(Signal signal) {
        return Objects.requireNonNull(values.get(signal), signal.name());
    }

    public List<Signal> present() {
        return List.copyOf(values.keySet());
    }

    public void put(Signal signal, double[] series) {
        values.put(signal, series);
    }

    /** Takes a cruise report's one reading, which is NaN where it has none. */
    public void report(Signal signal, String channels, double value) {
        source(signal, channels);
        SignalRule rule = SignalRule.of(signal);
        if (value < rule.low() || value > rule.high()) {
            drop(signal, "has an impossible value, so its unit is wrong or the report is garbled");
        } else if (!Double.isNaN(value) && !(value == 0 && rule.isNeverZero() && signal != Signal.WIND_SPEED)) {
            put(signal, new double[] {value});
        }
    }

    /** Records which of the file's channels the signal comes from. */
    public void source(Signal signal, String channels) {
        names.put(signal, channels);
    }

    public boolean isInFile(Signal signal) {
        return names.containsKey(signal);
    }

    /** The file's name for it, or the signal's own where it is derived. */
    public String name(Signal signal) {
        return names.getOrDefault(signal, Names.label(signal));
    }

    /** Gives the signal up. {@code fault} follows the channel's name in a sentence. */
    public void drop(Signal signal, String fault) {
        values.remove(signal);
        if (signal == Signal.NORMAL_ACCELERATION) {
            values.remove(Signal.NORMAL_ACCELERATION_VARIANCE);
        }
        faults.put(signal, fault);
        note(name(signal) + " is not used: it " + fault + ".");
    }

    /** The signals whose values are impossible in the unit that they claim. */
    public Set<Signal> mislabelled() {
        return mislabelled;
    }

    public Optional<String> fault(Signal signal) {
        return Optional.ofNullable(faults.get(signal));
    }

    /** Records how many seconds of flight lack a signal that cruise needs. */
    public void gap(Signal signal, int missingSeconds) {
        gaps.put(signal, missingSeconds);
    }

    /** A sentence for each reason to reject the file. Checks add to it. */
    public List<String> problems() {
        return problems;
    }

    public void note(String note) {
        notes.add(note);
    }

    List<String> notes() {
        return notes;
    }

    /** These seconds, as a flight of their own. */
    Signals slice(int from, int to) {
        Signals slice = new Signals(to - from, new ArrayList<>(notes));
        values.forEach((signal, series) -> slice.values.put(signal, Arrays.copyOfRange(series, from, to)));
        slice.names.putAll(names);
        slice.faults.putAll(faults);
        slice.mislabelled.addAll(mislabelled);
        slice.problems.addAll(problems);
        return slice;
    }

    Flight flight() {
        return new Flight(
                seconds,
                values,
                names,
                gaps.keySet().stream()
                        .filter(signal -> has(signal) && gaps.getOrDefault(signal, 0) > 0)
                        .sorted(Comparator.comparing(signal -> -gaps.getOrDefault(signal, 0)))
                        .map(this::name)
                        .toList());
    }
}

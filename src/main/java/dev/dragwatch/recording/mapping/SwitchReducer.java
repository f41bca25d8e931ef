package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.mapping.SwitchWords.State;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a switch as 1 or 0, and as NaN wherever its state is not known, so that nothing unknown passes for off. */
final class SwitchReducer implements Reducer {
    private static final int MOST_WORDS = 200;
    private static final int WORDS_NAMED = 3;
    private static final int FEWEST_REPEATS = 10;

    /** Beyond any angle or count: what exports write for a lost word. */
    private static final double SENTINEL = -900;

    private final SwitchWords words;
    private final @Nullable RestingRange resting;
    private final RecorderMap.Mapping mapping;
    private final Map<Long, String> states;
    private final Map<String, State> meanings = new LinkedHashMap<>();
    /** For each second, and for all of them, a bit for each state that was seen. */
    private byte[] seen = new byte[0];

    private int everSeen;
    private double last = Double.NaN;
    private int lastSecond = -1;
    private int secondsSampled;
    private long samples;
    private long valid;
    private int end;

    // How often a second's sample only repeated the one before, and the time that those spanned.
    private int repeats;
    private final Spacings spacings = new Spacings();

    /** @param states the file's words for its numbers */
    SwitchReducer(Signal signal, RecorderMap.Mapping mapping, Map<Long, String> states) {
        words = new SwitchWords(signal, mapping);
        this.mapping = mapping;
        resting = (signal == Signal.FLAPS || signal == Signal.SPEED_BRAKE) && mapping.below() == null
                ? new RestingRange(signal)
                : null;
        // A map with 'below' has been written for the numbers, and already says which way round they are.
        this.states = mapping.below() == null ? states : Map.of();
    }

    @Override
    public void expect(int seconds) {
        seen = Arrays.copyOf(seen, Math.max(seen.length, seconds));
        if (resting != null) {
            resting.expect(seconds);
        }
    }

    @Override
    public void accept(double time, double recorded) {
        String word = states.isEmpty() || recorded != (long) recorded ? null : states.get((long) recorded);
        if (word != null) {
            acceptWord(time, word);
        } else {
            add(time, recorded, recorded > SENTINEL ? words.of(mapping.scaled(recorded)) : State.BLANK);
            if (resting != null && recorded > SENTINEL && time >= 0) {
                resting.add((int) time, mapping.scaled(recorded));
            }
            if (recorded > SENTINEL && recorded < 0 && words.of(mapping.scaled(recorded)) == State.NOT_UNDERSTOOD) {
                meanings.putIfAbsent("a negative number", State.NOT_UNDERSTOOD);
            }
        }
    }

    /** A switch nearly always reads as it did before, and then only the time need be noted. */
    @Override
    public void acceptEven(double firstSeconds, double rateHz, double[] values, int count) {
        double known = Double.NaN;
        State state = State.BLANK;
        for (int i = 0; i < count; i++) {
            double time = firstSeconds + i / rateHz;
            if (values[i] == known && time >= 0) {
                add(time, known, state);
                if (resting != null) {
                    resting.add((int) time, mapping.scaled(known));
                }
            } else {
                accept(time, values[i]);
                known = states.isEmpty() && values[i] >= 0 ? values[i] : Double.NaN;
                state = words.of(mapping.scaled(known));
            }
        }
    }

    /** Of one cell by itself, whose {@code number} is NaN if it is a word. A blank one is off, as where a report lacks the switch. */
    boolean isOff(String cell, double number) {
        State state = Double.isNaN(number) ? words.of(cell) : words.of(mapping.scaled(number));
        return state != State.ON && state != State.NOT_UNDERSTOOD;
    }

    @Override
    public boolean acceptWord(double time, String word) {
        add(
                time,
                word.hashCode(),
                meanings.size() < MOST_WORDS ? meanings.computeIfAbsent(word, words::of) : words.of(word));
        return true;
    }

    private void add(double time, double value, State state) {
        if (time < 0) {
            return;
        }
        int second = (int) time;
        end = second + 1;
        samples++;
        if (state == State.BLANK) {
            return;
        }
        valid++;
        seen = second < seen.length ? seen : Arrays.copyOf(seen, Math.max(4096, 2 * second));
        seen[second] |= state.bit;
        everSeen |= state.bit;
        if (second != lastSecond && state != State.DASH) {
            secondsSampled++;
            if (value == last) {
                repeats++;
                spacings.add(second - lastSecond, 1);
            }
            last = value;
            lastSecond = second;
        }
    }

    /** A channel that seldom repeats itself is written only when it changes. */
    private boolean isRegular() {
        return repeats >= FEWEST_REPEATS && 2 * repeats > secondsSampled && !spacings.isTooSlow();
    }

    @Override
    public int seconds() {
        return isRegular() && wasSeen(State.OFF) ? end + spacings.period() - 1 : 0;
    }

    @Override
    public int end() {
        return end;
    }

    @Override
    public double rateHz() {
        return isRegular() ? (double) samples / end : Double.NaN;
    }

    @Override
    public double validFraction() {
        return samples == 0 ? 0 : (double) valid / samples;
    }

    @Override
    public double[] values(int seconds) {
        // Some channels have a word only for on, and are blank or a dash while they are off.
        boolean saysOff = wasSeen(State.OFF);
        int on = State.ON.bit;
        int unknown = State.NOT_UNDERSTOOD.bit;
        int telling = on | unknown | (saysOff ? State.OFF : State.DASH).bit;
        int held = isRegular() ? Spacings.longestBridge(spacings.period()) : seconds;
        double lapsed = saysOff || !wasSeen(State.ON) || valid < samples ? Double.NaN : 0;
        double[] values = new double[seconds];
        double state = Double.NaN;
        int first = -1;
        int sampled = -1;
        for (int i = 0; i < seconds; i++) {
            int bits = i < seen.length ? seen[i] & telling : 0;
            if (bits != 0) {
                state = (bits & on) != 0 ? 1 : (bits & unknown) != 0 ? Double.NaN : 0;
                first = first < 0 ? i : first;
                sampled = i;
            }
            values[i] = sampled < 0 || i - sampled <= held ? state : lapsed;
        }
        if (first > 0) {
            // The first change tells the state before it.
            boolean soon = first <= (isRegular() ? held : Spacings.longestBridge(1));
            Arrays.fill(values, 0, first, soon ? values[first] : isRegular() ? lapsed : 1 - values[first]);
        }
        return values;
    }

    /** Takes a surface for in wherever it only rests. Gives the most that it reads there, or NaN if that changes nothing. */
    double rest(double[] altitude) {
        double limit = resting == null ? Double.NaN : resting.limit(altitude);
        if (resting == null || !mapping.isOn(limit)) {
            return Double.NaN;
        }
        int[] in = resting.within(limit).stream()
                .filter(second -> second < seen.length && (seen[second] & State.ON.bit) != 0)
                .toArray();
        for (int second : in) {
            seen[second] = (byte) ((seen[second] & ~State.ON.bit) | State.OFF.bit);
            everSeen |= State.OFF.bit;
        }
        return in.length == 0 ? Double.NaN : limit;
    }

    /** The first few words that were not understood, each in quotes; blank if there were none. */
    String notUnderstood() {
        return !wasSeen(State.NOT_UNDERSTOOD)
                ? ""
                : meanings.entrySet().stream()
                        .filter(entry -> entry.getValue() == State.NOT_UNDERSTOOD)
                        .limit(WORDS_NAMED)
                        .map(entry -> "'" + entry.getKey() + "'")
                        .collect(Collectors.joining(", "));
    }

    private boolean wasSeen(State state) {
        return (everSeen & state.bit) != 0;
    }
}

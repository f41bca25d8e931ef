package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.mapping.SwitchWords.State;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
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
    private final Map<State, BitSet> seen = new EnumMap<>(State.class);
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
        seen(state).set(second);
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
        return isRegular() && !seen(State.OFF).isEmpty() ? end + spacings.period() - 1 : 0;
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
        boolean saysOff = !seen(State.OFF).isEmpty();
        BitSet off = seen(saysOff ? State.OFF : State.DASH);
        BitSet on = seen(State.ON);
        BitSet unknown = seen(State.NOT_UNDERSTOOD);
        int held = isRegular() ? Spacings.longestBridge(spacings.period()) : seconds;
        double lapsed = saysOff || on.isEmpty() || valid < samples ? Double.NaN : 0;
        double[] values = SignalMath.blank(seconds);
        int sampled = -1;
        for (int i = 0; i < seconds; i++) {
            if (on.get(i) || off.get(i) || unknown.get(i)) {
                values[i] = on.get(i) ? 1 : unknown.get(i) ? Double.NaN : 0;
                if (sampled < 0) {
                    // The first change tells the state before it.
                    boolean soon = i <= (isRegular() ? held : Spacings.longestBridge(1));
                    Arrays.fill(values, 0, i, soon ? values[i] : isRegular() ? lapsed : 1 - values[i]);
                }
                sampled = i;
            } else if (sampled >= 0) {
                values[i] = i - sampled <= held ? values[sampled] : lapsed;
            }
        }
        return values;
    }

    /** Takes a surface for in wherever it only rests. Gives the most that it reads there, or NaN if that changes nothing. */
    double rest(double[] altitude) {
        double limit = resting == null ? Double.NaN : resting.limit(altitude);
        if (resting == null || !mapping.isOn(limit)) {
            return Double.NaN;
        }
        BitSet in = resting.within(limit);
        in.and(seen(State.ON));
        seen(State.ON).andNot(in);
        seen(State.OFF).or(in);
        return in.isEmpty() ? Double.NaN : limit;
    }

    /** The first few words that were not understood, each in quotes; blank if there were none. */
    String notUnderstood() {
        return seen(State.NOT_UNDERSTOOD).isEmpty()
                ? ""
                : meanings.entrySet().stream()
                        .filter(entry -> entry.getValue() == State.NOT_UNDERSTOOD)
                        .limit(WORDS_NAMED)
                        .map(entry -> "'" + entry.getKey() + "'")
                        .collect(Collectors.joining(", "));
    }

    private BitSet seen(State state) {
        return seen.computeIfAbsent(state, unused -> new BitSet());
    }
}

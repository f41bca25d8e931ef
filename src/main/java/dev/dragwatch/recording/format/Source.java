package dev.dragwatch.recording.format;

import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.time.RecordedClock;
import dev.dragwatch.recording.time.Timing;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An open recording. Listing its channels is cheap; their samples are read on request. */
public interface Source {
    /** Takes one channel's samples in order of time, in the file's unit. NaN is a sample marked invalid. */
    interface Sink {
        /** How many samples a source hands over at once: few enough to stay in the processor's cache. */
        int BLOCK = 2048;

        void accept(double seconds, double value);

        /** Told before the first sample, by a source that knows how long the channel lasts. */
        default void expect(int seconds) {}

        /** Takes a sample that is not a number, and says whether it has a use for such. */
        default boolean acceptWord(double seconds, String word) {
            return false;
        }

        /** The first {@code count} of these evenly spaced samples. */
        default void acceptEven(double firstSeconds, double rateHz, double[] values, int count) {
            for (int i = 0; i < count; i++) {
                accept(firstSeconds + i / rateHz, values[i]);
            }
        }
    }

    /**
     * What the file says about a channel.
     *
     * @param unit its label, or blank
     * @param rateHz NaN where rows carry times
     * @param problem why it cannot be read, or blank
     * @param states the words that its numbers stand for, where the file gives them
     */
    record Description(String unit, double rateHz, String problem, Map<Long, String> states) {
        public Description(String unit, double rateHz, String problem) {
            this(unit, rateHz, problem, Map.of());
        }

        public static Description unusable(String problem) {
            return new Description("", Double.NaN, problem);
        }
    }

    /** A request for the channel at a place in {@link #names}. */
    record Tap(int channel, Sink sink) {}

    /** The format, in words. */
    String layout();

    /** Every channel's name, with its groups before it, parted by '/'. */
    List<String> names();

    /** Each row of a table's header, beginning with {@link #names}. */
    default List<List<String>> headers() {
        return List.of(names());
    }

    /** Whether channels of one name are one channel's successive samples, as they are in a table's columns. */
    default boolean repeatsChannels() {
        return false;
    }

    /** A sentence on what in the file's form may hide its channels from every map, or blank. */
    default String obstacle() {
        return "";
    }

    Description describe(int channel, Timing timing) throws UnreadableException;

    /** Sends usable channels to their sinks, and adds what was skipped or repaired to {@code notes}. */
    void read(List<Tap> taps, Timing timing, List<String> notes) throws IOException, UnreadableException;

    /** True after a {@link #read} that found its rows out of order too late. What that sent is void, so the next needs new sinks. */
    default boolean mustReadAgain() {
        return false;
    }

    /** Known once it has been read. */
    default RecordedClock clock() {
        return RecordedClock.STEADY;
    }

    /** Whether it holds whatever the recorder had, so that even a single flight in it may also be in another file. */
    default boolean isDownload() {
        return false;
    }

    /** A source that is too long to hold in memory shows a window of its timeline. This is the next, from a second of this one. */
    default Optional<Source> windowFrom(int second) {
        return Optional.empty();
    }

    /** The tail that the content states. */
    default @Nullable String tail() {
        return null;
    }

    /** The start that the content states. A table's is known once it has been read. */
    default @Nullable Instant start() {
        return null;
    }

    /** Whether a word is one of those that exports write where they have no sample. */
    static boolean isNoValue(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "nan", "na", "n/a", "#n/a", "<na>", "null", "none", "-", "--" -> true;
            default -> false;
        };
    }
}

package dev.dragwatch.recording.format.frames;

import dev.dragwatch.input.Require;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Some bits of some words. Words and bits count from 1, and bit 1 is the least significant.
 *
 * @param words one for each sample in a subframe
 * @param subframes empty for all four
 * @param frames values of the frame counter, modulo 16; empty for all
 * @param bits the lowest and the highest; empty for all twelve
 * @param overlap how many of its highest bits repeat the lowest of the part before it
 */
public record FrameField(
        List<Integer> words,
        List<Integer> subframes,
        List<Integer> frames,
        List<Integer> bits,
        @Nullable Integer overlap) {
    static final int WORD_BITS = 12;
    static final int SUBFRAMES = 4;
    static final int FRAMES = 16;

    public FrameField {
        Require.that(!words.isEmpty(), "words is missing. List a word for each sample in a subframe");
        words = words.stream().sorted().toList();
        words.forEach(word -> Require.between("words", word, 2, FrameLayout.MOST_WORDS));
        subframes.forEach(subframe -> Require.between("subframes", subframe, 1, SUBFRAMES));
        frames.forEach(frame -> Require.between("frames", frame, 0, FRAMES - 1));
        bits = bits.isEmpty() ? List.of(1, WORD_BITS) : bits;
        bits.forEach(bit -> Require.between("bits", bit, 1, WORD_BITS));
        Require.that(
                bits.size() <= 2 && bits.get(0) <= bits.get(bits.size() - 1),
                "bits must be the lowest and the highest, as in [3, 12]");
        Require.between("overlap", Objects.requireNonNullElse(overlap, 0), 0, bits.get(bits.size() - 1) - bits.get(0));
    }

    int width() {
        return bits.get(bits.size() - 1) - bits.get(0) + 1;
    }

    int of(int word) {
        return (word >> (bits.get(0) - 1)) & ((1 << width()) - 1);
    }

    /** @param frame -1 where the counter was not read */
    boolean isIn(int subframe, int frame) {
        return (subframes.isEmpty() || subframes.contains(subframe)) && (frames.isEmpty() || frames.contains(frame));
    }

    /** The most seconds between its samples. */
    int period() {
        return !frames.isEmpty() ? FRAMES * SUBFRAMES : subframes.isEmpty() ? 1 : SUBFRAMES;
    }
}

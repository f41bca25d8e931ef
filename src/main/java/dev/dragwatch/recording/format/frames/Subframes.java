package dev.dragwatch.recording.format.frames;

import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.frames.WordStream.Packing;
import dev.dragwatch.recording.format.frames.WordStream.Place;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Where a file's sound subframes are: those whose own sync word and the next are right. */
final class Subframes {
    /** Sampled to tell a subframe that comes twice, beside those that the map names. */
    private static final int WORDS_HASHED = 32;

    /** A stretch that comes again is a repeat if it has more different subframes than a parked aircraft's superframes have. */
    private static final int FEWEST_DIFFERENT = 130;
    /** One subframe in so many is remembered, to find where such a stretch came before. */
    private static final int REMEMBERED = 16;

    private static final int PROBES = 256;

    private final WordStream stream;
    private final Packing packing;
    private final FrameLayout layout;
    private final int[] hashed;
    /** Whether the data words have their bits in the other order from the sync words. */
    private final boolean mirrored;

    private final int losses;

    // For each: its bit and shift, its place in its frame from 1, its frame's counter or -1, and a hash.
    private long[] places = new long[4096];
    private byte[] numbers = new byte[4096];
    private byte[] frames = new byte[4096];
    private int[] hashes = new int[4096];

    /** Those that do not follow on from the one before. */
    private final BitSet afterLoss = new BitSet();

    private int count;
    private int repeats;

    Subframes(WordStream stream, Packing packing, Place first, FrameLayout layout, Limits limits)
            throws UnreadableException {
        this.stream = stream;
        this.packing = packing;
        this.layout = layout;
        hashed = IntStream.concat(
                        IntStream.range(2, WORDS_HASHED),
                        layout.parameters().values().stream()
                                .flatMap(each -> each.parts().stream())
                                .mapToInt(part -> part.words().get(0)))
                .distinct()
                .sorted()
                .toArray();
        mirrored = (packing.reversed() || packing.storage() == WordStream.Storage.PACKED_FROM_THE_TOP)
                && isSmootherMirrored(first);
        int rate = layout.wordsPerSecond();
        Place place = first;
        while (place != null) {
            int own = WordStream.subframe(stream.word(packing, place.bit(), place.shift(), 0));
            int next = stream.word(packing, place.bit(), place.shift(), rate);
            boolean last = next < 0 && stream.word(packing, place.bit(), place.shift(), rate - 1) >= 0;
            if (last || WordStream.subframe(next) == (own + 1) % FrameField.SUBFRAMES) {
                add(place, own + 1);
                limits.checkSamples("The download", count);
            } else {
                afterLoss.set(count);
            }
            place = WordStream.subframe(next) >= 0
                    ? new Place(place.bit() + (long) packing.stride() * rate, place.shift())
                    : stream.find(packing, new int[] {rate}, place.bit() + packing.stride(), Long.MAX_VALUE);
        }
        losses = afterLoss.get(0, count).cardinality();
        readCounter();
        dropRepeats();
    }

    /** Read the wrong way round, a word's noise is in its highest bits, so it leaps from one frame to the next. */
    private boolean isSmootherMirrored(Place first) {
        int rate = layout.wordsPerSecond();
        int[] words = layout.parameters().values().stream()
                .flatMap(each -> each.parts().stream())
                .mapToInt(part -> part.words().get(0) - 1)
                .toArray();
        long rougher = 0;
        Place place = first;
        while (place != null) {
            for (int word : words) {
                int one = stream.word(packing, place.bit(), place.shift(), word);
                int next = stream.word(packing, place.bit(), place.shift(), word + FrameField.SUBFRAMES * rate);
                rougher += next < 0
                        ? 0
                        : Integer.signum(
                                Math.abs(next - one) - Math.abs(WordStream.reversed(next) - WordStream.reversed(one)));
            }
            place = stream.find(
                    packing, new int[] {rate}, place.bit() + Math.max(1, stream.bits() / PROBES), Long.MAX_VALUE);
        }
        return rougher > 0;
    }

    /** A clock without a date would put them on the next day. */
    private void dropRepeats() {
        Map<Integer, Integer> seen = new HashMap<>();
        BitSet again = new BitSet();
        for (int i = 0, judged = 0; i < count; i++) {
            Integer earlier = hashes[i] % REMEMBERED == 0 ? seen.putIfAbsent(hashes[i], i) : null;
            if (earlier != null && i >= judged) {
                int back = i - earlier;
                int from = i;
                while (from > Math.max(judged, back) && hashes[from - 1] == hashes[from - 1 - back]) {
                    from--;
                }
                judged = i;
                while (judged < count && hashes[judged] == hashes[judged - back]) {
                    judged++;
                }
                again.set(
                        from,
                        judged,
                        Arrays.stream(hashes, from, judged)
                                        .distinct()
                                        .limit(FEWEST_DIFFERENT)
                                        .count()
                                == FEWEST_DIFFERENT);
            }
        }
        int kept = 0;
        for (int i = again.nextClearBit(0); i < count; i = again.nextClearBit(i + 1), kept++) {
            places[kept] = places[i];
            numbers[kept] = numbers[i];
            frames[kept] = frames[i];
            hashes[kept] = hashes[i];
            afterLoss.set(kept, afterLoss.get(i) || (i > 0 && again.get(i - 1)));
        }
        repeats = count - kept;
        count = kept;
    }

    /** How many were left out because they came before. */
    int repeats() {
        return repeats;
    }

    int[] hashes() {
        return hashes;
    }

    int count() {
        return count;
    }

    /** From 1 to 4. */
    int number(int index) {
        return numbers[index];
    }

    /** The frame counter, modulo 16, or -1. */
    int frame(int index) {
        return frames[index];
    }

    int hash(int index) {
        return hashes[index];
    }

    boolean isAfterLoss(int index) {
        return afterLoss.get(index);
    }

    int losses() {
        return losses;
    }

    /** @param word from 1 */
    int word(int index, int word) {
        int bits = stream.word(
                packing, places[index] / FrameField.WORD_BITS, (int) (places[index] % FrameField.WORD_BITS), word - 1);
        return mirrored ? WordStream.reversed(bits) : bits;
    }

    private void add(Place place, int number) {
        if (count == places.length) {
            places = Arrays.copyOf(places, 2 * count);
            numbers = Arrays.copyOf(numbers, 2 * count);
            frames = Arrays.copyOf(frames, 2 * count);
            hashes = Arrays.copyOf(hashes, 2 * count);
        }
        places[count] = place.bit() * FrameField.WORD_BITS + place.shift();
        numbers[count] = (byte) number;
        FrameField counter = layout.frameCounter();
        frames[count] = (byte)
                (counter != null && counter.isIn(number, -1)
                        ? counter.of(word(count, counter.words().get(0))) % FrameField.FRAMES
                        : -1);
        for (int word : hashed) {
            hashes[count] = 31 * hashes[count] + word(count, word);
        }
        count++;
    }

    /** The counter may jump, so it holds only for the subframes that are in one piece of frame with it. */
    private void readCounter() {
        for (int i = 1; i < count; i++) {
            frames[i] = frames[i] < 0 && numbers[i] > 1 && !afterLoss.get(i) ? frames[i - 1] : frames[i];
        }
        for (int i = count - 1; i > 0; i--) {
            frames[i - 1] = frames[i - 1] < 0 && numbers[i] > 1 && !afterLoss.get(i) ? frames[i] : frames[i - 1];
        }
    }
}

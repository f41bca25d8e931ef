package dev.dragwatch.recording.format.frames;

import dev.dragwatch.recording.file.RecordingFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file as 12-bit words, in any packing and from any bit. */
final class WordStream {
    private static final int[] SYNC_WORDS = {0x247, 0x5B8, 0xA47, 0xDB8};
    private static final int MASK = 0xFFF;
    private static final int BLOCK_BYTES = 1 << 18;

    /** Kept before the byte that is asked for, since a search looks a few subframes ahead and comes back. */
    private static final int LOOK_BACK_BYTES = 1 << 15;

    /** How words lie in the bytes. */
    enum Storage {
        LITTLE_ENDIAN(16, "in 16 bits, little-endian"),
        BIG_ENDIAN(16, "in 16 bits, big-endian"),
        PACKED(12, "packed with no padding"),
        PACKED_FROM_THE_TOP(12, "packed from each byte's highest bit");

        final int stride;
        final String words;

        Storage(int stride, String words) {
            this.stride = stride;
            this.words = words;
        }
    }

    /** @param reversed whether the sync words have their bits in the other order. Those of the other words may or may not be */
    record Packing(Storage storage, boolean reversed) {
        static final List<Packing> ALL = Stream.of(false, true)
                .flatMap(reversed -> Stream.of(Storage.values()).map(storage -> new Packing(storage, reversed)))
                .toList();

        int stride() {
            return storage.stride;
        }

        String words() {
            return storage.words + (reversed ? ", with reversed sync words" : "");
        }
    }

    /**
     * Where a subframe begins.
     *
     * @param shift how far its words lie across their 16-bit cells, where the recorder slipped before it stored them
     */
    record Place(long bit, int shift) {}

    private final RecordingFile file;
    private byte[] block = new byte[0];
    private long blockAt;

    WordStream(RecordingFile file) {
        this.file = file;
    }

    long bits() {
        return Byte.SIZE * file.size();
    }

    /** Counted from 0 at the place; -1 beyond the file's end. */
    int word(Packing packing, long bit, int shift, int index) {
        long at = bit + (long) packing.stride() * index;
        int cell = cell(packing, at);
        int next = shift == 0 ? 0 : cell(packing, at + packing.stride());
        int word = ((cell >> shift) | (next << (FrameField.WORD_BITS - shift))) & MASK;
        return cell < 0 || next < 0 ? -1 : packing.reversed() ? reversed(word) : word;
    }

    static int reversed(int word) {
        return Integer.reverse(word) >>> (Integer.SIZE - FrameField.WORD_BITS);
    }

    /** Which subframe of a frame a word begins, from 0; or -1. */
    static int subframe(int word) {
        for (int i = 0; i < SYNC_WORDS.length; i++) {
            if (word == SYNC_WORDS[i]) {
                return i;
            }
        }
        return -1;
    }

    /** The first place in a range at which four sync words follow each other, at one of these rates. Fewer may be chance. */
    @Nullable
    Place find(Packing packing, int[] rates, long fromBit, long toBit) {
        for (long bit = fromBit; bit < Math.min(toBit, bits()); bit++) {
            if (bit % Byte.SIZE == 0 && isBlank(bit / Byte.SIZE)) {
                bit += Byte.SIZE - 1;
                continue;
            }
            int shifts = packing.stride() > FrameField.WORD_BITS && bit % Byte.SIZE == 0 ? FrameField.WORD_BITS : 1;
            for (int shift = 0; shift < shifts; shift++) {
                if (subframe(word(packing, bit, shift, 0)) >= 0 && rate(packing, new Place(bit, shift), rates) > 0) {
                    return new Place(bit, shift);
                }
            }
        }
        return null;
    }

    /** The one of these at which sync words follow from a place, or 0. */
    int rate(Packing packing, Place place, int[] rates) {
        int first = subframe(word(packing, place.bit(), place.shift(), 0));
        for (int rate : rates) {
            int found = 1;
            while (found < SYNC_WORDS.length
                    && word(packing, place.bit(), place.shift(), found * rate)
                            == SYNC_WORDS[(first + found) % SYNC_WORDS.length]) {
                found++;
            }
            if (found == SYNC_WORDS.length) {
                return rate;
            }
        }
        return 0;
    }

    /** Erased memory, which is quick to pass over. */
    private boolean isBlank(long at) {
        int first = byteAt(at);
        return (first == 0 || first == 0xFF)
                && byteAt(at + 1) == first
                && byteAt(at + 2) == first
                && byteAt(at + 3) == first;
    }

    private int cell(Packing packing, long bit) {
        if (bit + packing.stride() > bits()) {
            return -1;
        }
        long at = bit / Byte.SIZE;
        int bytes = byteAt(at) | (byteAt(at + 1) << Byte.SIZE) | (byteAt(at + 2) << (2 * Byte.SIZE));
        int bits = (packing.storage() == Storage.PACKED_FROM_THE_TOP
                        ? Integer.reverse(Integer.reverseBytes(bytes))
                        : bytes)
                >> (int) (bit % Byte.SIZE);
        return (packing.storage() == Storage.BIG_ENDIAN ? Short.reverseBytes((short) bits) : bits) & MASK;
    }

    private int byteAt(long at) {
        if (at < blockAt || at >= blockAt + block.length) {
            if (at >= file.size()) {
                return 0;
            }
            blockAt = Math.max(0, at - LOOK_BACK_BYTES);
            block = new byte[(int) Math.min(BLOCK_BYTES, file.size() - blockAt)];
            try {
                file.read(blockAt, block.length).get(block);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return block[(int) (at - blockAt)] & 0xFF;
    }
}

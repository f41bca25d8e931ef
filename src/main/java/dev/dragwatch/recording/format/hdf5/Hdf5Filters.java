package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.recording.file.UnreadableException;
import io.jhdf.filter.BitShuffleFilter;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.Lz4Filter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Undoes a chunk's filters. jhdf's own pipeline verifies no checksum, unpacks without a bound, and applies filters that
 * the writer skipped for a chunk.
 */
final class Hdf5Filters {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER32 = 3;
    private static final int LZF = 32_000;
    private static final int LZ4 = 32_004;
    private static final int BITSHUFFLE = 32_008;
    private static final Set<Integer> SUPPORTED = Set.of(DEFLATE, SHUFFLE, FLETCHER32, LZF, LZ4, BITSHUFFLE);
    private static final Map<Integer, String> OTHERS =
            Map.of(4, "szip", 5, "nbit", 6, "scale-offset", 307, "bzip2", 32_001, "blosc", 32_015, "zstd");
    private static final int BITSHUFFLE_LZ4 = 2;

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private Hdf5Filters() {}

    /** Why a dataset with these filters cannot be read, or blank. */
    static String problem(List<FilterInfo> filters) {
        for (FilterInfo filter : filters) {
            int id = filter.getId();
            if (!SUPPORTED.contains(id)
                    || (id == BITSHUFFLE && packing(filter) != 0 && packing(filter) != BITSHUFFLE_LZ4)) {
                return "uses the HDF5 filter " + OTHERS.getOrDefault(id, "'" + filter.getName() + "'") + " (number "
                        + id + "), which is not supported. Rewrite the file with: h5repack -f GZIP=4 IN OUT";
            }
        }
        return "";
    }

    /** The chunk's {@code size} bytes. Bit i of {@code skipped} is set where the writer left filter i out. */
    static byte[] decode(String dataset, ByteBuffer stored, List<FilterInfo> filters, int skipped, int size)
            throws UnreadableException {
        byte[] bytes = new byte[stored.remaining()];
        stored.get(bytes);
        for (int i = filters.size() - 1; i >= 0; i--) {
            if ((skipped >> i & 1) != 0) {
                continue;
            }
            int[] options = filters.get(i).getData();
            int expected = size;
            for (int earlier = 0; earlier < i; earlier++) {
                expected +=
                        filters.get(earlier).getId() == FLETCHER32 && (skipped >> earlier & 1) == 0 ? Integer.BYTES : 0;
            }
            bytes = switch (filters.get(i).getId()) {
                case DEFLATE -> inflate(dataset, bytes, expected);
                case FLETCHER32 -> verified(dataset, bytes);
                case SHUFFLE -> {
                    check(dataset, options[0] >= 1 && options[0] <= size);
                    yield options[0] == Float.BYTES && bytes.length % Float.BYTES == 0
                            ? unshuffleFours(bytes)
                            : new ByteShuffleFilter().decode(bytes, options);
                }
                case LZF -> new LzfFilter().decode(bytes, new int[] {0, 0, expected});
                case LZ4 -> {
                    checkBlocks(dataset, bytes, expected);
                    yield new Lz4Filter().decode(bytes, options);
                }
                default -> {
                    if (packing(filters.get(i)) == BITSHUFFLE_LZ4) {
                        checkBlocks(dataset, bytes, expected);
                    }
                    check(dataset, options[2] <= Long.BYTES && (options.length < 4 || options[3] <= 1 << 20));
                    yield new BitShuffleFilter().decode(bytes, options);
                }
            };
        }
        check(dataset, bytes.length == size);
        return bytes;
    }

    /** The usual case in one pass, where the general filter makes four. */
    private static byte[] unshuffleFours(byte[] planes) {
        int count = planes.length / 4;
        byte[] bytes = new byte[planes.length];
        for (int i = 0; i < count; i++) {
            INTS.set(
                    bytes,
                    4 * i,
                    (planes[i] & 0xFF)
                            | (planes[count + i] & 0xFF) << 8
                            | (planes[2 * count + i] & 0xFF) << 16
                            | planes[3 * count + i] << 24);
        }
        return bytes;
    }

    private static int packing(FilterInfo bitshuffle) {
        return bitshuffle.getData().length > 4 ? bitshuffle.getData()[4] : 0;
    }

    /** The sizes in an LZ4 chunk decide what the decoder allocates. */
    private static void checkBlocks(String dataset, byte[] bytes, int expected) throws UnreadableException {
        ByteBuffer chunk = ByteBuffer.wrap(bytes);
        check(dataset, chunk.getLong() == expected);
        int blockSize = chunk.getInt();
        check(dataset, blockSize > 0 && blockSize <= Math.max(expected, 1 << 20));
        for (int left = expected; left >= Math.min(blockSize, Long.BYTES * Long.BYTES); left -= blockSize) {
            int length = chunk.getInt();
            check(dataset, length >= 0 && length <= chunk.remaining());
            chunk.position(chunk.position() + length);
        }
    }

    private static byte[] inflate(String dataset, byte[] packed, int size) throws UnreadableException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] bytes = new byte[size];
            check(dataset, inflater.inflate(bytes) == size);
            check(dataset, inflater.finished() || (inflater.inflate(new byte[1]) == 0 && inflater.finished()));
            return bytes;
        } catch (DataFormatException e) {
            throw UnreadableException.damaged("a chunk of " + dataset + " fails its checksum or does not unpack");
        } finally {
            inflater.end();
        }
    }

    private static byte[] verified(String dataset, byte[] bytes) throws UnreadableException {
        int length = bytes.length - Integer.BYTES;
        check(dataset, length >= 0);
        long low = 0;
        long high = 0;
        for (int i = 0; i < length; i += 2) {
            low += ((bytes[i] & 0xFF) << 8) | (i + 1 < length ? bytes[i + 1] & 0xFF : 0);
            high += low;
            if ((i & 0xFFFF) == 0) {
                low %= 0xFFFF;
                high %= 0xFFFF;
            }
        }
        // The sums are in ones' complement, where 0 and 0xFFFF are the same number.
        int stored = Integer.reverseBytes(ByteBuffer.wrap(bytes).getInt(length));
        if ((stored & 0xFFFF) % 0xFFFF != low % 0xFFFF || (stored >>> 16) % 0xFFFF != high % 0xFFFF) {
            throw UnreadableException.damaged("a chunk of " + dataset + " fails its Fletcher32 checksum");
        }
        return Arrays.copyOf(bytes, length);
    }

    private static void check(String dataset, boolean sound) throws UnreadableException {
        if (!sound) {
            throw UnreadableException.damaged("a chunk of " + dataset + " does not unpack to its stated size");
        }
    }
}

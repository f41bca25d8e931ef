package dev.dragwatch.recording.format.hdf5;

import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A fractal heap, which holds a large group's links and a node's many attributes. jhdf's reader loses its way in one that
 * has indirect blocks within indirect blocks. The layout is that of the HDF5 File Format Specification 3.0, section III.G.
 */
final class Hdf5Heap {
    private static final int MANAGED = 0;
    private static final int TINY = 2;
    private static final int SIGNATURE_AND_VERSION = 5;
    private static final int LARGEST_BLOCK = 1 << 24;

    private final Hdf5Storage storage;
    private final boolean checksummed;
    private final int width;
    private final long firstBlockBytes;
    private final long largestDirectBytes;
    private final int offsetBytes;
    private final long root;
    private final boolean rootIsDirect;
    private final Map<Long, ByteBuffer> blocks = new HashMap<>();

    Hdf5Heap(Hdf5Storage storage, long address) {
        this.storage = storage;
        int lengths = storage.getSizeOfLengths();
        int addresses = storage.getSizeOfOffsets();
        if (storage.map(address, 9).getChar(7) != 0) {
            throw new UnsupportedHdfException("a compressed heap of links");
        }
        ByteBuffer header =
                storage.verified(address, 22 + 12L * lengths + 3L * addresses, 14 + 10 * lengths + 2 * addresses);
        checksummed = (header.get(9) & 2) != 0;
        width = header.getChar();
        firstBlockBytes = storage.length(header);
        largestDirectBytes = storage.length(header);
        offsetBytes = (header.getChar() + 7) / Byte.SIZE;
        root = storage.address(header.position(header.position() + 2));
        rootIsDirect = header.getChar() == 0;
        if (width == 0
                || firstBlockBytes <= 0
                || largestDirectBytes > LARGEST_BLOCK
                || firstBlockBytes > largestDirectBytes) {
            throw new HdfException("Not a heap");
        }
    }

    /** Null for a huge object, which is kept outside the heap. No link is one, and no attribute of use. */
    @Nullable
    ByteBuffer object(ByteBuffer heapId) {
        ByteBuffer id = heapId.slice().order(ByteOrder.LITTLE_ENDIAN);
        int first = id.get();
        if ((first >> 4 & 3) != MANAGED) {
            return (first >> 4 & 3) == TINY ? id.slice(1, (first & 0xF) + 1).order(ByteOrder.LITTLE_ENDIAN) : null;
        }
        long offset = Hdf5Storage.unsigned(id, offsetBytes);
        int length = (int) Hdf5Storage.unsigned(id, Math.min(id.remaining(), 3));
        long block = root;
        long start = 0;
        long size = rootIsDirect ? firstBlockBytes : Long.MAX_VALUE;
        while (size > largestDirectBytes) {
            // The first two rows have blocks of the first size, and each later row twice that of the one before.
            int row = Long.SIZE - Long.numberOfLeadingZeros((offset - start) / (width * firstBlockBytes));
            size = firstBlockBytes << Math.max(0, row - 1);
            start += row == 0 ? 0 : width * size;
            long column = (offset - start) / size;
            start += column * size;
            long entry = block + prefixBytes() + (row * (long) width + column) * storage.getSizeOfOffsets();
            block = storage.address(storage.map(entry, storage.getSizeOfOffsets()));
        }
        return direct(block, start, (int) size)
                .slice((int) (offset - start), length)
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    private int prefixBytes() {
        return SIGNATURE_AND_VERSION + storage.getSizeOfOffsets() + offsetBytes;
    }

    private ByteBuffer direct(long address, long start, int size) {
        ByteBuffer block = blocks.computeIfAbsent(address, unused -> {
            ByteBuffer copy =
                    ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).put(storage.map(address, size));
            int stated = copy.getInt(prefixBytes());
            if (checksummed
                    && ChecksumUtils.checksum(copy.putInt(prefixBytes(), 0).array()) != stated) {
                throw new HdfException("A heap fails its checksum");
            }
            return copy;
        });
        if (Hdf5Storage.unsigned(block.position(prefixBytes() - offsetBytes), offsetBytes) != start) {
            throw new HdfException("A heap's block is out of place");
        }
        return block;
    }
}

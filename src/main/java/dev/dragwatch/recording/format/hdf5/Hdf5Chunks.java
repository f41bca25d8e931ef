package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.recording.file.UnreadableException;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Walks the index of a dataset's chunks, without holding it in memory. jhdf's readers of the array indexes misplace the
 * chunks that follow an unwritten one, and fail where a page was never written or the dataset has room to grow.
 *
 * <p>The layouts are those of the HDF5 File Format Specification 3.0, section III.A.1 and appendix C.
 */
final class Hdf5Chunks {
    private static final int TREE_SIGNATURE = 0x45455254;
    private static final int MOST_TREE_RECORDS = 500_000;
    /** A signature, a version and a client, ahead of each block of an array. */
    private static final int PREFIX = 6;

    private static final int CHECKSUM = 4;

    /** Takes a chunk that was written. Bit i of {@code skippedFilters} is set where filter i was not applied. */
    interface Visitor {
        void visit(long[] corner, long address, long size, int skippedFilters) throws UnreadableException;
    }

    private final Hdf5Storage storage;
    private final int addressBytes;
    private final long[] largest;
    private final int[] sides;
    private final int chunkBytes;
    private final Visitor visitor;
    private int entryBytes;
    private long pageEntries;

    /** @param largest the shape that the dataset may grow to, negative on an axis without a limit */
    Hdf5Chunks(Hdf5Storage storage, long[] largest, int[] sides, int chunkBytes, Visitor visitor) {
        this.storage = storage;
        this.largest = largest;
        this.sides = sides;
        this.chunkBytes = chunkBytes;
        this.visitor = visitor;
        addressBytes = storage.getSizeOfOffsets();
    }

    /** The version 1 B-tree, which is the default of every writer. */
    void walkTree(long address, int parentLevel) throws UnreadableException {
        ByteBuffer head = storage.map(address, 8);
        int level = head.get(5) & 0xFF;
        if (head.getInt(0) != TREE_SIGNATURE || head.get(4) != 1 || level >= parentLevel) {
            throw new HdfException("Not a node of a tree of chunks");
        }
        ByteBuffer entries =
                storage.map(address + 8 + 2L * addressBytes, head.getChar(6) * (16 + 8L * sides.length + addressBytes));
        long[] corner = new long[sides.length];
        while (entries.hasRemaining()) {
            int size = entries.getInt();
            int skipped = entries.getInt();
            for (int axis = 0; axis < corner.length; axis++) {
                corner[axis] = entries.getLong();
            }
            long child = storage.address(entries.position(entries.position() + Long.BYTES));
            if (level == 0) {
                visitor.visit(corner, child, size, skipped);
            } else {
                walkTree(child, level);
            }
        }
    }

    /** The indexes that came with HDF5 1.10. */
    void walk(ChunkedDataLayoutMessageV4 layout, long[] shape) throws UnreadableException {
        long address = layout.getAddress();
        switch (layout.getIndexingType()) {
            case ChunkedDataLayoutMessageV4.SINGLE_CHUNK_INDEX -> {
                boolean filtered = layout.isFilteredSingleChunk();
                visitor.visit(
                        new long[sides.length],
                        address,
                        filtered ? layout.getSizeOfFilteredSingleChunk() : chunkBytes,
                        filtered ? bits(layout.getFilterMaskFilteredSingleChunk()) : 0);
            }
            case ChunkedDataLayoutMessageV4.IMPLICIT_INDEX -> {
                for (long index = 0; corner(index)[0] < shape[0] && index < Hdf5Storage.MAX_READS; index++) {
                    long[] corner = corner(index);
                    if (IntStream.range(0, shape.length).allMatch(axis -> corner[axis] < shape[axis])) {
                        visitor.visit(corner, address + index * chunkBytes, chunkBytes, 0);
                    }
                }
            }
            case ChunkedDataLayoutMessageV4.FIXED_ARRAY_INDEX -> walkFixedArray(address);
            case ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX -> walkExtensibleArray(address);
            default -> {
                if (storage.recordsInTree(address) > MOST_TREE_RECORDS) {
                    throw UnreadableException.inTooManyPieces();
                }
                for (Chunk chunk :
                        new BTreeIndex(storage, address, new DatasetInfo(chunkBytes, shape, sides)).getAllChunks()) {
                    visitor.visit(
                            chunk.getChunkOffset(), chunk.getAddress(), chunk.getSize(), bits(chunk.getFilterMask()));
                }
            }
        }
    }

    private void walkFixedArray(long address) throws UnreadableException {
        ByteBuffer header = storage.verified(address, PREFIX + 2L + storage.getSizeOfLengths() + addressBytes, PREFIX);
        entryBytes = header.get() & 0xFF;
        pageEntries = 1L << header.get();
        long count = storage.length(header);
        long block = storage.address(header);
        if (block == Hdf5Storage.NOWHERE) {
            return;
        }
        int skip = PREFIX + addressBytes;
        if (count <= pageEntries) {
            visit(storage.verified(block, skip + count * entryBytes, skip), 0, count);
        } else {
            long bitmapBytes = ((count - 1) / pageEntries) / Byte.SIZE + 1;
            ByteBuffer written = storage.verified(block, skip + bitmapBytes, skip);
            visitPages(block + skip + bitmapBytes + CHECKSUM, written, 0, 0, count);
        }
    }

    private void walkExtensibleArray(long address) throws UnreadableException {
        ByteBuffer header =
                storage.verified(address, PREFIX + 6 + 6L * storage.getSizeOfLengths() + addressBytes, PREFIX);
        entryBytes = header.get() & 0xFF;
        int indexBits = header.get();
        int direct = header.get() & 0xFF;
        int leastEntries = header.get() & 0xFF;
        int leastBlocks = header.get() & 0xFF;
        pageEntries = 1L << header.get();
        long root = storage.address(header.position(header.position() + 6 * storage.getSizeOfLengths()));
        if (root == Hdf5Storage.NOWHERE) {
            return;
        }
        // Each tier has twice the entries of the one before. The first tiers' blocks are listed in the root.
        int tiers = 1 + indexBits - Integer.numberOfTrailingZeros(leastEntries);
        int tiersInRoot = 2 * Integer.numberOfTrailingZeros(leastBlocks);
        int skip = PREFIX + addressBytes;
        ByteBuffer index = storage.verified(
                root,
                skip + (long) direct * entryBytes + (2L * (leastBlocks - 1) + tiers - tiersInRoot) * addressBytes,
                skip);
        visit(index, 0, direct);
        skip += (indexBits + 7) / Byte.SIZE;
        long first = direct;
        for (int tier = 0; tier < tiers; tier++) {
            long blocks = 1L << (tier / 2);
            long entries = (long) leastEntries << ((tier + 1) / 2);
            long pages = entries > pageEntries ? entries / pageEntries : 0;
            long bitmapBytes = blocks * ((pages + 7) / Byte.SIZE);
            long list = tier < tiersInRoot ? root : storage.address(index);
            if (list != Hdf5Storage.NOWHERE) {
                ByteBuffer addresses = tier < tiersInRoot
                        ? index
                        : storage.verified(list, skip + bitmapBytes + blocks * addressBytes, skip);
                ByteBuffer written = addresses.slice();
                addresses.position(addresses.position() + (int) bitmapBytes);
                for (long i = 0; i < blocks; i++) {
                    long block = storage.address(addresses);
                    if (block != Hdf5Storage.NOWHERE && pages == 0) {
                        visit(storage.verified(block, skip + entries * entryBytes, skip), first + i * entries, entries);
                    } else if (block != Hdf5Storage.NOWHERE) {
                        visitPages(block + skip + CHECKSUM, written, i * pages, first + i * entries, entries);
                    }
                }
            }
            first += blocks * entries;
        }
    }

    private void visitPages(long address, ByteBuffer written, long firstBit, long first, long count)
            throws UnreadableException {
        for (long page = 0; page * pageEntries < count; page++) {
            long bit = firstBit + page;
            if ((written.get(written.position() + (int) (bit / Byte.SIZE)) & (0x80 >> (bit % Byte.SIZE))) != 0) {
                long entries = Math.min(pageEntries, count - page * pageEntries);
                long at = address + page * (pageEntries * entryBytes + CHECKSUM);
                visit(storage.verified(at, entries * entryBytes, 0), first + page * pageEntries, entries);
            }
        }
    }

    private void visit(ByteBuffer entries, long first, long count) throws UnreadableException {
        boolean filtered = entryBytes > addressBytes;
        for (long i = 0; i < count; i++) {
            long address = storage.address(entries);
            long size =
                    filtered ? Hdf5Storage.unsigned(entries, entryBytes - addressBytes - Integer.BYTES) : chunkBytes;
            int skipped = filtered ? entries.getInt() : 0;
            if (address != Hdf5Storage.NOWHERE) {
                visitor.visit(corner(first + i), address, size, skipped);
            }
        }
    }

    /** Arrays number the chunks of the largest shape row by row, with an unlimited axis as the slowest. */
    private long[] corner(long index) {
        int slowest = 0;
        for (int axis = 0; axis < largest.length; axis++) {
            slowest = largest[axis] < 0 ? axis : slowest;
        }
        long[] corner = new long[sides.length];
        long rest = index;
        for (int axis = sides.length - 1; axis >= 0; axis--) {
            if (axis != slowest) {
                long across = (largest[axis] - 1) / sides[axis] + 1;
                corner[axis] = rest % across * sides[axis];
                rest /= across;
            }
        }
        corner[slowest] = rest * sides[slowest];
        return corner;
    }

    private static int bits(BitSet mask) {
        return mask.isEmpty() ? 0 : (int) mask.toLongArray()[0];
    }
}

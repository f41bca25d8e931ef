package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.DataLayoutMessage.CompactDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A dataset, and how to get its elements. */
final class Hdf5Array {
    private static final int VIRTUAL_LAYOUT = 3;
    private static final int NULL_SPACE = 2;
    private static final int COMPOUND_CLASS = 6;

    /** A layout's flag: the chunks that overhang the dataset are stored without filters. */
    private static final int RAW_EDGES = 1;
    /** Chunks may overhang a dataset, but unpacking them must not cost many times the limit on its size. */
    private static final double OVERHANG = 4;

    private static final int LARGE_CHUNK_BYTES = 4 << 20;
    /** Unpacking takes several copies of a chunk, so threads take turns at large ones and the heap stays bounded. */
    private static final Object LARGE_CHUNKS = new Object();

    /**
     * The elements, row after row.
     *
     * @param unwritten those that were never written. HDF5 gives a fill value for them, which was never measured
     */
    record Elements(Hdf5Values values, BitSet unwritten) {
        /** One column of a table. */
        Elements column(CompoundDataMember member) {
            int size = member.getDataType().getSize();
            byte[] column = new byte[values.count() * size];
            for (int row = 0; row < values.count(); row++) {
                values.bytes().get(row * values.type().getSize() + member.getOffset(), column, row * size, size);
            }
            return new Elements(
                    new Hdf5Values(values.storage(), member.getDataType(), ByteBuffer.wrap(column)),
                    (BitSet) unwritten.clone());
        }
    }

    private final Hdf5Node node;
    private final DataType stored;
    private final DataSpace space;
    private final List<FilterInfo> filters;
    private long unpacked;

    Hdf5Array(Hdf5Node node) {
        this.node = node;
        stored = node.message(DataTypeMessage.MESSAGE_TYPE, DataTypeMessage.class)
                .getDataType();
        space = node.message(DataSpaceMessage.MESSAGE_TYPE, DataSpaceMessage.class)
                .getDataSpace();
        filters = node.has(FilterPipelineMessage.MESSAGE_TYPE)
                ? node.message(FilterPipelineMessage.MESSAGE_TYPE, FilterPipelineMessage.class)
                        .getFilters()
                : List.of();
    }

    static boolean isDataset(Hdf5Node node) {
        return node.has(DataLayoutMessage.MESSAGE_TYPE);
    }

    /** A table's columns; none for another dataset, whose type is then not parsed. */
    static List<CompoundDataMember> columns(Hdf5Node node) {
        int kind = DataTypeMessage.MESSAGE_TYPE;
        try {
            return (node.isShared(kind) || (node.bodies(kind).get(0).get(0) & 0xF) == COMPOUND_CLASS)
                            && node.message(kind, DataTypeMessage.class).getDataType() instanceof CompoundDataType table
                    ? table.getMembers()
                    : List.of();
        } catch (HdfException | IndexOutOfBoundsException e) {
            // One odd dataset must not spoil the file. Should a map ask for it, its fault is told then.
            return List.of();
        }
    }

    DataType type() {
        return stored;
    }

    long[] shape() {
        return space.getType() == NULL_SPACE ? new long[] {0} : space.getDimensionsAsLong();
    }

    /** Why the dataset's bytes cannot be read, or blank. */
    String problem() {
        ByteBuffer layout = node.bodies(DataLayoutMessage.MESSAGE_TYPE).get(0);
        if (node.has(Hdf5Node.EXTERNAL_FILES) || (layout.get(0) >= 4 && layout.get(1) == VIRTUAL_LAYOUT)) {
            return "has external or virtual storage, and other files are never read. Export one self-contained file";
        }
        return Hdf5Filters.problem(filters);
    }

    /** Reads a dataset that has no {@link #problem}. */
    Elements read(String name, Limits limits) throws UnreadableException {
        int size = stored.getSize();
        int count = checkedCount(name, shape(), size, limits);
        DataLayoutMessage layout = layout();
        unpacked = 0;
        BitSet unwritten = new BitSet();
        ByteBuffer bytes;
        if (layout instanceof CompactDataLayoutMessage compact) {
            bytes = compact.getDataBuffer().slice(0, count * size);
        } else if (layout instanceof ContiguousDataLayoutMessage plain && plain.getAddress() != Hdf5Storage.NOWHERE) {
            // Layouts of versions 1 and 2 state no size.
            if (plain.getSize() != -1 && plain.getSize() != (long) count * size) {
                throw UnreadableException.damaged(name + " is not as long as it says");
            }
            bytes = node.storage().map(plain.getAddress(), (long) count * size);
        } else {
            bytes = ByteBuffer.allocate(count * size);
            unwritten.set(0, count);
            if (count > 0) {
                readChunks(name, layout, limits, bytes.array(), unwritten);
            }
            fill(bytes.array(), unwritten);
        }
        return new Elements(new Hdf5Values(node.storage(), stored, bytes), unwritten);
    }

    /** Version 5, which jhdf refuses, is version 4 with wider sizes in the chunks' index, and the index states their width. */
    private DataLayoutMessage layout() {
        ByteBuffer stated = node.bodies(DataLayoutMessage.MESSAGE_TYPE).get(0);
        ByteBuffer body = ByteBuffer.allocate(stated.remaining())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(stated)
                .flip();
        if (body.get(0) == 5) {
            body.put(0, (byte) 4);
        }
        return DataLayoutMessage.createDataLayoutMessage(body, node.storage().getSuperblock(), new BitSet());
    }

    /** The product of the sides, which a double holds without overflow. */
    static double count(long[] sides) {
        double count = 1;
        for (long side : sides) {
            count *= side < 0 ? Long.MAX_VALUE : (double) side;
        }
        return count;
    }

    private static int checkedCount(String name, long[] sides, int size, Limits limits) throws UnreadableException {
        if (size <= 0) {
            throw UnreadableException.damaged("the elements of " + name + " have no size");
        }
        // By bytes, so that a mask may have several columns of flags for each sample.
        limits.checkSamples(name, count(sides) * size / Double.BYTES);
        return (int) count(sides);
    }

    private void readChunks(String name, DataLayoutMessage layout, Limits limits, byte[] into, BitSet unwritten)
            throws UnreadableException {
        long[] shape = shape();
        int[] sides;
        if (layout instanceof ChunkedDataLayoutMessage old && old.getBTreeAddress() != Hdf5Storage.NOWHERE) {
            sides = old.getChunkDimensions();
        } else if (layout instanceof ChunkedDataLayoutMessageV4 recent && recent.getAddress() != Hdf5Storage.NOWHERE) {
            sides = Arrays.copyOf(recent.getChunkDimensions(), recent.getChunkDimensions().length - 1);
        } else {
            return;
        }
        int size = stored.getSize();
        int chunkBytes =
                size * checkedCount(name, Arrays.stream(sides).asLongStream().toArray(), size, limits);
        if (chunkBytes == 0 || sides.length != shape.length) {
            throw UnreadableException.damaged("the chunks of " + name + " have no shape");
        }
        boolean rawEdges = layout instanceof ChunkedDataLayoutMessageV4
                && (node.bodies(DataLayoutMessage.MESSAGE_TYPE).get(0).get(2) & RAW_EDGES) != 0;
        Hdf5Chunks chunks = new Hdf5Chunks(
                node.storage(), space.getMaxSizes(), sides, chunkBytes, (corner, at, length, skipped) -> {
                    for (int axis = 0; axis < sides.length; axis++) {
                        if (corner[axis] < 0 || corner[axis] % sides[axis] != 0 || corner[axis] >= shape[axis]) {
                            throw UnreadableException.damaged("a chunk of " + name + " is out of place");
                        }
                    }
                    unpacked += chunkBytes;
                    limits.checkSamples(name, unpacked / (OVERHANG * Double.BYTES));
                    boolean raw = rawEdges
                            && IntStream.range(0, sides.length)
                                    .anyMatch(axis -> corner[axis] + sides[axis] > shape[axis]);
                    byte[] bytes = Hdf5Filters.decode(
                            name, node.storage().map(at, length), filters, raw ? -1 : skipped, chunkBytes);
                    int last = sides.length - 1;
                    int width = (int) Math.min(sides[last], shape[last] - corner[last]);
                    for (int row = 0; row < chunkBytes / size / sides[last]; row++) {
                        int target = rowStart(row, corner, sides, shape);
                        if (target >= 0) {
                            if (!unwritten.get(target)) {
                                throw UnreadableException.damaged("two chunks of " + name + " are in one place");
                            }
                            System.arraycopy(bytes, row * sides[last] * size, into, target * size, width * size);
                            unwritten.clear(target, target + width);
                        }
                    }
                });
        if (chunkBytes < LARGE_CHUNK_BYTES) {
            walk(chunks, layout);
        } else {
            synchronized (LARGE_CHUNKS) {
                walk(chunks, layout);
            }
        }
    }

    private void walk(Hdf5Chunks chunks, DataLayoutMessage layout) throws UnreadableException {
        if (layout instanceof ChunkedDataLayoutMessageV4 recent) {
            chunks.walk(recent, shape());
        } else {
            chunks.walkTree(((ChunkedDataLayoutMessage) layout).getBTreeAddress(), Integer.MAX_VALUE);
        }
    }

    /** Where a chunk's row begins in the dataset, or -1 where the chunk overhangs it. */
    private static int rowStart(int row, long[] corner, int[] sides, long[] shape) {
        int last = shape.length - 1;
        long start = corner[last];
        long stride = shape[last];
        int rest = row;
        for (int axis = last - 1; axis >= 0; axis--) {
            long index = corner[axis] + rest % sides[axis];
            if (index >= shape[axis]) {
                return -1;
            }
            rest /= sides[axis];
            start += index * stride;
            stride *= shape[axis];
        }
        return (int) start;
    }

    /** A mask's fill value does count: its writer may leave out the chunks that are all alike. */
    private void fill(byte[] bytes, BitSet unwritten) {
        if (!unwritten.isEmpty() && node.has(FillValueMessage.MESSAGE_TYPE)) {
            FillValueMessage message = node.message(FillValueMessage.MESSAGE_TYPE, FillValueMessage.class);
            int size = stored.getSize();
            if (message.isFillValueDefined() && message.getFillValue().remaining() == size) {
                ByteBuffer value = message.getFillValue();
                unwritten.stream().forEach(i -> value.get(0, bytes, i * size, size));
            }
        }
    }
}

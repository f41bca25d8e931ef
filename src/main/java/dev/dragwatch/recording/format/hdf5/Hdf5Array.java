package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.recording.format.BinaryNumbers;
import dev.dragwatch.recording.format.Limits;
import dev.dragwatch.recording.format.UnreadableException;
import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A dataset, and how to get its elements. */
final class Hdf5Array {
    private static final int VIRTUAL_LAYOUT = 3;
    private static final int NULL_SPACE = 2;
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
    record Elements(BinaryNumbers numbers, BitSet unwritten) {}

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

    long[] shape() {
        return space.getType() == NULL_SPACE ? new long[] {0} : space.getDimensionsAsLong();
    }

    /** Why the dataset cannot be read, or blank. */
    String problem() {
        ByteBuffer layout = node.bodies(DataLayoutMessage.MESSAGE_TYPE).get(0);
        if (node.has(Hdf5Node.EXTERNAL_FILES) || (layout.get(0) >= 4 && layout.get(1) == VIRTUAL_LAYOUT)) {
            return "has external or virtual storage, and other files are never read. Export one self-contained file";
        }
        return type(stored) == null
                ? "does not hold plain integers or floating-point numbers. Export it as a vector of numbers"
                : Hdf5Filters.problem(filters);
    }

    /** Reads a dataset that has no {@link #problem}. */
    Elements read(String name, Limits limits) throws UnreadableException {
        BinaryNumbers.Type type = Objects.requireNonNull(type(stored));
        int count = checkedCount(name, shape(), type.size, limits);
        DataLayoutMessage layout = node.message(DataLayoutMessage.MESSAGE_TYPE, DataLayoutMessage.class);
        BitSet unwritten = new BitSet();
        ByteBuffer bytes;
        if (layout instanceof CompactDataLayoutMessage compact) {
            bytes = compact.getDataBuffer().slice(0, count * type.size);
        } else if (layout instanceof ContiguousDataLayoutMessage plain && plain.getAddress() != Hdf5Storage.NOWHERE) {
            if (plain.getSize() != (long) count * type.size) {
                throw UnreadableException.damaged(name + " is not as long as it says");
            }
            bytes = node.storage().map(plain.getAddress(), plain.getSize());
        } else {
            bytes = ByteBuffer.allocate(count * type.size);
            unwritten.set(0, count);
            if (count > 0) {
                readChunks(name, layout, limits, bytes.array(), unwritten);
            }
            fill(bytes.array(), unwritten);
        }
        return new Elements(new BinaryNumbers(bytes.order(order(stored)), type), unwritten);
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
        Hdf5Chunks chunks = new Hdf5Chunks(
                node.storage(), space.getMaxSizes(), sides, chunkBytes, (corner, at, length, skipped) -> {
                    for (int axis = 0; axis < sides.length; axis++) {
                        if (corner[axis] < 0 || corner[axis] % sides[axis] != 0 || corner[axis] >= shape[axis]) {
                            throw UnreadableException.damaged("a chunk of " + name + " is out of place");
                        }
                    }
                    unpacked += chunkBytes;
                    limits.checkSamples(name, unpacked / (OVERHANG * Double.BYTES));
                    byte[] bytes =
                            Hdf5Filters.decode(name, node.storage().map(at, length), filters, skipped, chunkBytes);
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

    private static DataType base(DataType type) {
        return type instanceof EnumDataType flags ? flags.getBaseType() : type;
    }

    /** The byte order of a type that has a {@link #type}. */
    static ByteOrder order(DataType stored) {
        return ((OrderedDataType) base(stored)).getByteOrder();
    }

    static BinaryNumbers.@Nullable Type type(DataType stored) {
        DataType type = base(stored);
        if (type instanceof FloatingPoint real) {
            // Sizes and mantissas of IEEE 754, and of the long double of x86.
            return switch (100 * real.getSize() + real.getMantissaSize()) {
                case 210 -> BinaryNumbers.Type.FLOAT16;
                case 423 -> BinaryNumbers.Type.FLOAT32;
                case 852 -> BinaryNumbers.Type.FLOAT64;
                case 1664 -> real.getByteOrder().equals(ByteOrder.LITTLE_ENDIAN) ? BinaryNumbers.Type.FLOAT80 : null;
                default -> null;
            };
        }
        boolean whole = type instanceof FixedPoint integer && integer.getBitPrecision() == Byte.SIZE * type.getSize();
        boolean signed = type instanceof FixedPoint integer && integer.isSigned();
        return switch (whole || type instanceof BitField ? type.getSize() : 0) {
            case 1 -> signed ? BinaryNumbers.Type.INT8 : BinaryNumbers.Type.UINT8;
            case 2 -> signed ? BinaryNumbers.Type.INT16 : BinaryNumbers.Type.UINT16;
            case 4 -> signed ? BinaryNumbers.Type.INT32 : BinaryNumbers.Type.UINT32;
            case 8 -> signed ? BinaryNumbers.Type.INT64 : BinaryNumbers.Type.UINT64;
            default -> null;
        };
    }
}

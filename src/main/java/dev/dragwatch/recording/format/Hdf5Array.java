package dev.dragwatch.recording.format;

import io.jhdf.AbstractNode;
import io.jhdf.Constants;
import io.jhdf.ObjectHeader;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetV3;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A numeric dataset's elements, row after row.
 *
 * @param unwritten the elements that were never written, in a dataset that has no fill value
 */
record Hdf5Array(Numbers numbers, BitSet unwritten) {
    /** Why the dataset cannot be read, or blank. */
    static String problem(Dataset dataset) {
        return type(dataset.getDataType()) == null
                ? "does not hold plain integers or floating-point numbers"
                : Hdf5Filters.problem(filters(dataset));
    }

    /** Reads a dataset that has no {@link #problem}, on this thread alone. */
    static Hdf5Array read(String name, Dataset dataset, Limits limits) throws UnreadableException {
        Numbers.Type type = Objects.requireNonNull(type(dataset.getDataType()));
        int count = checkedCount(name, dataset.getDimensionsAsLong(), type, limits);
        BitSet unwritten = new BitSet();
        ByteBuffer bytes;
        if (dataset instanceof ChunkedDataset || dataset.isEmpty()) {
            bytes = ByteBuffer.allocate(count * type.size);
            unwritten.set(0, count);
            if (dataset instanceof ChunkedDataset chunked && count > 0) {
                readChunks(name, chunked, type, limits, bytes.array(), unwritten);
            }
            fill(dataset, bytes.array(), type.size, unwritten);
        } else {
            bytes = ((DatasetBase) dataset).getDataBuffer().slice(0, count * type.size);
        }
        bytes.order(((OrderedDataType) base(dataset.getDataType())).getByteOrder());
        return new Hdf5Array(new Numbers(bytes, type), unwritten);
    }

    /** The product of the sides, which a double holds without overflow. */
    static double count(long[] sides) {
        double count = 1;
        for (long side : sides) {
            count *= side < 0 ? Long.MAX_VALUE : (double) side;
        }
        return count;
    }

    private static int checkedCount(String name, long[] sides, Numbers.Type type, Limits limits)
            throws UnreadableException {
        // By bytes, so that a mask may have several columns of flags for each sample.
        limits.checkSamples(name, count(sides) * type.size / Double.BYTES);
        return (int) count(sides);
    }

    private static void readChunks(
            String name, ChunkedDataset dataset, Numbers.Type type, Limits limits, byte[] into, BitSet unwritten)
            throws UnreadableException {
        int[] shape = dataset.getDimensions();
        int[] sides = dataset.getChunkDimensions();
        int chunkCount = checkedCount(name, Arrays.stream(sides).asLongStream().toArray(), type, limits);
        if (chunkCount == 0 || sides.length != shape.length) {
            throw UnreadableException.damaged("the chunks of " + name + " have no shape");
        }
        HdfBackingStorage storage = dataset.getHdfFile().getHdfBackingStorage();
        List<FilterInfo> filters = filters(dataset);
        int last = shape.length - 1;
        long unpacked = 0;
        for (Chunk chunk : chunks(dataset, storage)) {
            if (chunk.getAddress() == Constants.UNDEFINED_ADDRESS) {
                continue;
            }
            long[] corner = chunk.getChunkOffset();
            for (int axis = 0; axis <= last; axis++) {
                if (corner[axis] < 0 || corner[axis] % sides[axis] != 0 || corner[axis] >= shape[axis]) {
                    throw UnreadableException.damaged("a chunk of " + name + " is out of place");
                }
            }
            unpacked += (long) chunkCount * type.size;
            limits.checkSamples(name, unpacked / (4.0 * Double.BYTES));
            ByteBuffer packed = storage.map(chunk.getAddress(), chunk.getSize());
            byte[] stored = new byte[packed.remaining()];
            packed.get(stored);
            byte[] bytes = Hdf5Filters.decode(name, stored, filters, chunk.getFilterMask(), chunkCount * type.size);
            int width = (int) Math.min(sides[last], shape[last] - corner[last]);
            for (int row = 0; row < chunkCount / sides[last]; row++) {
                int target = rowStart(row, corner, sides, shape);
                if (target >= 0) {
                    System.arraycopy(bytes, row * sides[last] * type.size, into, target * type.size, width * type.size);
                    unwritten.clear(target, target + width);
                }
            }
        }
    }

    /** Where a chunk's row begins in the dataset, or -1 where the chunk overhangs it. */
    private static int rowStart(int row, long[] corner, int[] sides, int[] shape) {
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

    /** jhdf shows its index of chunks only to subclasses. */
    private static Collection<Chunk> chunks(Dataset dataset, HdfBackingStorage storage) {
        if (dataset instanceof ChunkedDatasetV3) {
            return new ChunkedDatasetV3(
                    storage, dataset.getAddress(), dataset.getName(), dataset.getParent(), header(dataset)) {
                final Collection<Chunk> all = getChunkLookup().values();
            }.all;
        }
        return new ChunkedDatasetV4(
                storage, dataset.getAddress(), dataset.getName(), dataset.getParent(), header(dataset)) {
            final Collection<Chunk> all = getChunkLookup().values();
        }.all;
    }

    private static void fill(Dataset dataset, byte[] bytes, int size, BitSet unwritten) {
        if (unwritten.isEmpty()) {
            return;
        }
        for (FillValueMessage message : header(dataset).getMessagesOfType(FillValueMessage.class)) {
            if (message.isFillValueDefined() && message.getFillValue().remaining() == size) {
                ByteBuffer value = message.getFillValue();
                unwritten.stream().forEach(i -> value.get(0, bytes, i * size, size));
                unwritten.clear();
            }
        }
    }

    private static ObjectHeader header(Dataset dataset) {
        return ((AbstractNode) dataset).getHeader();
    }

    private static List<FilterInfo> filters(Dataset dataset) {
        List<FilterPipelineMessage> pipelines = header(dataset).getMessagesOfType(FilterPipelineMessage.class);
        return pipelines.isEmpty() ? List.of() : pipelines.get(0).getFilters();
    }

    private static DataType base(DataType type) {
        return type instanceof EnumDataType flags ? flags.getBaseType() : type;
    }

    static Numbers.@Nullable Type type(DataType stored) {
        DataType type = base(stored);
        if (type instanceof FloatingPoint real) {
            // Sizes and mantissas of IEEE 754.
            return switch (100 * real.getSize() + real.getMantissaSize()) {
                case 210 -> Numbers.Type.FLOAT16;
                case 423 -> Numbers.Type.FLOAT32;
                case 852 -> Numbers.Type.FLOAT64;
                default -> null;
            };
        }
        boolean whole = type instanceof FixedPoint integer && integer.getBitPrecision() == Byte.SIZE * type.getSize();
        boolean signed = type instanceof FixedPoint integer && integer.isSigned();
        return switch (whole || type instanceof BitField ? type.getSize() : 0) {
            case 1 -> signed ? Numbers.Type.INT8 : Numbers.Type.UINT8;
            case 2 -> signed ? Numbers.Type.INT16 : Numbers.Type.UINT16;
            case 4 -> signed ? Numbers.Type.INT32 : Numbers.Type.UINT32;
            case 8 -> signed ? Numbers.Type.INT64 : Numbers.Type.UINT64;
            default -> null;
        };
    }
}

package dev.dragwatch.recording.format;

import dev.dragwatch.input.Names;
import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.time.Timing;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A MAT 5 file with a struct for each channel, whose fields are {@code data}, {@code Rate} and {@code Units}.
 *
 * <p>Only that corner of the format is parsed, so that no size in the file is trusted and every checksum is verified.
 */
public final class MatSource implements Source {
    private static final int HEADER_BYTES = 128;
    private static final int TAG_BYTES = 8;
    private static final int NAME_BYTES = 512;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int STRUCT_CLASS = 2;
    private static final int CHAR_CLASS = 4;
    private static final int FIRST_NUMERIC_CLASS = 6;
    private static final int UTF16 = 17;
    private static final Map<Integer, BinaryNumbers.Type> TYPES = Map.of(
            1,
            BinaryNumbers.Type.INT8,
            2,
            BinaryNumbers.Type.UINT8,
            3,
            BinaryNumbers.Type.INT16,
            4,
            BinaryNumbers.Type.UINT16,
            5,
            BinaryNumbers.Type.INT32,
            6,
            BinaryNumbers.Type.UINT32,
            7,
            BinaryNumbers.Type.FLOAT32,
            9,
            BinaryNumbers.Type.FLOAT64,
            12,
            BinaryNumbers.Type.INT64,
            13,
            BinaryNumbers.Type.UINT64);

    private record Variable(String name, long at, long length, boolean compressed) {}

    private record Element(int type, ByteBuffer body) {}

    /** An array's header, and the rest of its element. */
    private record Matrix(int arrayClass, int longSides, String name, ByteBuffer rest) {}

    private record ChannelStruct(
            Description description, @Nullable BinaryNumbers data) {}

    private final RecordingFile file;
    private final Limits limits;
    private final ByteOrder order;
    private final List<Variable> variables = new ArrayList<>();
    private final Map<Integer, ChannelStruct> kept = new HashMap<>();
    private long unpacked;

    public static Optional<Source> open(RecordingFile file) throws IOException, UnreadableException {
        return isHeader(file.start()) ? Optional.of(new MatSource(file)) : Optional.empty();
    }

    private MatSource(RecordingFile file) throws IOException, UnreadableException {
        this.file = file;
        limits = file.limits();
        if (file.size() < HEADER_BYTES) {
            throw UnreadableException.truncated("it ends within its MAT header");
        }
        order = file.startsWith(HEADER_BYTES - 2, "MI") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        long at = HEADER_BYTES;
        for (int count = 1; at + TAG_BYTES <= file.size(); count++) {
            limits.checkChannels(count);
            ByteBuffer tag = file.read(at, TAG_BYTES).order(order);
            int type = tag.getInt();
            long length = Integer.toUnsignedLong(tag.getInt());
            if (type != COMPRESSED && type != MATRIX) {
                throw UnreadableException.damaged("there is no MAT 5 variable at byte " + at);
            }
            if (at + TAG_BYTES + length > file.size()) {
                throw UnreadableException.truncated("it ends within a MAT variable");
            }
            long from = type == COMPRESSED ? at + TAG_BYTES : at;
            at += TAG_BYTES + length;
            Variable unnamed = new Variable("a variable", from, at - from, type == COMPRESSED);
            variables.add(new Variable(matrix(body(unnamed, false)).name(), from, at - from, type == COMPRESSED));
        }
    }

    /** The header's text is its writer's own, and only its last four bytes are fixed. */
    private static boolean isHeader(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        return text.startsWith("MATLAB")
                || text.startsWith("\0\1IM", HEADER_BYTES - 4)
                || text.startsWith("\1\0MI", HEADER_BYTES - 4);
    }

    @Override
    public String layout() {
        return "MAT 5";
    }

    @Override
    public List<String> names() {
        return variables.stream().map(Variable::name).toList();
    }

    @Override
    public Description describe(int index, Timing timing) throws UnreadableException {
        try {
            ChannelStruct channel = channel(variables.get(index));
            // The rate and the unit follow the samples, so these are kept for the read unless they crowd the heap.
            if (unpacked < 32 * Limits.MEGABYTE) {
                kept.put(index, channel);
            }
            return channel.description();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void read(List<Tap> taps, Timing timing, List<String> notes) throws IOException, UnreadableException {
        for (Tap tap : taps) {
            ChannelStruct channel =
                    kept.containsKey(tap.channel()) ? kept.get(tap.channel()) : channel(variables.get(tap.channel()));
            BinaryNumbers data = Objects.requireNonNull(channel.data());
            for (int i = 0; i < data.count(); i++) {
                tap.sink().accept(i / channel.description().rateHz(), data.get(i));
            }
        }
    }

    private ChannelStruct channel(Variable variable) throws IOException, UnreadableException {
        Matrix struct = matrix(body(variable, true));
        BinaryNumbers data = null;
        BinaryNumbers rate = null;
        String unit = "";
        if (struct.arrayClass() == STRUCT_CLASS && struct.longSides() > 0) {
            return new ChannelStruct(
                    Description.unusable("is an array of structs. Export one struct, with all its samples in 'data'"),
                    null);
        }
        if (struct.arrayClass() == STRUCT_CLASS) {
            ByteBuffer width = next(struct.rest()).body();
            ByteBuffer names = next(struct.rest()).body();
            int nameBytes = width.limit() == 4 ? width.getInt() : 0;
            for (int at = 0; nameBytes > 0 && at <= names.limit() - nameBytes; at += nameBytes) {
                ByteBuffer field = next(struct.rest()).body();
                switch (Names.key(StandardCharsets.ISO_8859_1
                        .decode(names.slice(at, nameBytes))
                        .toString())) {
                    case "data" -> data = numbers(field);
                    case "rate" -> rate = numbers(field);
                    case "units" -> unit = text(field);
                    default -> {}
                }
            }
        }
        if (data == null || rate == null || rate.count() != 1 || !(rate.get(0) > 0)) {
            return new ChannelStruct(
                    Description.unusable("is not a struct with a vector 'data' and a positive 'Rate'"), null);
        }
        limits.checkSamples(variable.name(), data.count());
        limits.checkDuration(variable.name(), data.count() / rate.get(0));
        return new ChannelStruct(new Description(unit, rate.get(0), ""), data);
    }

    /** A variable's element without its tag: all of it, or enough for its name. */
    private ByteBuffer body(Variable variable, boolean whole) throws IOException, UnreadableException {
        InputStream packed = file.stream(variable.at(), variable.length());
        try (InputStream stream = variable.compressed() ? new InflaterInputStream(packed) : packed) {
            ByteBuffer tag = ByteBuffer.wrap(stream.readNBytes(TAG_BYTES)).order(order);
            if (tag.limit() < TAG_BYTES || tag.getInt() != MATRIX) {
                throw UnreadableException.damaged(variable.name() + " is not a MAT array");
            }
            long length = Integer.toUnsignedLong(tag.getInt());
            if (!whole) {
                return ByteBuffer.wrap(stream.readNBytes((int) Math.min(length, NAME_BYTES)))
                        .order(order);
            }
            limits.checkSamples(variable.name(), (double) (length - 8 * NAME_BYTES) / Double.BYTES);
            unpacked += length;
            limits.checkUnpacked(unpacked);
            byte[] bytes = new byte[(int) length];
            // Reading to the end makes the inflater verify its checksum.
            if (stream.readNBytes(bytes, 0, bytes.length) < length
                    || stream.readNBytes(TAG_BYTES).length == TAG_BYTES) {
                throw UnreadableException.damaged(variable.name() + " is not as long as it says");
            }
            return ByteBuffer.wrap(bytes).order(order);
        } catch (ZipException | EOFException e) {
            throw UnreadableException.damaged(variable.name() + " fails its checksum or does not unpack");
        }
    }

    private Matrix matrix(ByteBuffer body) throws UnreadableException {
        ByteBuffer flags = next(body).body();
        ByteBuffer dimensions = next(body).body();
        String name = StandardCharsets.UTF_8.decode(next(body).body()).toString();
        int longSides = 0;
        while (dimensions.remaining() >= Integer.BYTES) {
            longSides += dimensions.getInt() > 1 ? 1 : 0;
        }
        return new Matrix(flags.limit() < Integer.BYTES ? 0 : flags.getInt() & 0xFF, longSides, name, body);
    }

    private @Nullable BinaryNumbers numbers(ByteBuffer field) throws UnreadableException {
        Matrix matrix = field.hasRemaining() ? matrix(field) : null;
        if (matrix == null || matrix.arrayClass() < FIRST_NUMERIC_CLASS || matrix.longSides() > 1) {
            return null;
        }
        Element values = next(matrix.rest());
        BinaryNumbers.Type type = TYPES.get(values.type());
        return type == null ? null : new BinaryNumbers(values.body(), type);
    }

    private String text(ByteBuffer field) throws UnreadableException {
        Matrix matrix = field.hasRemaining() ? matrix(field) : null;
        if (matrix == null
                || matrix.arrayClass() != CHAR_CLASS
                || !matrix.rest().hasRemaining()) {
            return "";
        }
        Element letters = next(matrix.rest());
        boolean wide = letters.type() == UTF16 || TYPES.get(letters.type()) == BinaryNumbers.Type.UINT16;
        return (wide ? letters.body().asCharBuffer() : StandardCharsets.UTF_8.decode(letters.body()))
                .toString()
                .trim();
    }

    private Element next(ByteBuffer buffer) throws UnreadableException {
        if (buffer.remaining() < TAG_BYTES) {
            throw UnreadableException.damaged("a MAT array ends early");
        }
        int word = buffer.getInt();
        // Up to four bytes may share the tag's eight, with their count in the upper half of its first word.
        boolean small = word >>> 16 != 0;
        int length = small ? word >>> 16 : buffer.getInt();
        if (length < 0 || length > (small ? Integer.BYTES : buffer.remaining())) {
            throw UnreadableException.damaged("a MAT array ends early");
        }
        ByteBuffer body = buffer.slice(buffer.position(), length).order(order);
        buffer.position(Math.min(buffer.limit(), buffer.position() + (small ? Integer.BYTES : (length + 7) & ~7)));
        return new Element(word & 0xFFFF, body);
    }
}

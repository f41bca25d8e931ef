package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.VariableLength;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A node's small values by name, whatever their case, and whether they are text, numbers or arrays. */
final class Hdf5Attributes {
    private static final int MOST_ATTRIBUTES = 100_000;
    private static final int MOST_ELEMENTS = 10_000;
    private static final Pattern HERTZ = Pattern.compile("(?i)hz\\s*$");

    /** A recorder writes the same attributes into every file, so they are parsed once. Their bytes are the key. */
    private static final Map<ByteBuffer, Parsed> PARSED = new ConcurrentHashMap<>();

    private static final int MOST_KEPT = 4000;
    private static final int LONGEST_KEPT = 512;

    /** {@code texts} is null where they lie in the file's heap. */
    private record Parsed(
            DataType type,
            ByteBuffer data,
            int count,
            @Nullable List<String> texts) {}

    private final Hdf5Storage storage;

    /** Unparsed, since most are never asked for. */
    private final Map<String, ByteBuffer> byKey = new HashMap<>();

    private final Map<String, Long> fields;

    /** Where two nodes have the same attribute, the first counts. */
    Hdf5Attributes(List<Hdf5Node> nodes) {
        this(nodes, Map.of());
    }

    /** @param fields the addresses of datasets that stand for attributes, as the fields of a MATLAB struct do */
    Hdf5Attributes(List<Hdf5Node> nodes, Map<String, Long> fields) {
        storage = nodes.get(0).storage();
        this.fields = fields;
        for (Hdf5Node node : nodes) {
            node.bodies(AttributeMessage.MESSAGE_TYPE).forEach(this::add);
            if (node.has(AttributeInfoMessage.MESSAGE_TYPE)) {
                addDense(node.message(AttributeInfoMessage.MESSAGE_TYPE, AttributeInfoMessage.class));
            }
        }
    }

    /** The first of these that has a single value, or blank. They are given as {@link Names#key}. */
    String text(String... keys) throws UnreadableException {
        for (String key : keys) {
            List<String> values = texts(key);
            if (values.size() == 1) {
                return values.get(0);
            }
        }
        return "";
    }

    /** NaN where the attribute is there but is not a number. Text may be as in "1/64 Hz". */
    double number(double otherwise, String... keys) throws UnreadableException {
        String text = text(keys);
        if (text.isEmpty()) {
            return otherwise;
        }
        double plain = DecimalMark.POINT.parse(text);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String[] parts = HERTZ.matcher(text).replaceFirst("").split("/", 2);
        return DecimalMark.POINT.parse(parts[0].trim())
                / (parts.length == 1 ? 1 : DecimalMark.POINT.parse(parts[1].trim()));
    }

    boolean flag(String key) throws UnreadableException {
        return text(key).equalsIgnoreCase("true") || number(0, key) > 0;
    }

    /** Every element of one, or none. */
    List<String> texts(String key) throws UnreadableException {
        ByteBuffer body = byKey.get(key);
        Long field = fields.get(key);
        if (body == null) {
            return field == null ? List.of() : field(key, new Hdf5Node(storage, field));
        }
        // One whose type or shape is shared refers to a place in its own file.
        boolean alone = body.get(0) == 1 || body.get(1) == 0;
        Parsed parsed = alone ? PARSED.get(body) : null;
        if (parsed == null) {
            parsed = parse(body);
            if (alone && body.remaining() <= LONGEST_KEPT) {
                if (PARSED.size() > MOST_KEPT) {
                    PARSED.clear();
                }
                PARSED.put(copy(body), parsed);
            }
        }
        return parsed.texts != null ? parsed.texts : texts(parsed.type, parsed.data, parsed.count);
    }

    private Parsed parse(ByteBuffer body) {
        AttributeMessage attribute =
                new AttributeMessage(body.slice().order(ByteOrder.LITTLE_ENDIAN), storage, new BitSet());
        ByteBuffer data = attribute.getDataBuffer();
        DataType type = attribute.getDataType();
        long count = attribute.getDataSpace().getTotalLength();
        if (data == null || count > MOST_ELEMENTS || !Hdf5Values.isReadable(type)) {
            return new Parsed(type, ByteBuffer.allocate(0), 0, List.of());
        }
        return new Parsed(
                type, copy(data), (int) count, type instanceof VariableLength ? null : texts(type, data, (int) count));
    }

    private List<String> texts(DataType type, ByteBuffer data, int count) {
        Hdf5Values values = new Hdf5Values(storage, type, data.slice());
        return count == 1
                ? List.of(values.text(0))
                : IntStream.range(0, count).mapToObj(values::text).toList();
    }

    private static ByteBuffer copy(ByteBuffer bytes) {
        return ByteBuffer.allocate(bytes.remaining()).put(bytes.duplicate()).flip();
    }

    private static List<String> field(String name, Hdf5Node node) throws UnreadableException {
        Hdf5Array array = new Hdf5Array(node);
        Hdf5Attributes own = new Hdf5Attributes(List.of(node));
        if (Hdf5Array.count(array.shape()) > MOST_ELEMENTS
                || !array.problem().isEmpty()
                || !Hdf5Values.isReadable(array.type())
                || own.flag("matlabempty")) {
            return List.of();
        }
        Hdf5Values values = array.read(name, Limits.DEFAULTS).values();
        IntStream indices = IntStream.range(0, values.count());
        return own.text("matlabclass").equals("char") && !values.isText()
                ? List.of(indices.mapToObj(
                                i -> String.valueOf((char) values.numbers().get(i)))
                        .collect(Collectors.joining())
                        .trim())
                : indices.mapToObj(values::text).toList();
    }

    private void addDense(AttributeInfoMessage info) {
        if (info.getFractalHeapAddress() == Hdf5Storage.NOWHERE) {
            return;
        }
        if (storage.recordsInTree(info.getAttributeNameBTreeAddress()) > MOST_ATTRIBUTES) {
            throw new HdfException("Too many attributes");
        }
        Hdf5Heap heap = new Hdf5Heap(storage, info.getFractalHeapAddress());
        new BTreeV2<AttributeNameForIndexedAttributesRecord>(storage, info.getAttributeNameBTreeAddress())
                .getRecords().stream()
                        .map(record -> heap.object(record.getHeapId()))
                        .filter(Objects::nonNull)
                        .forEach(this::add);
    }

    private void add(ByteBuffer body) {
        byKey.putIfAbsent(Names.key(Hdf5Values.decode(body.slice(body.get(0) == 3 ? 9 : 8, body.getChar(2)))), body);
    }
}

package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.format.BinaryNumbers;
import io.jhdf.FractalHeap;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Single-valued attributes, whatever their case and whether they are text, numbers or arrays of one. */
final class Hdf5Attributes {
    private static final int MOST_ATTRIBUTES = 100_000;
    private static final int LONGEST_TEXT = 1024;

    private final Hdf5Storage storage;
    /** Unparsed, since most are never asked for. */
    private final Map<String, ByteBuffer> byKey = new HashMap<>();

    /** Where two nodes have the same attribute, the first counts. */
    Hdf5Attributes(List<Hdf5Node> nodes) {
        storage = nodes.get(0).storage();
        for (Hdf5Node node : nodes) {
            node.bodies(AttributeMessage.MESSAGE_TYPE).forEach(this::add);
            if (node.has(AttributeInfoMessage.MESSAGE_TYPE)) {
                addDense(node.message(AttributeInfoMessage.MESSAGE_TYPE, AttributeInfoMessage.class));
            }
        }
    }

    /** The first of these attributes, which are given as {@link Names#key}, or blank. */
    String text(String... keys) {
        Object value = value(keys);
        return value == null ? "" : value.toString().trim();
    }

    /** NaN where the attribute is there but is not a number. Text may be as in "1/64 Hz". */
    double number(double otherwise, String... keys) {
        Object value = value(keys);
        if (value == null) {
            return otherwise;
        }
        if (value instanceof Double number) {
            return number;
        }
        String[] parts = value.toString().replaceFirst("(?i)hz\\s*$", "").split("/", 2);
        return DecimalMark.POINT.parse(parts[0].trim())
                / (parts.length == 1 ? 1 : DecimalMark.POINT.parse(parts[1].trim()));
    }

    boolean flag(String key) {
        return text(key).equalsIgnoreCase("true") || number(0, key) > 0;
    }

    private void addDense(AttributeInfoMessage info) {
        if (info.getFractalHeapAddress() == Hdf5Storage.NOWHERE) {
            return;
        }
        if (storage.recordsInTree(info.getAttributeNameBTreeAddress()) > MOST_ATTRIBUTES) {
            throw new HdfException("Too many attributes");
        }
        FractalHeap heap = new FractalHeap(storage, info.getFractalHeapAddress());
        for (AttributeNameForIndexedAttributesRecord record : new BTreeV2<AttributeNameForIndexedAttributesRecord>(
                        storage, info.getAttributeNameBTreeAddress())
                .getRecords()) {
            // An id of another kind is that of a huge object, which no single value is.
            if ((record.getHeapId().get(record.getHeapId().position()) & 0x30) != 0x10) {
                add(heap.getId(record.getHeapId()).slice().order(ByteOrder.LITTLE_ENDIAN));
            }
        }
    }

    private void add(ByteBuffer body) {
        String name = decode(body.slice(body.get(0) == 3 ? 9 : 8, body.getChar(2)));
        byKey.putIfAbsent(Names.key(name), body);
    }

    private @Nullable Object value(String... keys) {
        for (String key : keys) {
            ByteBuffer body = byKey.get(key);
            Object value = body == null
                    ? null
                    : value(new AttributeMessage(body.slice().order(ByteOrder.LITTLE_ENDIAN), storage, new BitSet()));
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    private @Nullable Object value(AttributeMessage attribute) {
        ByteBuffer data = attribute.getDataBuffer();
        if (data == null || attribute.getDataSpace().getTotalLength() != 1) {
            return null;
        }
        DataType type = attribute.getDataType();
        if (type instanceof StringData) {
            return decode(data);
        }
        if (type instanceof VariableLength text && text.isVariableLengthString()) {
            return data.getInt() == 0 ? "" : decode(storage.heapObject(storage.address(data), data.getInt()));
        }
        BinaryNumbers.Type number = Hdf5Array.type(type);
        return number == null ? null : new BinaryNumbers(data.order(Hdf5Array.order(type)), number).get(0);
    }

    /** Writers label text as ASCII whatever it is, and a degree sign is UTF-8 or Latin-1. */
    private static String decode(ByteBuffer stored) {
        byte[] bytes = new byte[Math.min(stored.remaining(), LONGEST_TEXT)];
        stored.get(bytes);
        int length = 0;
        while (length < bytes.length && bytes[length] != 0) {
            length++;
        }
        String text = new String(bytes, 0, length, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
    }
}

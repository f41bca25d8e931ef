package dev.dragwatch.recording.format;

import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A node's single-valued attributes, whatever their case and whether they are text, numbers or arrays of one. */
final class Hdf5Attributes {
    private final Map<String, Attribute> byKey = new HashMap<>();

    /** Where two nodes have the same attribute, the first counts. */
    Hdf5Attributes(List<? extends Node> nodes) {
        nodes.forEach(node -> new TreeMap<>(node.getAttributes())
                .forEach((name, attribute) -> byKey.putIfAbsent(Names.key(name), attribute)));
    }

    /** The first of these attributes, which are given as {@link Names#key}, or blank. */
    String text(String... keys) {
        Object value = value(keys);
        return value == null ? "" : value.toString().trim();
    }

    /** NaN where the attribute is there but is not a number. */
    double number(double otherwise, String... keys) {
        Object value = value(keys);
        if (value == null) {
            return otherwise;
        }
        return value instanceof Number number
                ? number.doubleValue()
                : DecimalMark.POINT.parse(
                        value.toString().replaceFirst("(?i)\\s*hz\\s*$", "").trim());
    }

    boolean flag(String key) {
        return text(key).equalsIgnoreCase("true") || number(0, key) > 0;
    }

    private @Nullable Object value(String... keys) {
        for (String key : keys) {
            Attribute attribute = byKey.get(key);
            if (attribute != null && Hdf5Array.count(attribute.getDimensionsAsLong()) == 1 && isPlain(attribute)) {
                Object value = attribute.getData();
                while (value != null && value.getClass().isArray()) {
                    value = Array.get(value, 0);
                }
                return value;
            }
        }
        return null;
    }

    private static boolean isPlain(Attribute attribute) {
        return !attribute.isEmpty()
                && attribute.getSizeInBytes() <= attribute.getBuffer().capacity()
                && (Hdf5Array.type(attribute.getDataType()) != null
                        || attribute.getDataType() instanceof StringData
                        || (attribute.getDataType() instanceof VariableLength text && text.isVariableLengthString()));
    }
}

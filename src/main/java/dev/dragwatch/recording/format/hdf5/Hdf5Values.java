package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.recording.format.BinaryNumbers;
import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The elements of a dataset, of a table's column or of an attribute: numbers or text, packed one after another. */
record Hdf5Values(Hdf5Storage storage, DataType type, ByteBuffer bytes) {
    private static final int LONGEST_TEXT = 4096;

    static boolean isText(DataType type) {
        return type instanceof StringData || (type instanceof VariableLength text && text.isVariableLengthString());
    }

    static boolean isReadable(DataType type) {
        return isText(type) || numberType(type) != null;
    }

    int count() {
        return bytes.limit() / type.getSize();
    }

    boolean isText() {
        return isText(type);
    }

    /** Of values that are not text. */
    BinaryNumbers numbers() {
        return new BinaryNumbers(
                bytes.order(((OrderedDataType) base(type)).getByteOrder()), Objects.requireNonNull(numberType(type)));
    }

    /** An element as text, whatever it is. */
    String text(int index) {
        if (!isText()) {
            return String.valueOf(numbers().get(index));
        }
        ByteBuffer element = bytes.slice(index * type.getSize(), type.getSize()).order(ByteOrder.LITTLE_ENDIAN);
        if (type instanceof StringData) {
            return decode(element);
        }
        return element.getInt() == 0 ? "" : decode(storage.heapObject(storage.address(element), element.getInt()));
    }

    /** Writers label text as ASCII whatever it is, and a degree sign is UTF-8 or Latin-1. */
    static String decode(ByteBuffer stored) {
        byte[] bytes = new byte[Math.min(stored.remaining(), LONGEST_TEXT)];
        stored.get(stored.position(), bytes);
        int length = 0;
        while (length < bytes.length && bytes[length] != 0) {
            length++;
        }
        String text = new String(bytes, 0, length, StandardCharsets.UTF_8);
        return (text.indexOf('\uFFFD') < 0 ? text : new String(bytes, 0, length, StandardCharsets.ISO_8859_1)).trim();
    }

    private static DataType base(DataType type) {
        return type instanceof EnumDataType flags ? flags.getBaseType() : type;
    }

    private static BinaryNumbers.@Nullable Type numberType(DataType stored) {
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

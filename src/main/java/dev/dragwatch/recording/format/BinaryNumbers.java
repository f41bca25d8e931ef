package dev.dragwatch.recording.format;

import io.jhdf.object.datatype.FloatingPoint;
import java.nio.ByteBuffer;

/** Binary numbers of one type, read where they lie. The buffer carries the byte order. */
public record BinaryNumbers(ByteBuffer bytes, Type type) {
    private static final ThreadLocal<float[]> FLOATS = ThreadLocal.withInitial(() -> new float[Source.Sink.BLOCK]);

    public enum Type {
        INT8(1),
        UINT8(1),
        INT16(2),
        UINT16(2),
        INT32(4),
        UINT32(4),
        INT64(8),
        UINT64(8),
        FLOAT16(2),
        FLOAT32(4),
        FLOAT64(8),
        FLOAT80(16);

        public final int size;

        Type(int size) {
            this.size = size;
        }
    }

    public int count() {
        return bytes.limit() / type.size;
    }

    public double get(int i) {
        return switch (type) {
            case INT8 -> bytes.get(i);
            case UINT8 -> bytes.get(i) & 0xFF;
            case INT16 -> bytes.getShort(2 * i);
            case UINT16 -> bytes.getChar(2 * i);
            case INT32 -> bytes.getInt(4 * i);
            case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt(4 * i));
            case INT64 -> (double) bytes.getLong(8 * i);
            case UINT64 -> (double) (bytes.getLong(8 * i) >>> 1) * 2 + (bytes.getLong(8 * i) & 1);
            case FLOAT16 -> FloatingPoint.toFloat(bytes.getShort(2 * i));
            case FLOAT32 -> bytes.getFloat(4 * i);
            case FLOAT64 -> bytes.getDouble(8 * i);
            case FLOAT80 -> extended(bytes.getLong(16 * i), bytes.getShort(16 * i + 8));
        };
    }

    /** Puts at most a {@link Source.Sink#BLOCK} of numbers, from {@code first} on, at the start of {@code into}. */
    public void copy(int first, double[] into, int count) {
        if (type == Type.FLOAT64) {
            bytes.asDoubleBuffer().get(first, into, 0, count);
        } else if (type == Type.FLOAT32) {
            float[] floats = FLOATS.get();
            bytes.asFloatBuffer().get(first, floats, 0, count);
            for (int i = 0; i < count; i++) {
                into[i] = floats[i];
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[i] = get(first + i);
            }
        }
    }

    private static double extended(long mantissa, short signAndExponent) {
        double size = Math.scalb((double) (mantissa >>> 1), (signAndExponent & 0x7FFF) - 16_383 - 62);
        return signAndExponent < 0 ? -size : size;
    }
}

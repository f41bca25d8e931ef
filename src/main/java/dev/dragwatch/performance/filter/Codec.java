package dev.dragwatch.performance.filter;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A checkpoint as plain numbers. One method both writes a state and reads it: it passes each field through the codec, and
 * keeps what comes back. Reading bytes of another shape throws {@link IllegalArgumentException}.
 */
public final class Codec {
    /** A thousand tails take over 100 MB, so the bytes come and go in pieces. No field lies across two. */
    private static final int PIECE_BYTES = 1 << 20;

    private final boolean reading;
    private final Iterator<byte[]> source;
    private final Consumer<byte[]> sink;
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    private Codec(boolean reading, Iterator<byte[]> source, Consumer<byte[]> sink) {
        this.reading = reading;
        this.source = source;
        this.sink = sink;
    }

    public static void write(Consumer<Codec> state, Consumer<byte[]> pieces) {
        Codec codec = new Codec(false, Collections.emptyIterator(), pieces);
        state.accept(codec);
        codec.endPiece();
    }

    public static void read(Iterable<byte[]> pieces, Consumer<Codec> state) {
        Codec codec = new Codec(true, pieces.iterator(), piece -> {});
        state.accept(codec);
        require(!codec.bytes.hasRemaining() && !codec.source.hasNext());
    }

    /** Reads what was written first, and leaves the rest. */
    public static void readStart(Iterable<byte[]> pieces, Consumer<Codec> state) {
        state.accept(new Codec(true, pieces.iterator(), piece -> {}));
    }

    public boolean isReading() {
        return reading;
    }

    public double number(double value) {
        return Double.longBitsToDouble(whole(Double.doubleToLongBits(value)));
    }

    public long whole(long value) {
        room(Long.BYTES);
        if (reading) {
            return bytes.getLong();
        }
        bytes.putLong(value);
        return value;
    }

    public int count(int value) {
        room(Integer.BYTES);
        if (reading) {
            return bytes.getInt();
        }
        bytes.putInt(value);
        return value;
    }

    public boolean flag(boolean value) {
        return count(value ? 1 : 0) != 0;
    }

    public LocalDate date(LocalDate value) {
        long day = whole(value.toEpochDay());
        require(day >= LocalDate.MIN.toEpochDay() && day <= LocalDate.MAX.toEpochDay());
        return LocalDate.ofEpochDay(day);
    }

    public <E extends Enum<E>> E constant(E value) {
        return Enum.valueOf(value.getDeclaringClass(), text(value.name()));
    }

    public String text(String value) {
        byte[] written = value.getBytes(StandardCharsets.UTF_8);
        byte[] text = reading ? new byte[length(0, 1)] : written;
        if (reading) {
            bytes.get(text);
        } else {
            length(text.length, 1);
            bytes.put(text);
        }
        return reading ? new String(text, StandardCharsets.UTF_8) : value;
    }

    public double[] vector(double[] value) {
        int length = length(value.length, Double.BYTES);
        double[] vector = reading ? new double[length] : value;
        if (reading) {
            bytes.asDoubleBuffer().get(vector);
        } else {
            bytes.asDoubleBuffer().put(vector);
        }
        bytes.position(bytes.position() + Double.BYTES * length);
        return vector;
    }

    public float[] vector(float[] value) {
        int length = length(value.length, Float.BYTES);
        float[] vector = reading ? new float[length] : value;
        if (reading) {
            bytes.asFloatBuffer().get(vector);
        } else {
            bytes.asFloatBuffer().put(vector);
        }
        bytes.position(bytes.position() + Float.BYTES * length);
        return vector;
    }

    public double[][] matrix(double[][] value) {
        List<double[]> rows = new ArrayList<>(Arrays.asList(value));
        list(rows, () -> new double[0], this::vector);
        return rows.toArray(double[][]::new);
    }

    /** Reading fills the list anew, by passing a {@code blank} through {@code each} for every item. */
    public <T> void list(List<T> items, Supplier<T> blank, UnaryOperator<T> each) {
        int count = length(items.size(), 0);
        if (reading) {
            items.clear();
        }
        for (int i = 0; i < count; i++) {
            T item = each.apply(reading ? blank.get() : items.get(i));
            if (reading) {
                items.add(item);
            }
        }
    }

    /** The same for a map, which reading adds to. */
    public <T> void entries(Map<String, T> items, Supplier<T> blank, UnaryOperator<T> each) {
        list(new ArrayList<>(items.keySet()), () -> "", written -> {
            String key = text(written);
            items.put(key, each.apply(Objects.requireNonNullElseGet(items.get(key), blank)));
            return key;
        });
    }

    public <T> @Nullable T optional(@Nullable T value, T blank, UnaryOperator<T> present) {
        return flag(value != null) ? present.apply(value == null ? blank : value) : null;
    }

    /** Of an array whose elements follow. */
    private int length(int value, int elementBytes) {
        int length = count(value);
        require(length >= 0);
        room((long) length * elementBytes);
        return length;
    }

    private void room(long wanted) {
        if (bytes.remaining() >= wanted) {
            return;
        }
        if (reading) {
            require(!bytes.hasRemaining() && source.hasNext());
            bytes = ByteBuffer.wrap(source.next()).order(ByteOrder.LITTLE_ENDIAN);
            require(bytes.remaining() >= wanted);
        } else {
            endPiece();
            bytes = ByteBuffer.allocate(Math.toIntExact(Math.max(PIECE_BYTES, wanted)))
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    private void endPiece() {
        if (bytes.position() > 0) {
            sink.accept(Arrays.copyOf(bytes.array(), bytes.position()));
        }
    }

    private static void require(boolean right) {
        if (!right) {
            throw new IllegalArgumentException("The checkpoint has another shape");
        }
    }
}

package dev.dragwatch.recording.format.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What pandas and Arrow say in a file's footer of types that Parquet lacks. */
record WriterNotes(Map<String, String> footer) {
    private static final Pattern INDEX =
            Pattern.compile("\"index_columns\"\\s*:\\s*\\[\\s*(?:\"([^\"]*)\"|(\\{[^}]*}))");
    private static final int ARROW_DURATION = 18;
    private static final List<String> ARROW_UNITS = List.of("s", "ms", "us", "ns");

    /** An index that counts evenly, which pandas does not store as a column. */
    record Range(String name, double start, double step) {}

    /** The name of the column that is the frame's index, or blank. */
    String index() {
        Matcher index = INDEX.matcher(pandas());
        return index.find() ? Objects.requireNonNullElse(index.group(1), "") : "";
    }

    /** Empty if it has no name, since a mere count of rows says nothing of their rate. */
    Optional<Range> range() {
        Matcher index = INDEX.matcher(pandas());
        String range = index.find() ? Objects.requireNonNullElse(index.group(2), "") : "";
        BiFunction<String, String, Optional<String>> value =
                (key, form) -> Pattern.compile("\"" + key + "\"\\s*:\\s*" + form)
                        .matcher(range)
                        .results()
                        .map(found -> found.group(1))
                        .findFirst();
        ToDoubleFunction<String> number =
                key -> value.apply(key, "(-?\\d+)").map(Double::valueOf).orElse(Double.NaN);
        return value.apply("name", "\"([^\"]*)\"")
                .map(name -> new Range(name, number.applyAsDouble("start"), number.applyAsDouble("step")));
    }

    /** The unit of a column that holds durations as plain integers. */
    Optional<String> durationUnit(String column) {
        return arrowUnit(column)
                .or(() -> Pattern.compile(
                                "\"field_name\"\\s*:\\s*\"" + Pattern.quote(column) + "\"[^}]*timedelta64\\[(\\w+)]")
                        .matcher(pandas())
                        .results()
                        .map(found -> found.group(1))
                        .findFirst());
    }

    private String pandas() {
        return footer.getOrDefault("pandas", "");
    }

    /** The schema is a FlatBuffers message, whose slots Arrow's Message.fbs and Schema.fbs number. */
    private Optional<String> arrowUnit(String column) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(footer.getOrDefault("ARROW:schema", "")))
                    .order(ByteOrder.LITTLE_ENDIAN);
            IntUnaryOperator follow = at -> at + bytes.getInt(at);
            int message = follow.applyAsInt(bytes.getInt(0) == -1 ? 8 : 4);
            int fields = follow.applyAsInt(slot(bytes, follow.applyAsInt(slot(bytes, message, 2)), 1));
            for (int i = 1; i <= bytes.getInt(fields); i++) {
                int field = follow.applyAsInt(fields + Integer.BYTES * i);
                if (bytes.get(slot(bytes, field, 2)) == ARROW_DURATION) {
                    int name = follow.applyAsInt(slot(bytes, field, 0));
                    int unit = slot(bytes, follow.applyAsInt(slot(bytes, field, 3)), 0);
                    if (StandardCharsets.UTF_8
                            .decode(bytes.slice(name + Integer.BYTES, bytes.getInt(name)))
                            .toString()
                            .equals(column)) {
                        return Optional.of(unit < 0 ? "ms" : ARROW_UNITS.get(bytes.getShort(unit)));
                    }
                }
            }
            return Optional.empty();
        } catch (IllegalArgumentException | IndexOutOfBoundsException absentOrDamaged) {
            return Optional.empty();
        }
    }

    /** Where a table's value lies, or -1 where it has its default. */
    private static int slot(ByteBuffer bytes, int table, int number) {
        int slots = table - bytes.getInt(table);
        int at = 4 + 2 * number;
        return at >= bytes.getChar(slots) || bytes.getChar(slots + at) == 0 ? -1 : table + bytes.getChar(slots + at);
    }
}

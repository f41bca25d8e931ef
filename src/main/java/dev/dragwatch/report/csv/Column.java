package dev.dragwatch.report.csv;

import dev.dragwatch.report.text.Numbers;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A column of a CSV file or a terminal table.
 *
 * @param numeric false for text, which is kept from being run as a formula
 */
public record Column<T>(String header, boolean numeric, Function<T, String> cell) {
    /** Text; null is blank. */
    public static <T> Column<T> text(String header, Function<T, @Nullable Object> value) {
        return new Column<>(header, false, row -> Objects.toString(value.apply(row), ""));
    }

    /** A number; NaN is blank. */
    public static <T> Column<T> fixed(String header, int decimals, ToDoubleFunction<T> value) {
        return new Column<>(header, true, row -> Numbers.fixed(value.applyAsDouble(row), decimals));
    }

    /** A number to six significant digits, for values of any size. */
    public static <T> Column<T> precise(String header, ToDoubleFunction<T> value) {
        return new Column<>(header, true, row -> Numbers.significant(value.applyAsDouble(row), 6));
    }

    /** The same column for rows that hold this one's row as a part; blank where they lack it. */
    public <W> Column<W> of(Function<W, @Nullable T> part) {
        return new Column<>(header, numeric, whole -> {
            T row = part.apply(whole);
            return row == null ? "" : cell.apply(row);
        });
    }

    public Column<T> named(String other) {
        return new Column<>(other, numeric, cell);
    }
}

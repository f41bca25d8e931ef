package dev.dragwatch.history.store;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** A row to insert, with each value under its column's name. A column that it does not name is NULL. */
public final class NamedRow {
    private final Map<String, @Nullable Object> cells = new LinkedHashMap<>();

    public NamedRow with(String column, @Nullable Object value) {
        cells.put(column, value);
        return this;
    }

    public NamedRow number(String column, double value) {
        return with(column, Cells.finite(value));
    }

    public NamedRow text(String column, String value) {
        return with(column, Cells.text(value));
    }

    public NamedRow time(String column, @Nullable Instant value) {
        return with(column, value == null ? null : value.toEpochMilli());
    }

    /** Changes every text, as to fit a database's encoding. */
    public NamedRow fitted(UnaryOperator<String> fit) {
        cells.replaceAll((column, value) -> value instanceof String text ? fit.apply(text) : value);
        return this;
    }

    /** As one batch. */
    public static void insert(JdbcTemplate jdbc, String table, List<NamedRow> rows) {
        Set<String> columns = new LinkedHashSet<>();
        rows.forEach(row -> columns.addAll(row.cells.keySet()));
        Cells.insert(
                jdbc,
                table,
                String.join(", ", columns),
                rows.stream()
                        .map(row -> columns.stream()
                                .<@Nullable Object>map(row.cells::get)
                                .toList())
                        .toList());
    }
}

package dev.dragwatch.history.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Moves values in and out of rows. NaN is NULL there, and PostgreSQL's text cannot hold NUL. */
public final class Cells {
    private Cells() {}

    public static void addNumbers(List<@Nullable Object> row, double... values) {
        for (double value : values) {
            row.add(finite(value));
        }
    }

    static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value + 0.0 : null;
    }

    public static double number(ResultSet row, String column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? Double.NaN : value;
    }

    /** {@code count} columns from the one at {@code first}. */
    public static double[] numbers(ResultSet row, int first, int count) throws SQLException {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            double value = row.getDouble(first + i);
            values[i] = row.wasNull() ? Double.NaN : value;
        }
        return values;
    }

    public static String text(String text) {
        return text.replace('\0', '\uFFFD');
    }

    public static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        long millis = row.getLong(column);
        return row.wasNull() ? null : Instant.ofEpochMilli(millis);
    }

    public static long startOf(LocalDate day) {
        return day.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli();
    }

    public static LocalDate dayOf(long millis) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
    }

    /** Inserts the rows as one batch. */
    public static void insert(JdbcTemplate jdbc, String table, String columns, List<List<@Nullable Object>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        String marks = String.join(", ", Collections.nCopies(rows.get(0).size(), "?"));
        jdbc.batchUpdate(
                "INSERT INTO " + table + " (" + columns + ") VALUES (" + marks + ")",
                rows.stream().map(List::toArray).toList());
    }
}

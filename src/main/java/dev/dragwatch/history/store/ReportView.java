package dev.dragwatch.history.store;

import dev.dragwatch.input.Names;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.jdbc.core.JdbcTemplate;

/** The SQL views of the history, in the reports' units. Each is also a file of the export. */
public enum ReportView {
    FLIGHTS("flight_date", "flight_date", "start_utc, tail, file"),
    LEVELS("date", "date", "date, tail"),
    FACTORS("published_date", "published_date", "audit_row"),
    RECOMMENDATIONS("raised_date", "COALESCE(ended_date, DATE '9999-12-31')", "raised_date, id");

    private static final int PAGE = 2000;

    private final String begins;
    private final String ends;
    private final String order;

    /** A view's column. */
    public record Field(String name, boolean numeric) {}

    ReportView(String begins, String ends, String order) {
        this.begins = begins;
        this.ends = ends;
        this.order = order;
    }

    /**
     * Streams the rows that touch a range of days, as text with a blank for what is unknown.
     *
     * @param reader is told the columns, and gives what takes each row
     */
    public void read(
            Database database, LocalDate from, LocalDate to, Function<List<Field>, Consumer<List<String>>> reader) {
        JdbcTemplate source = new JdbcTemplate(database.dataSource());
        source.setFetchSize(PAGE);
        String sql = "SELECT * FROM report_" + Names.label(this) + " WHERE " + begins + " <= ? AND " + ends
                + " >= ? ORDER BY " + order;
        // PostgreSQL fetches a page at a time only within a transaction.
        database.inSnapshot(() -> source.query(
                sql,
                (ResultSet row) -> {
                    ResultSetMetaData shape = row.getMetaData();
                    List<Field> fields = new ArrayList<>();
                    int[] types = new int[shape.getColumnCount()];
                    for (int i = 0; i < types.length; i++) {
                        types[i] = shape.getColumnType(i + 1);
                        fields.add(new Field(
                                shape.getColumnLabel(i + 1).toLowerCase(Locale.ROOT),
                                types[i] == Types.NUMERIC || types[i] == Types.INTEGER || types[i] == Types.BIGINT));
                    }
                    Consumer<List<String>> each = reader.apply(fields);
                    while (row.next()) {
                        List<String> cells = new ArrayList<>();
                        for (int i = 0; i < types.length; i++) {
                            cells.add(cell(row, i + 1, types[i]));
                        }
                        each.accept(cells);
                    }
                    return sql;
                },
                to,
                from));
    }

    private static String cell(ResultSet row, int column, int type) throws SQLException {
        if (row.getObject(column) == null) {
            return "";
        }
        return switch (type) {
            case Types.NUMERIC -> row.getBigDecimal(column).toPlainString();
            case Types.DATE -> row.getObject(column, LocalDate.class).toString();
            case Types.TIMESTAMP ->
                row.getObject(column, LocalDateTime.class)
                        .toInstant(ZoneOffset.UTC)
                        .toString();
            default -> row.getString(column);
        };
    }
}

package dev.dragwatch.history.store;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.Types;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Copies a whole history between stores of either kind. Checkpoints are rebuilt, and Spring Batch's own records stay behind. */
public final class HistoryCopy {
    private static final int PAGE = 2000;
    private static final List<String> TABLES = List.of(
            "settings",
            "flight",
            "segment",
            "pending_file",
            "completed_run",
            "publication",
            "published_factor",
            "replaced_factor",
            "factor_input",
            "flights_seen",
            "measured_anchor",
            "recommendation_change",
            "judged_day",
            "judged_flight",
            "daily_level",
            "factor_explanation",
            "load_sheet_file",
            "load_sheet",
            "logged_flight_file",
            "logged_flight",
            "published_phase");

    private HistoryCopy() {}

    public static boolean isEmpty(Database database) {
        return database.number("SELECT COUNT(*) FROM flight") == 0;
    }

    /** Copies all or nothing into a store without flights, and gives the number of flight rows. */
    public static long copy(Database from, Database to) {
        to.inTransaction(() -> {
            to.update("DELETE FROM monitor_checkpoint");
            to.update("DELETE FROM settled_listing");
            from.inSnapshot(() -> {
                for (String table : TABLES) {
                    to.update("DELETE FROM " + table);
                    copyTable(from, to, table);
                }
            });
        });
        return to.number("SELECT COUNT(*) FROM flight");
    }

    private static void copyTable(Database from, Database to, String table) {
        JdbcTemplate source = new JdbcTemplate(from.dataSource());
        source.setFetchSize(PAGE);
        source.query("SELECT * FROM " + table, (ResultSet row) -> {
            ResultSetMetaData shape = row.getMetaData();
            StringJoiner columns = new StringJoiner(", ");
            for (int i = 1; i <= shape.getColumnCount(); i++) {
                columns.add(shape.getColumnName(i));
            }
            List<List<@Nullable Object>> page = new ArrayList<>();
            while (row.next()) {
                List<@Nullable Object> cells = new ArrayList<>();
                for (int i = 1; i <= shape.getColumnCount(); i++) {
                    boolean date = shape.getColumnType(i) == Types.DATE;
                    cells.add(date ? row.getObject(i, LocalDate.class) : row.getObject(i));
                }
                page.add(cells);
                if (page.size() == PAGE) {
                    Cells.insert(to.jdbc(), table, columns.toString(), page);
                    page.clear();
                }
            }
            Cells.insert(to.jdbc(), table, columns.toString(), page);
            return table;
        });
    }
}

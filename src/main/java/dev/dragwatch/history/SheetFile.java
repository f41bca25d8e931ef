package dev.dragwatch.history;

import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.LoadSheet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Stores one reading of a file of load sheets. A row that the file had before keeps its id, and with it its place among
 * the sheets for one departure, so saving an old file again undoes no later correction.
 */
final class SheetFile {

    private static final int BATCH = 5000;

    private record Content(String tail, long departure, double mass, int edition) {}

    /** A stored row, and the next one with the same content. */
    private record Stored(long id, long line, @Nullable Stored twin) {}

    private final Database database;
    private final InboxFile file;
    private final LocalDate date;
    private final ObjLongConsumer<String> touched;
    private final Map<Content, Stored> former = new HashMap<>();
    private final List<List<@Nullable Object>> added = new ArrayList<>();
    private final List<Object[]> moved = new ArrayList<>();
    private final List<Object[]> gone = new ArrayList<>();
    private final long run;
    private long id;

    /** {@code run} is the same for all the files that one run reads. {@code touched} is told the tail and the departure of each sheet that comes or goes. */
    SheetFile(Database database, InboxFile file, LocalDate date, long run, ObjLongConsumer<String> touched) {
        this.run = run;
        this.database = database;
        this.file = file;
        this.date = date;
        this.touched = touched;
        id = database.number("SELECT COALESCE(MAX(id), 0) FROM load_sheet");
        long last = database.number("SELECT COALESCE(MAX(id), 0) FROM load_sheet WHERE file = ?", file.name());
        long first = database.number("SELECT COALESCE(MIN(id), 1) FROM load_sheet WHERE file = ?", file.name());
        // In pages, since a driver may hold a whole result in memory. The latest come first, to end each chain of
        // twins.
        for (long to = last; to >= first; to -= BATCH) {
            database.each(
                    "SELECT id, line, tail, departure, zero_fuel_mass, file, edition FROM load_sheet WHERE id > ? AND id <= ? ORDER BY id DESC",
                    row -> {
                        if (row.getString(6).equals(file.name())) {
                            Content content = new Content(
                                    row.getString(3).intern(), row.getLong(4), row.getDouble(5), row.getInt(7));
                            former.put(content, new Stored(row.getLong(1), row.getLong(2), former.get(content)));
                        }
                    },
                    to - BATCH,
                    to);
        }
    }

    void add(LoadSheet sheet) {
        Content content = new Content(
                Cells.text(sheet.tail()), sheet.departure().toEpochMilli(), sheet.zeroFuelMass(), sheet.edition());
        Stored same = former.remove(content);
        if (same == null) {
            touched.accept(content.tail(), content.departure());
            added.add(new ArrayList<>(List.of(
                    ++id,
                    file.name(),
                    sheet.line(),
                    date,
                    content.tail(),
                    Fleet.key(content.tail()),
                    content.departure(),
                    content.mass(),
                    false,
                    content.edition(),
                    run)));
        } else {
            if (same.twin() != null) {
                former.put(content, same.twin());
            }
            if (same.line() != sheet.line()) {
                moved.add(new Object[] {sheet.line(), same.id()});
            }
        }
        flushIfFull();
    }

    /** Deletes the rows that the file no longer has. */
    void finish() {
        former.forEach((content, stored) -> {
            touched.accept(content.tail(), content.departure());
            for (Stored each = stored; each != null; each = each.twin()) {
                gone.add(new Object[] {each.id()});
                flushIfFull();
            }
        });
        flush();
    }

    private void flushIfFull() {
        if (added.size() + moved.size() + gone.size() >= BATCH) {
            flush();
        }
    }

    private void flush() {
        database.jdbc().batchUpdate("DELETE FROM load_sheet WHERE id = ?", gone);
        gone.clear();
        Cells.insert(
                database.jdbc(),
                "load_sheet",
                "id, file, line, read_on, tail, tail_key, departure, zero_fuel_mass, matched, edition, run_id",
                added);
        database.jdbc().batchUpdate("UPDATE load_sheet SET line = ? WHERE id = ?", moved);
        added.clear();
        moved.clear();
    }
}

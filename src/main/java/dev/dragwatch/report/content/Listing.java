package dev.dragwatch.report.content;

import dev.dragwatch.report.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A table of which page one shows the first rows. With no {@code whenEmpty}, an empty one is left out.
 *
 * @param file the CSV file that has all its rows
 * @param urgent how many of its first rows must be on page one
 * @param brief the same rows in one line each, for a list of today's decisions; null for any other
 */
public record Listing(
        String title,
        Table table,
        String whenEmpty,
        String file,
        Block note,
        int urgent,
        @Nullable Table brief) {
    public Listing(String title, Table table, String whenEmpty, String file, Block note) {
        this(title, table, whenEmpty, file, note, 0, null);
    }

    public Listing(String title, Table table, String file) {
        this(title, table, "", file, Text.EMPTY);
    }

    public Listing urgent(int rows, Table inOneLine) {
        return new Listing(title, table, whenEmpty, file, note, rows, inOneLine);
    }

    /** An alarm, of which at least the first row must be seen. */
    public Listing alarm() {
        return new Listing(title, table, whenEmpty, file, note, 1, null);
    }

    public Listing briefly() {
        return brief == null ? this : new Listing(title, brief, whenEmpty, file, note, urgent, brief);
    }

    public Block first(int rows) {
        if (table.size() == 0) {
            return Text.body(whenEmpty);
        }
        Block more = rows >= table.size()
                ? Text.EMPTY
                : Text.of(
                        "And " + Numbers.grouped(table.size() - rows) + " more. All are listed in this report and in "
                                + file + ".",
                        Style.CELL_STRONG);
        return Block.stack(3, table.first(rows), more, note);
    }
}

package dev.dragwatch.report.content;

import dev.dragwatch.report.text.Numbers;

/**
 * A table of which page one shows the first rows. With no {@code whenEmpty}, an empty one is left out.
 *
 * @param file the CSV file that has all its rows
 */
public record Listing(String title, Table table, String whenEmpty, String file, Block note) {
    public Listing(String title, Table table, String whenEmpty, String file, String note) {
        this(title, table, whenEmpty, file, Text.note(note));
    }

    public Block first(int rows) {
        if (table.size() == 0) {
            return Text.body(whenEmpty);
        }
        Block more = rows >= table.size()
                ? Block.EMPTY
                : Text.of(
                        "And " + Numbers.grouped(table.size() - rows) + " more. All are listed in this report and in "
                                + file + ".",
                        Style.CELL_STRONG);
        return Block.stack(3, table.first(rows), more, note);
    }
}

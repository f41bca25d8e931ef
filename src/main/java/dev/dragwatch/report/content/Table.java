package dev.dragwatch.report.content;

import dev.dragwatch.report.csv.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rows under a header, which a document repeats on each page. */
public final class Table {
    private static final Style HEADER = new Style(true, 7, Ink.MUTED);

    private final List<Heading> headings;
    private final List<List<Block>> rows = new ArrayList<>();

    private boolean sortable;

    /** The header and some rows as one block, which stays on one page. */
    public record Rows(Table table, List<List<Block>> cells) implements Block {}

    /** A column's heading, its share of the width, and the side to which plain cells keep. */
    public record Heading(Block block, double share, boolean right) {}

    public Table(Heading... headings) {
        this(List.of(headings));
    }

    public Table(List<Heading> headings) {
        this.headings = List.copyOf(headings);
    }

    /** The columns of a terminal table or CSV file, with these shares of the width. */
    public static <T> Table of(List<Column<T>> columns, List<T> rows, double... shares) {
        Table table = new Table(IntStream.range(0, columns.size())
                .mapToObj(i -> columns.get(i).numeric()
                        ? right(columns.get(i).header(), shares[i])
                        : left(columns.get(i).header(), shares[i]))
                .toList());
        rows.forEach(row -> table.row(
                columns.stream().map(column -> column.cell().apply(row)).toArray(String[]::new)));
        return table;
    }

    public static Heading left(String title, double share) {
        return new Heading(Text.of(title, HEADER), share, false);
    }

    public static Heading right(String title, double share) {
        return new Heading(Text.of(title, HEADER).toRight(), share, true);
    }

    /** A row of plain text. */
    public Table row(String... cells) {
        return row(IntStream.range(0, cells.length)
                .<Block>mapToObj(i -> headings.get(i).right()
                        ? Text.figure(cells[i])
                        : Text.cell(cells[i]).lines(6))
                .toList());
    }

    public Table row(Block... cells) {
        return row(List.of(cells));
    }

    public Table row(List<Block> cells) {
        rows.add(List.copyOf(cells));
        return this;
    }

    /** Lets a reader sort and filter its rows, where the painter can. */
    public Table sortable() {
        sortable = true;
        return this;
    }

    public boolean isSortable() {
        return sortable;
    }

    public int size() {
        return rows.size();
    }

    public List<Heading> headings() {
        return headings;
    }

    public Rows between(int from, int to) {
        return new Rows(this, List.copyOf(rows.subList(Math.min(from, rows.size()), Math.min(to, rows.size()))));
    }

    public Rows first(int count) {
        return between(0, count);
    }

    public Rows whole() {
        return first(rows.size());
    }
}

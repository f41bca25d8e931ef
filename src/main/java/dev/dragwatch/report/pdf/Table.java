package dev.dragwatch.report.pdf;

import dev.dragwatch.report.csv.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rows under a header, which a document repeats on each page. */
public final class Table {
    private static final double GAP = 7;
    private static final Style HEADER = new Style(true, 7, Ink.MUTED);

    private final List<Heading> headings;
    private final double[] shares;
    private final List<Block> rows = new ArrayList<>();

    /** A column's heading, its share of the width, and the side to which plain cells keep. */
    public record Heading(Block block, double share, boolean right) {}

    public Table(Heading... headings) {
        this(List.of(headings));
    }

    public Table(List<Heading> headings) {
        this.headings = List.copyOf(headings);
        shares = headings.stream().mapToDouble(Heading::share).toArray();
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
        rows.add(line(cells).padded(3, 2.5, null).underlined(Pen.RULE));
        return this;
    }

    public int size() {
        return rows.size();
    }

    /** The header and the first rows as one block, which stays on one page. */
    public Block first(int count) {
        return Block.stack(header(), Block.stack(0, rows.subList(0, Math.min(count, rows.size()))));
    }

    public Block whole() {
        return first(rows.size());
    }

    Block header() {
        return line(headings.stream().map(Heading::block).toList()).padded(3, 3, Ink.PANEL);
    }

    /** Text that follows a column of figures stands off from it, or the two would read as one. */
    private Block line(List<Block> cells) {
        return Block.beside(
                GAP,
                shares,
                IntStream.range(0, cells.size())
                        .mapToObj(i -> i > 0
                                        && headings.get(i - 1).right()
                                        && !headings.get(i).right()
                                ? cells.get(i).indented(GAP)
                                : cells.get(i))
                        .toList());
    }

    List<Block> rows() {
        return rows;
    }
}

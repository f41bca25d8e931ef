package dev.dragwatch.report.pdf;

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
                        ? Text.cell(cells[i]).toRight()
                        : Text.cell(cells[i]).lines(6))
                .toList());
    }

    public Table row(Block... cells) {
        return row(List.of(cells));
    }

    public Table row(List<Block> cells) {
        rows.add(Block.beside(GAP, shares, cells).padded(3, 2.5, null).underlined(Pen.RULE));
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
        return Block.beside(GAP, shares, headings.stream().map(Heading::block).toList())
                .padded(3, 3, Ink.PANEL);
    }

    List<Block> rows() {
        return rows;
    }
}

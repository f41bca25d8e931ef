package dev.dragwatch.report.pdf;

import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.content.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A block that has been given its width, and so knows its height. */
record Layout(double height, Painter painter) {
    private static final double CELL_GAP = 7;

    /** Draws a block with its top left corner at a place. */
    interface Painter {
        void paint(Canvas canvas, double x, double y);
    }

    void paint(Canvas canvas, double x, double y) {
        painter.paint(canvas, x, y);
    }

    static Layout of(Block block, double width) {
        if (block instanceof Text text) {
            return text(text, width);
        } else if (block instanceof Block.Stack stack) {
            return stack(
                    stack.gap(),
                    stack.blocks().stream().map(each -> of(each, width)).toList());
        } else if (block instanceof Block.Beside beside) {
            return beside(
                    beside.gap(),
                    beside.shares(),
                    width,
                    (i, own) -> of(beside.blocks().get(i), own));
        } else if (block instanceof Block.Padded padded) {
            return of(padded.block(), width - 2 * padded.across())
                    .padded(padded.across(), padded.down(), padded.ground(), width);
        } else if (block instanceof Block.Underlined underlined) {
            return of(underlined.block(), width).underlined(underlined.pen(), width);
        } else if (block instanceof Table.Rows rows) {
            return stack(
                    0,
                    List.of(
                            header(rows.table(), width),
                            stack(
                                    0,
                                    rows.cells().stream()
                                            .map(cells -> row(rows.table(), cells, width))
                                            .toList())));
        } else if (block instanceof Chart chart) {
            return ChartLayout.of(chart, width);
        }
        return MarkLayout.of(block, width);
    }

    static Layout header(Table table, double width) {
        return line(table, table.headings().stream().map(Table.Heading::block).toList(), width - 6)
                .padded(3, 3, Ink.PANEL, width);
    }

    static Layout row(Table table, List<Block> cells, double width) {
        return line(table, cells, width - 6).padded(3, 2.5, null, width).underlined(Pen.RULE, width);
    }

    /** Text that follows a column of figures stands off from it, or the two would read as one. */
    private static Layout line(Table table, List<Block> cells, double width) {
        List<Table.Heading> headings = table.headings();
        return beside(
                CELL_GAP, headings.stream().mapToDouble(Table.Heading::share).toArray(), width, (i, own) -> {
                    double indent = i > 0
                                    && headings.get(i - 1).right()
                                    && !headings.get(i).right()
                            ? CELL_GAP
                            : 0;
                    Layout cell = of(cells.get(i), own - indent);
                    return new Layout(cell.height, (canvas, x, y) -> cell.paint(canvas, x + indent, y));
                });
    }

    private static Layout text(Text text, double width) {
        Lettering full = new Lettering(text.style());
        Lettering set = full.shrunkFor(text.text(), width);
        List<String> lines = set.wrap(text.text(), width, text.mostLines());
        return new Layout(lines.size() * full.leading(), (canvas, x, y) -> {
            double baseline = y + 0.97 * text.style().size();
            for (String line : lines) {
                canvas.text(set.style(), line, text.right() ? x + width - set.width(line) : x, baseline);
                baseline += full.leading();
            }
        });
    }

    private static Layout stack(double gap, List<Layout> all) {
        List<Layout> layouts = all.stream().filter(each -> each.height > 0).toList();
        double height = layouts.stream().mapToDouble(each -> each.height + gap).sum();
        return new Layout(Math.max(0, height - gap), (canvas, x, y) -> {
            double top = y;
            for (Layout each : layouts) {
                each.paint(canvas, x, top);
                top += each.height + gap;
            }
        });
    }

    /** {@code column} lays out the block of an index, in a width. */
    private static Layout beside(
            double gap, double[] shares, double width, BiFunction<Integer, Double, Layout> column) {
        double unit =
                (width - gap * (shares.length - 1)) / Arrays.stream(shares).reduce(0, Double::sum);
        List<Layout> columns = IntStream.range(0, shares.length)
                .mapToObj(i -> column.apply(i, unit * shares[i]))
                .toList();
        return new Layout(columns.stream().mapToDouble(Layout::height).max().orElse(0), (canvas, x, y) -> {
            double left = x;
            for (int i = 0; i < shares.length; i++) {
                columns.get(i).paint(canvas, left, y);
                left += unit * shares[i] + gap;
            }
        });
    }

    private Layout padded(double across, double down, @Nullable Ink ground, double width) {
        double outer = height + 2 * down;
        return new Layout(outer, (canvas, x, y) -> {
            if (ground != null) {
                canvas.fill(ground, x, y, width, outer);
            }
            paint(canvas, x + across, y + down);
        });
    }

    private Layout underlined(Pen pen, double width) {
        return new Layout(height, (canvas, x, y) -> {
            paint(canvas, x, y);
            canvas.line(pen, x, y + height, x + width, y + height);
        });
    }
}

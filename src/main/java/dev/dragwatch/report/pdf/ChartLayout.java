package dev.dragwatch.report.pdf;

import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Layer;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lays out a chart as paths, with its labels as text. */
final class ChartLayout {
    private static final double LEFT = 36;
    private static final double RIGHT = 4;
    private static final double LINE = 10;
    private static final double KEY = 14;

    private ChartLayout() {}

    static Layout of(Chart content, double width) {
        Chart.Drawing chart = content.drawing((int) (width / 55));
        Layout heading = Layout.of(
                Block.stack(
                        Text.of(chart.title(), Style.CELL_STRONG).lines(2),
                        Text.note(chart.remark()).lines(2)),
                width);
        double left = Math.max(
                LEFT,
                5
                        + chart.up().ticks().stream()
                                .mapToDouble(tick -> Lettering.SMALL.width(tick.label()))
                                .max()
                                .orElse(0));
        double top = heading.height() + (chart.headroom() ? LINE : 4);
        double below = top + chart.height() + LINE + 2 + (chart.xLabel().isEmpty() ? 0 : LINE);
        Layout keys = keys(chart.legend(), width - left);
        return new Layout(below + keys.height(), (canvas, x, y) -> {
            heading.paint(canvas, x, y);
            Plot plot = new Plot(
                    canvas, chart.across(), chart.up(), x + left, y + top, width - left - RIGHT, chart.height());
            plot.grid();
            canvas.clipped(
                    plot.left(),
                    plot.top(),
                    plot.width(),
                    plot.height(),
                    () -> chart.layers().forEach(plot::draw));
            canvas.outline(Pen.RULE, plot.left(), plot.top(), plot.width(), plot.height());
            plot.label(chart.captions());
            canvas.textCentred(Style.SMALL, chart.xLabel(), plot.left() + plot.width() / 2, y + below - 3);
            keys.paint(canvas, plot.left(), y + below);
        });
    }

    private static Layout keys(Map<String, Layer> legend, double width) {
        List<Layout.Painter> entries = new ArrayList<>();
        double used = 0;
        double down = 0;
        for (Map.Entry<String, Layer> entry : legend.entrySet()) {
            double needed = KEY + 3 + Lettering.SMALL.width(entry.getKey());
            if (used > 0 && used + needed > width) {
                used = 0;
                down += LINE;
            }
            double dx = used;
            double dy = down;
            entries.add((canvas, x, y) -> {
                key(canvas, entry.getValue(), x + dx, y + dy + 6);
                canvas.text(Style.SMALL, entry.getKey(), x + dx + KEY + 3, y + dy + 8.4);
            });
            used += needed + 9;
        }
        return new Layout(
                legend.isEmpty() ? 0 : down + LINE + 1,
                (canvas, x, y) -> entries.forEach(entry -> entry.paint(canvas, x, y)));
    }

    private static void key(Canvas canvas, Layer layer, double left, double middle) {
        if (layer instanceof Layer.Stroked stroked) {
            canvas.line(stroked.pen(), left, middle, left + KEY, middle);
        } else if (layer instanceof Layer.Filled filled) {
            canvas.fill(filled.ink(), left, middle - 3.5, KEY, 7);
        } else if (layer instanceof Layer.Dots dots) {
            canvas.dots(dots.ink(), Math.max(3, dots.diameter()), new double[] {left + KEY - 3}, new double[] {middle});
        } else {
            canvas.cross(Ink.TEXT, left + KEY - 3, middle);
        }
    }
}

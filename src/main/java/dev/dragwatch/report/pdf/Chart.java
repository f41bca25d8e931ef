package dev.dragwatch.report.pdf;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A chart drawn as paths, with its labels as text. Layers are drawn in the order added; a named one is in the legend. */
public final class Chart implements Block {
    private static final double LEFT = 36;
    private static final double RIGHT = 4;
    private static final double LINE = 10;
    private static final double KEY = 14;

    private final String title;
    private final double plotHeight;
    private final List<Consumer<Plot>> layers = new ArrayList<>();
    private final Map<String, Painter> legend = new LinkedHashMap<>();
    private final List<Plot.Flag> flags = new ArrayList<>();
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private @Nullable Axis xAxis;
    private @Nullable Axis yAxis;
    private String xLabel = "";
    private String remark = "";
    private boolean showLegend = true;
    private boolean headroom;

    /** The title names the vertical axis too, so it carries the unit. */
    public Chart(String title, double plotHeight) {
        this.title = title;
        this.plotHeight = plotHeight;
    }

    public Chart across(Axis axis) {
        xAxis = axis;
        return this;
    }

    /** Fixes the vertical range, which otherwise holds everything drawn. */
    public Chart range(double low, double high) {
        yAxis = Axis.linear(low, high, yTicks());
        return this;
    }

    /** Makes the vertical range hold at least these values. */
    public Chart including(double... values) {
        widen(ys, values);
        return this;
    }

    public Chart xLabel(String label) {
        xLabel = label;
        return this;
    }

    /** A line of small text under the title. */
    public Chart remark(String text) {
        remark = text;
        return this;
    }

    /** For a chart whose neighbour has the same legend. */
    public Chart legend(boolean shown) {
        showLegend = shown;
        return this;
    }

    /** Keeps room for flags even without any, to stay level with a neighbour that has some. */
    public Chart headroom() {
        headroom = true;
        return this;
    }

    public Chart line(String name, Pen pen, double[] x, double[] y) {
        return layer(name, x, y, lineKey(pen), plot -> plot.canvas().path(pen, plot.x(x), plot.y(y)));
    }

    public Chart dots(String name, Ink ink, double diameter, double[] x, double[] y) {
        return layer(
                name,
                x,
                y,
                (canvas, left, middle) ->
                        canvas.dots(ink, Math.max(3, diameter), new double[] {left + KEY - 3}, new double[] {middle}),
                plot -> plot.canvas().dots(ink, diameter, plot.x(x), plot.y(y)));
    }

    /** Outliers. They do not stretch the vertical range: one beyond it is drawn on its edge. */
    public Chart crosses(String name, double[] x, double[] y) {
        return layer(
                x.length == 0 ? "" : name,
                x,
                new double[0],
                (canvas, left, middle) -> canvas.cross(Ink.TEXT, left + KEY - 3, middle),
                plot -> {
                    for (int i = 0; i < x.length; i++) {
                        plot.canvas()
                                .cross(
                                        Ink.TEXT,
                                        plot.x(x[i]),
                                        Math.max(
                                                plot.top() + 2.5,
                                                Math.min(plot.top() + plot.height() - 2.5, plot.y(y[i]))));
                    }
                });
    }

    /** A level across the whole chart. */
    public Chart level(String name, Pen pen, double y) {
        return !Double.isFinite(y)
                ? this
                : layer(
                        name,
                        new double[0],
                        new double[] {y},
                        lineKey(pen),
                        plot -> plot.canvas().line(pen, plot.left(), plot.y(y), plot.left() + plot.width(), plot.y(y)));
    }

    /** A range of values across the whole chart. */
    public Chart band(String name, double low, double high) {
        return !Double.isFinite(high - low)
                ? this
                : layer(
                        name,
                        new double[0],
                        new double[] {low, high},
                        areaKey(Ink.BAND),
                        plot -> plot.canvas()
                                .fill(Ink.BAND, plot.left(), plot.y(high), plot.width(), plot.y(low) - plot.y(high)));
    }

    /** A stretch of the horizontal axis. */
    public Chart span(String name, Ink ink, double from, double to) {
        return layer(
                name,
                new double[] {from, to},
                new double[0],
                areaKey(ink),
                plot -> plot.canvas()
                        .fill(
                                ink,
                                plot.x(from),
                                plot.top(),
                                Math.max(0.3, plot.x(to) - plot.x(from) - 0.6),
                                plot.height()));
    }

    /** A bar from zero, over a stretch of the horizontal axis. */
    public Chart bar(String name, Ink ink, double from, double to, double value) {
        return layer(
                name,
                new double[] {from, to},
                new double[] {0, value},
                areaKey(ink),
                plot -> plot.canvas()
                        .fill(ink, plot.x(from), plot.y(value), plot.x(to) - plot.x(from), plot.y(0) - plot.y(value)));
    }

    /** An upright line with a short label above it. */
    public Chart flag(String name, Pen pen, double x, String label) {
        flags.add(new Plot.Flag(x, label, pen.ink()));
        return layer(
                name,
                new double[] {x},
                new double[0],
                lineKey(pen),
                plot -> plot.canvas().line(pen, plot.x(x), plot.top(), plot.x(x), plot.top() + plot.height()));
    }

    /** A short label above the chart. */
    public Chart label(double x, String text) {
        flags.add(new Plot.Flag(x, text, Ink.NAVY));
        return this;
    }

    /** A box plot at {@code x} of the least value, the quartiles and the greatest. */
    public Chart box(double x, double[] five) {
        return layer("", new double[] {x}, five, areaKey(Ink.BAND), plot -> {
            double centre = plot.x(x);
            double[] y = plot.y(five);
            if (Double.isFinite(y[0] + y[4])) {
                plot.canvas().line(Pen.THIN, centre, y[0], centre, y[4]);
                plot.canvas().fill(Ink.BAND, centre - 8, y[3], 16, y[1] - y[3]);
                plot.canvas().outline(Pen.THIN, centre - 8, y[3], 16, y[1] - y[3]);
                plot.canvas().line(Pen.MAIN, centre - 8, y[2], centre + 8, y[2]);
            }
        });
    }

    @Override
    public Box layout(double width) {
        Box heading = Block.stack(
                        Text.of(title, Style.CELL_STRONG).lines(2),
                        Text.note(remark).lines(2))
                .layout(width);
        Axis across = xAxis != null ? xAxis : around(xs, 0.02, (int) (width / 55));
        Axis up = yAxis != null ? yAxis : around(ys, 0.07, yTicks());
        double left = Math.max(
                LEFT,
                5
                        + up.ticks().stream()
                                .mapToDouble(tick -> Style.SMALL.width(tick.label()))
                                .max()
                                .orElse(0));
        double top = heading.height() + (flags.isEmpty() && !headroom ? 4 : LINE);
        double below = top + plotHeight + LINE + 2 + (xLabel.isEmpty() ? 0 : LINE);
        Box keys = keys(width - left);
        return new Box(below + keys.height(), (canvas, x, y) -> {
            heading.painter().paint(canvas, x, y);
            Plot plot = new Plot(canvas, across, up, x + left, y + top, width - left - RIGHT, plotHeight);
            plot.grid();
            canvas.clipped(
                    plot.left(),
                    plot.top(),
                    plot.width(),
                    plot.height(),
                    () -> layers.forEach(layer -> layer.accept(plot)));
            canvas.outline(Pen.RULE, plot.left(), plot.top(), plot.width(), plot.height());
            plot.label(flags);
            canvas.textCentred(Style.SMALL, xLabel, plot.left() + plot.width() / 2, y + below - 3);
            keys.painter().paint(canvas, plot.left(), y + below);
        });
    }

    private int yTicks() {
        return Math.max(4, (int) (plotHeight / 11));
    }

    private static Axis around(DoubleSummaryStatistics values, double margin, int ticks) {
        double extra = margin * (values.getMax() - values.getMin());
        return Axis.linear(values.getMin() - extra, values.getMax() + extra, Math.max(3, ticks));
    }

    private Box keys(double width) {
        if (!showLegend || legend.isEmpty()) {
            return Block.EMPTY.layout(width);
        }
        List<Painter> entries = new ArrayList<>();
        double used = 0;
        double down = 0;
        for (Map.Entry<String, Painter> entry : legend.entrySet()) {
            double needed = KEY + 3 + Style.SMALL.width(entry.getKey());
            if (used > 0 && used + needed > width) {
                used = 0;
                down += LINE;
            }
            double dx = used;
            double dy = down;
            entries.add((canvas, x, y) -> {
                entry.getValue().paint(canvas, x + dx, y + dy + 6);
                canvas.text(Style.SMALL, entry.getKey(), x + dx + KEY + 3, y + dy + 8.4);
            });
            used += needed + 9;
        }
        return new Box(down + LINE + 1, (canvas, x, y) -> entries.forEach(entry -> entry.paint(canvas, x, y)));
    }

    private Chart layer(String name, double[] x, double[] y, Painter key, Consumer<Plot> drawing) {
        widen(xs, x);
        widen(ys, y);
        layers.add(drawing);
        if (!name.isEmpty()) {
            legend.putIfAbsent(name, key);
        }
        return this;
    }

    private static void widen(DoubleSummaryStatistics range, double[] values) {
        for (double value : values) {
            if (Double.isFinite(value)) {
                range.accept(value);
            }
        }
    }

    private static Painter lineKey(Pen pen) {
        return (canvas, left, middle) -> canvas.line(pen, left, middle, left + KEY, middle);
    }

    private static Painter areaKey(Ink ink) {
        return (canvas, left, middle) -> canvas.fill(ink, left, middle - 3.5, KEY, 7);
    }
}

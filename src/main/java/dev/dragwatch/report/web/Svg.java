package dev.dragwatch.report.web;

import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Layer;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chart's geometry. Labels are placed in percent, and paths lie in a square that is stretched over the frame, so that text and lines keep their size at any width. */
public record Svg(Chart.Drawing chart) {
    /** The side of that square. */
    public static final int SIDE = 100_000;

    /** Pixels for each point of the PDF. */
    private static final double SCALE = 1.7;

    /** The share of the width that a caption takes for each of its letters. */
    private static final double LETTER = 0.009;

    /** A layer's path, and how it is drawn. What does not apply is null. */
    public record Shape(
            String path,
            String fill,
            @Nullable String stroke,
            @Nullable String width,
            @Nullable String dashes,
            @Nullable String ends) {}

    /** A text at a place, in percent. One that is {@code crowded} would lie on an earlier one. */
    public record Placed(String x, String y, String text, String fill, boolean crowded) {}

    public static Svg of(Chart chart) {
        return new Svg(chart.drawing(6));
    }

    public static String percent(double fraction) {
        return Numbers.fixed(100 * fraction, 2) + "%";
    }

    /** Within an axis. */
    public static String percent(Axis axis, double value) {
        return percent(Math.max(0, Math.min(1, axis.fraction(value))));
    }

    public long height() {
        return Math.round(SCALE * chart.height());
    }

    /** The first and the last day, for a chart of dates; null otherwise. */
    public @Nullable String days() {
        return chart.across().inDays()
                ? Numbers.fixed(chart.across().low(), 3) + " "
                        + Numbers.fixed(chart.across().high(), 3)
                : null;
    }

    /** The places that can be pointed at, or null. One with no value has a dash. */
    public @Nullable String targets() {
        return chart.layers().stream()
                .filter(Layer.Targets.class::isInstance)
                .map(Layer.Targets.class::cast)
                .findFirst()
                .map(targets -> IntStream.range(0, targets.x().length)
                        .mapToObj(i -> Double.isFinite(targets.y()[i])
                                ? x(targets.x()[i]) + "," + Math.max(0, Math.min(SIDE, y(targets.y()[i])))
                                : "-")
                        .collect(Collectors.joining(" ")))
                .orElse(null);
    }

    public List<Shape> shapes() {
        return chart.layers().stream()
                .map(layer -> shape(layer, path(layer)))
                .filter(shape -> !shape.path.isEmpty())
                .toList();
    }

    /** A layer's sample in the legend, which is 22 by 12 pixels. */
    public static Shape key(Layer layer) {
        return shape(
                layer,
                layer instanceof Layer.Stroked
                        ? "M0 6h22"
                        : layer instanceof Layer.Filled
                                ? "M0 1h22v10H0z"
                                : layer instanceof Layer.Dots ? "M16 6h.01" : "M13 3l6 6m0-6l-6 6");
    }

    public List<Placed> captions() {
        List<Placed> marks = new ArrayList<>();
        List<Chart.Label> shown = new ArrayList<>();
        for (Chart.Label caption : chart.captions()) {
            boolean crowded = shown.stream()
                    .anyMatch(other -> Math.abs(chart.across().fraction(caption.x())
                                    - chart.across().fraction(other.x()))
                            < LETTER * (caption.label().length() + other.label().length()) / 2);
            if (!crowded) {
                shown.add(caption);
            }
            marks.add(new Placed(
                    percent(chart.across(), caption.x()), "-5", caption.label(), caption.ink().hex, crowded));
        }
        return marks;
    }

    public List<Placed> crosses() {
        return chart.layers().stream()
                .filter(Layer.Crosses.class::isInstance)
                .map(Layer.Crosses.class::cast)
                .flatMap(crosses -> IntStream.range(0, crosses.x().length)
                        .filter(i -> Double.isFinite(crosses.y()[i]))
                        .mapToObj(i -> new Placed(
                                percent(chart.across(), crosses.x()[i]),
                                percent(Math.max(
                                        0.02, Math.min(0.98, 1 - chart.up().fraction(crosses.y()[i])))),
                                "×",
                                Ink.TEXT.hex,
                                false)))
                .toList();
    }

    private static Shape shape(Layer layer, String path) {
        if (layer instanceof Layer.Filled filled) {
            return new Shape(path, filled.ink().hex, null, null, null, null);
        }
        if (layer instanceof Layer.Dots dots) {
            return new Shape(path, "none", dots.ink().hex, pixels(dots.diameter()), null, "round");
        }
        Pen pen = layer instanceof Layer.Stroked stroked ? stroked.pen() : Pen.THIN;
        return new Shape(
                path,
                "none",
                pen.ink().hex,
                pixels(pen.width()),
                pen.dashes().isEmpty()
                        ? null
                        : Stream.of(pen.dashes().split(" ", -1))
                                .map(length -> pixels(Double.parseDouble(length)))
                                .collect(Collectors.joining(" ")),
                null);
    }

    private static String pixels(double points) {
        return Numbers.fixed(SCALE * points, 1);
    }

    private String path(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return points(line.x(), line.y(), "");
        } else if (layer instanceof Layer.Dots dots) {
            return points(dots.x(), dots.y(), "h.1");
        } else if (layer instanceof Layer.Ribbon ribbon) {
            return points(thereAndBack(ribbon.x(), ribbon.x()), thereAndBack(ribbon.low(), ribbon.high()), "");
        } else if (layer instanceof Layer.Level level) {
            return "M0 " + y(level.y()) + "H" + SIDE;
        } else if (layer instanceof Layer.Upright upright) {
            return "M" + x(upright.x()) + " 0V" + SIDE;
        } else if (layer instanceof Layer.Band band) {
            return rectangle(0, SIDE, y(band.low()), y(band.high()));
        } else if (layer instanceof Layer.Span span) {
            return rectangle(x(span.from()), x(span.to()), 0, SIDE);
        } else if (layer instanceof Layer.Bar bar) {
            return rectangle(x(bar.from()), x(bar.to()), y(0), y(bar.value()));
        } else if (layer instanceof Layer.BoxPlot box) {
            return "M" + x(box.x()) + " " + y(box.five()[0]) + "V" + y(box.five()[4])
                    + rectangle(x(box.x() - 0.2), x(box.x() + 0.2), y(box.five()[1]), y(box.five()[3]));
        }
        return "";
    }

    /** Joined, unless each point has a {@code dot} after it. */
    private String points(double[] xs, double[] ys, String dot) {
        StringBuilder path = new StringBuilder();
        boolean down = false;
        for (int i = 0; i < xs.length; i++) {
            boolean known = Double.isFinite(xs[i] + ys[i]);
            if (known) {
                path.append(down ? ' ' : 'M')
                        .append(x(xs[i]))
                        .append(' ')
                        .append(y(ys[i]))
                        .append(dot);
            }
            down = known && dot.isEmpty();
        }
        return path.toString();
    }

    private static double[] thereAndBack(double[] there, double[] back) {
        return IntStream.range(0, 2 * there.length)
                .mapToDouble(i -> i < there.length ? there[i] : back[2 * there.length - 1 - i])
                .toArray();
    }

    private static String rectangle(long left, long right, long top, long bottom) {
        return "M" + left + " " + top + "H" + right + "V" + bottom + "H" + left + "z";
    }

    private long x(double value) {
        return Math.round(SIDE * chart.across().fraction(value));
    }

    private long y(double value) {
        return Math.round(SIDE * (1 - chart.up().fraction(value)));
    }
}

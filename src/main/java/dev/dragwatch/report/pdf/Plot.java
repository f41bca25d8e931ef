package dev.dragwatch.report.pdf;

import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Layer;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A chart's frame on a page, which turns values into positions. */
record Plot(Canvas canvas, Axis across, Axis up, double left, double top, double width, double height) {
    /** How far a label may reach past the frame's sides. */
    private static final double OVERHANG = 8;

    private record Stretch(double start, double end) {}

    double x(double value) {
        return left + width * across.fraction(value);
    }

    double y(double value) {
        return top + height * (1 - up.fraction(value));
    }

    double[] x(double[] values) {
        return Arrays.stream(values).map(this::x).toArray();
    }

    double[] y(double[] values) {
        return Arrays.stream(values).map(this::y).toArray();
    }

    /** The grid lines and both axes' labels. */
    void grid() {
        double bottom = top + height;
        for (Axis.Tick tick : up.ticks()) {
            double y = y(tick.value());
            canvas.line(Pen.GRID, left, y, left + width, y);
            canvas.textRight(Style.SMALL, tick.label(), left - 4, y + 2.4);
        }
        double free = Double.NEGATIVE_INFINITY;
        for (Axis.Tick tick : across.ticks()) {
            double x = x(tick.value());
            double half = Lettering.SMALL.width(tick.label()) / 2;
            canvas.line(Pen.FAINT, x, bottom, x, bottom + 2.5);
            if (x - half > free && x + half < left + width + OVERHANG) {
                canvas.textCentred(Style.SMALL, tick.label(), x, bottom + 10);
                free = x + half + 3;
            }
        }
    }

    /** Each label stands over its own line, so one that would touch an earlier label is left out. */
    void label(List<Chart.Label> flags) {
        List<Stretch> taken = new ArrayList<>();
        for (Chart.Label flag : flags) {
            Style style = Style.SMALL.in(flag.ink());
            double needed = Lettering.SMALL.width(flag.label());
            double start =
                    Math.max(left - OVERHANG, Math.min(x(flag.x()) - needed / 2, left + width + OVERHANG - needed));
            if (taken.stream().allMatch(other -> start > other.end() || start + needed < other.start())) {
                canvas.text(style, flag.label(), start, top - 2.5);
                taken.add(new Stretch(start - 1, start + needed + 1));
            }
        }
    }

    void draw(Layer layer) {
        if (layer instanceof Layer.Line line) {
            canvas.path(line.pen(), x(line.x()), y(line.y()));
        } else if (layer instanceof Layer.Dots dots) {
            canvas.dots(dots.ink(), dots.diameter(), x(dots.x()), y(dots.y()));
        } else if (layer instanceof Layer.Crosses crosses) {
            for (int i = 0; i < crosses.x().length; i++) {
                canvas.cross(
                        Ink.TEXT,
                        x(crosses.x()[i]),
                        Math.max(top + 2.5, Math.min(top + height - 2.5, y(crosses.y()[i]))));
            }
        } else if (layer instanceof Layer.Level level) {
            canvas.line(level.pen(), left, y(level.y()), left + width, y(level.y()));
        } else if (layer instanceof Layer.Band band) {
            canvas.fill(band.ink(), left, y(band.high()), width, y(band.low()) - y(band.high()));
        } else if (layer instanceof Layer.Ribbon ribbon) {
            canvas.path(Pen.FAINT, x(ribbon.x()), y(ribbon.low()));
            canvas.path(Pen.FAINT, x(ribbon.x()), y(ribbon.high()));
        } else if (layer instanceof Layer.Span span) {
            canvas.fill(span.ink(), x(span.from()), top, Math.max(0.3, x(span.to()) - x(span.from()) - 0.6), height);
        } else if (layer instanceof Layer.Bar bar) {
            canvas.fill(bar.ink(), x(bar.from()), y(bar.value()), x(bar.to()) - x(bar.from()), y(0) - y(bar.value()));
        } else if (layer instanceof Layer.Upright upright) {
            canvas.line(upright.pen(), x(upright.x()), top, x(upright.x()), top + height);
        } else if (layer instanceof Layer.BoxPlot box) {
            box(x(box.x()), y(box.five()));
        }
    }

    private void box(double centre, double[] y) {
        if (Double.isFinite(y[0] + y[4])) {
            canvas.line(Pen.THIN, centre, y[0], centre, y[4]);
            canvas.fill(Ink.BAND, centre - 8, y[3], 16, y[1] - y[3]);
            canvas.outline(Pen.THIN, centre - 8, y[3], 16, y[1] - y[3]);
            canvas.line(Pen.MAIN, centre - 8, y[2], centre + 8, y[2]);
        }
    }
}

package dev.dragwatch.report.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A chart's frame on a page, which turns values into positions. */
record Plot(Canvas canvas, Axis across, Axis up, double left, double top, double width, double height) {
    /** How far a label may reach past the frame's sides. */
    private static final double OVERHANG = 8;

    /** A short label above the frame. */
    record Flag(double x, String label, Ink ink) {}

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
            double half = Style.SMALL.width(tick.label()) / 2;
            canvas.line(Pen.FAINT, x, bottom, x, bottom + 2.5);
            if (x - half > free && x + half < left + width + OVERHANG) {
                canvas.textCentred(Style.SMALL, tick.label(), x, bottom + 10);
                free = x + half + 3;
            }
        }
    }

    /** Each label stands over its own line, so one that would touch an earlier label is left out. */
    void label(List<Flag> flags) {
        List<Stretch> taken = new ArrayList<>();
        for (Flag flag : flags) {
            Style style = Style.SMALL.in(flag.ink());
            double needed = style.width(flag.label());
            double start =
                    Math.max(left - OVERHANG, Math.min(x(flag.x()) - needed / 2, left + width + OVERHANG - needed));
            if (taken.stream().allMatch(other -> start > other.end() || start + needed < other.start())) {
                canvas.text(style, flag.label(), start, top - 2.5);
                taken.add(new Stretch(start - 1, start + needed + 1));
            }
        }
    }
}

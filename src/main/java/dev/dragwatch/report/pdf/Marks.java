package dev.dragwatch.report.pdf;

import java.util.function.IntPredicate;

/** Small figures for tables and summaries. */
public final class Marks {
    private static final double ROW = 10.4;

    private Marks() {}

    /** A word on a coloured ground. */
    public static Block badge(String word, Ink ground) {
        boolean dark = ground == Ink.ALERT || ground == Ink.NAVY || ground == Ink.GOOD;
        Style style = new Style(true, 7, dark ? Ink.WHITE : Ink.TEXT);
        return width -> new Block.Box(ROW + 1, (canvas, x, y) -> {
            String shown = style.fit(word, width - 6);
            canvas.fill(ground, x, y, style.width(shown) + 6, ROW);
            canvas.text(style, shown, x + 3, y + 7.8);
        });
    }

    /** A headline figure, under its label and over a remark of up to two lines. */
    public static Block tile(String label, String figure, String remark, Ink accent) {
        Block content = Block.stack(
                Text.note(label).lines(1),
                Text.of(figure, new Style(true, 15, accent)).lines(1),
                remark.contains("\n")
                        ? Block.stack(
                                0,
                                remark.lines()
                                        .limit(2)
                                        .map(line -> Text.note(line).lines(1))
                                        .toList())
                        : Text.note(remark).lines(2));
        return width -> new Block.Box(60, (canvas, x, y) -> {
            canvas.fill(Ink.PANEL, x, y, width, 60);
            canvas.fill(accent, x, y, 2, 60);
            content.layout(width - 13).painter().paint(canvas, x + 9, y + 6);
        });
    }

    /** A box to tick. */
    public static Block checkbox() {
        return width -> new Block.Box(16, (canvas, x, y) -> canvas.outline(new Pen(Ink.TEXT, 0.7, ""), x, y + 1, 9, 9));
    }

    /** A bar that fills this fraction of the width. */
    public static Block bar(double fraction, Ink ink) {
        return width ->
                new Block.Box(ROW, (canvas, x, y) -> canvas.fill(ink, x, y + 2, Math.max(0.5, width * fraction), 7));
    }

    /** A bar wherever something holds, over a row of this many steps. */
    public static Block timeline(int steps, IntPredicate holds, Ink ink) {
        return width -> new Block.Box(ROW, (canvas, x, y) -> {
            canvas.fill(Ink.PANEL, x, y + 2, width, 7);
            int from = 0;
            for (int i = 0; i <= steps; i++) {
                if (i == steps || !holds.test(i)) {
                    if (i > from) {
                        canvas.fill(ink, x + width * from / steps, y + 2, Math.max(0.3, width * (i - from) / steps), 7);
                    }
                    from = i + 1;
                }
            }
        });
    }

    /** A value and its interval beside a line at zero. An end beyond the axis gets an arrow. */
    public static Block interval(Axis axis, double low, double value, double high, Ink ink) {
        return width -> new Block.Box(ROW, (canvas, x, y) -> {
            double zero = x + width * axis.fraction(0);
            double middle = y + ROW / 2;
            canvas.line(Pen.FAINT, zero, y - 2.5, zero, y + ROW + 2.5);
            Pen pen = new Pen(ink, 1, "");
            double left = x + width * Math.max(0, Math.min(1, axis.fraction(low)));
            double right = x + width * Math.max(0, Math.min(1, axis.fraction(high)));
            canvas.line(pen, left, middle, right, middle);
            double[] barbs = {middle - 2.5, middle, middle + 2.5};
            if (low < axis.low()) {
                canvas.path(pen, new double[] {left + 3, left, left + 3}, barbs);
            }
            if (high > axis.high()) {
                canvas.path(pen, new double[] {right - 3, right, right - 3}, barbs);
            }
            if (value >= axis.low() && value <= axis.high()) {
                canvas.dots(ink, 4.5, new double[] {x + width * axis.fraction(value)}, new double[] {middle});
            }
        });
    }

    /** A bar over part of an axis, beside a line at zero. */
    public static Block stretch(Axis axis, double low, double high, Ink ink) {
        return width -> new Block.Box(ROW, (canvas, x, y) -> {
            double zero = x + width * axis.fraction(0);
            canvas.line(Pen.FAINT, zero, y - 2.5, zero, y + ROW + 2.5);
            canvas.fill(
                    ink,
                    x + width * axis.fraction(low),
                    y + 1,
                    Math.max(0.6, width * (axis.fraction(high) - axis.fraction(low))),
                    ROW - 2);
        });
    }

    /** The labels of an axis, to stand over a column of intervals. */
    public static Block scale(Axis axis) {
        return width -> new Block.Box(
                ROW,
                (canvas, x, y) -> axis.ticks()
                        .forEach(tick -> canvas.textCentred(
                                Style.SMALL, tick.label(), x + width * axis.fraction(tick.value()), y + 8)));
    }
}

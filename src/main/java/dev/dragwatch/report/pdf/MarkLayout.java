package dev.dragwatch.report.pdf;

import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Block;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Marks;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.content.Text;

/** Lays out the small figures of {@link Marks}. */
final class MarkLayout {
    private static final double ROW = 10.4;
    private static final double TILE = 60;

    private MarkLayout() {}

    static Layout of(Block mark, double width) {
        if (mark instanceof Marks.Badge badge) {
            return badge(badge, width);
        } else if (mark instanceof Marks.Tile tile) {
            return tile(tile, width);
        } else if (mark instanceof Marks.Bars bars) {
            return bars(bars, width);
        } else if (mark instanceof Marks.Interval interval) {
            return interval(interval, width);
        } else if (mark instanceof Marks.Extent extent) {
            return extent(extent, width);
        } else if (mark instanceof Marks.Scale scale) {
            return new Layout(
                    ROW,
                    (canvas, x, y) -> scale.axis()
                            .ticks()
                            .forEach(tick -> canvas.textCentred(
                                    Style.SMALL,
                                    tick.label(),
                                    x + width * scale.axis().fraction(tick.value()),
                                    y + 8)));
        } else if (mark instanceof Marks.Shade shade) {
            return Layout.of(shade.text(), width);
        } else if (mark instanceof Marks.Checkbox) {
            return new Layout(16, (canvas, x, y) -> canvas.outline(new Pen(Ink.TEXT, 0.7, ""), x, y + 1, 9, 9));
        }
        throw new IllegalArgumentException("No layout for " + mark.getClass());
    }

    private static Layout badge(Marks.Badge badge, double width) {
        Lettering lettering = new Lettering(new Style(true, 7, badge.ink()));
        String shown = lettering.fit(badge.word(), width - 6);
        return new Layout(ROW + 1, (canvas, x, y) -> {
            canvas.fill(badge.ground(), x, y, lettering.width(shown) + 6, ROW);
            canvas.text(lettering.style(), shown, x + 3, y + 7.8);
        });
    }

    private static Layout tile(Marks.Tile tile, double width) {
        Block content = Block.stack(
                Text.note(tile.label()).lines(1),
                Text.of(tile.figure(), new Style(true, 15, tile.accent())).lines(1),
                tile.remark().contains("\n")
                        ? Block.stack(
                                0,
                                tile.remark()
                                        .lines()
                                        .limit(2)
                                        .map(line -> Text.note(line).lines(1))
                                        .toList())
                        : Text.note(tile.remark()).lines(2));
        return new Layout(TILE, (canvas, x, y) -> {
            canvas.fill(Ink.PANEL, x, y, width, TILE);
            canvas.fill(tile.accent(), x, y, 2, TILE);
            Layout.of(content, width - 13).paint(canvas, x + 9, y + 6);
        });
    }

    private static Layout bars(Marks.Bars bars, double width) {
        Ink ground = bars.ground();
        return new Layout(ROW, (canvas, x, y) -> {
            if (ground != null) {
                canvas.fill(ground, x, y + 2, width, 7);
            }
            bars.bars()
                    .forEach(bar -> canvas.fill(
                            bars.ink(),
                            x + width * bar.from() / bar.whole(),
                            y + 2,
                            Math.max(ground == null ? 0.5 : 0.3, width * (bar.to() - bar.from()) / bar.whole()),
                            7));
        });
    }

    private static Layout interval(Marks.Interval interval, double width) {
        Axis axis = interval.axis();
        return new Layout(ROW, (canvas, x, y) -> {
            double middle = y + ROW / 2;
            zero(canvas, x + width * axis.fraction(0), y);
            Pen pen = new Pen(interval.ink(), 1, "");
            double left = x + width * Math.max(0, Math.min(1, axis.fraction(interval.low())));
            double right = x + width * Math.max(0, Math.min(1, axis.fraction(interval.high())));
            canvas.line(pen, left, middle, right, middle);
            double[] barbs = {middle - 2.5, middle, middle + 2.5};
            if (interval.low() < axis.low()) {
                canvas.path(pen, new double[] {left + 3, left, left + 3}, barbs);
            }
            if (interval.high() > axis.high()) {
                canvas.path(pen, new double[] {right - 3, right, right - 3}, barbs);
            }
            if (interval.value() >= axis.low() && interval.value() <= axis.high()) {
                canvas.dots(
                        interval.ink(), 4.5, new double[] {x + width * axis.fraction(interval.value())}, new double[] {
                            middle
                        });
            }
        });
    }

    private static Layout extent(Marks.Extent extent, double width) {
        Axis axis = extent.axis();
        return new Layout(ROW, (canvas, x, y) -> {
            zero(canvas, x + width * axis.fraction(0), y);
            canvas.fill(
                    extent.ink(),
                    x + width * axis.fraction(extent.low()),
                    y + 1,
                    Math.max(0.6, width * (axis.fraction(extent.high()) - axis.fraction(extent.low()))),
                    ROW - 2);
        });
    }

    private static void zero(Canvas canvas, double x, double y) {
        canvas.line(Pen.FAINT, x, y - 2.5, x, y + ROW + 2.5);
    }
}

package dev.dragwatch.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Small figures for tables and summaries. */
public final class Marks {
    private Marks() {}

    /** A word on a coloured ground. */
    public record Badge(String word, Ink ground) implements Block {
        public Ink ink() {
            return ground == Ink.ALERT || ground == Ink.NAVY || ground == Ink.GOOD ? Ink.WHITE : Ink.TEXT;
        }
    }

    /** A headline figure, under its label and over a remark of up to two lines. */
    public record Tile(String label, String figure, String remark, Ink accent) implements Block {}

    /** A box to tick. */
    public record Checkbox() implements Block {}

    /** Bars over parts of the width, and the ground behind them. */
    public record Bars(
            List<Portion> bars, Ink ink, @Nullable Ink ground) implements Block {}

    /** From one count to another, of a {@code whole}. */
    public record Portion(double from, double to, double whole) {}

    /** A value and its interval beside a line at zero. An end beyond the axis gets an arrow. */
    public record Interval(Axis axis, double low, double value, double high, Ink ink) implements Block {}

    /** A bar over part of an axis, beside a line at zero. */
    public record Extent(Axis axis, double low, double high, Ink ink) implements Block {}

    /** The labels of an axis, to stand over a column of intervals. */
    public record Scale(Axis axis) implements Block {}

    /** A cell of a heat map. {@code level} runs from −1 for much less fuel to 1 for much more. */
    public record Shade(Text text, double level) implements Block {}

    public static Block badge(String word, Ink ground) {
        return new Badge(word, ground);
    }

    public static Block tile(String label, String figure, String remark, Ink accent) {
        return new Tile(label, figure, remark, accent);
    }

    /** A bar that fills this fraction of the width. */
    public static Block bar(double fraction, Ink ink) {
        return new Bars(List.of(new Portion(0, fraction, 1)), ink, null);
    }

    /** A bar wherever something holds, over a row of this many steps. */
    public static Block timeline(int steps, IntPredicate holds, Ink ink) {
        List<Portion> bars = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= steps; i++) {
            if (i == steps || !holds.test(i)) {
                if (i > from) {
                    bars.add(new Portion(from, i, steps));
                }
                from = i + 1;
            }
        }
        return new Bars(bars, ink, Ink.PANEL);
    }
}

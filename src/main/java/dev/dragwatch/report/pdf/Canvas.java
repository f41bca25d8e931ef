package dev.dragwatch.report.pdf;

import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Pen;
import dev.dragwatch.report.content.Style;
import dev.dragwatch.report.text.Numbers;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HexFormat;

/** One page's drawing operators. Positions are in points from the top left corner. */
final class Canvas {
    private static final HexFormat HEX = HexFormat.of();

    private final StringBuilder operators = new StringBuilder(1 << 14);
    private final double pageHeight;
    private final BitSet regular;
    private final BitSet bold;

    /** The sets gather the characters that each typeface must embed. */
    Canvas(double pageHeight, BitSet regular, BitSet bold) {
        this.pageHeight = pageHeight;
        this.regular = regular;
        this.bold = bold;
    }

    void text(Style style, String text, double x, double baseline) {
        Typeface face = new Lettering(style).face();
        String printable = face.printable(text);
        BitSet used = style.bold() ? bold : regular;
        operators.append(style.ink().rgb).append(style.bold() ? " rg BT /B " : " rg BT /R ");
        number(style.size()).append("Tf ");
        point(x, baseline).append("Td <");
        for (int i = 0; i < printable.length(); i++) {
            char c = printable.charAt(i);
            used.set(c);
            operators.append(HEX.toHexDigits((char) face.code(c)));
        }
        operators.append("> Tj ET\n");
    }

    void textRight(Style style, String text, double right, double baseline) {
        text(style, text, right - new Lettering(style).width(text), baseline);
    }

    void textCentred(Style style, String text, double centre, double baseline) {
        text(style, text, centre - new Lettering(style).width(text) / 2, baseline);
    }

    void fill(Ink ink, double x, double y, double width, double height) {
        operators.append(ink.rgb).append(" rg ");
        rectangle(x, y, width, height).append("f\n");
    }

    void outline(Pen pen, double x, double y, double width, double height) {
        use(pen, false);
        rectangle(x, y, width, height).append("S\n");
    }

    void line(Pen pen, double x1, double y1, double x2, double y2) {
        path(pen, new double[] {x1, x2}, new double[] {y1, y2});
    }

    /** A line through the points, broken where one is not finite. */
    void path(Pen pen, double[] x, double[] y) {
        boolean started = false;
        boolean down = false;
        for (int i = 0; i < x.length; i++) {
            boolean known = Double.isFinite(x[i] + y[i]);
            if (known) {
                if (!started) {
                    use(pen, false);
                }
                started = true;
                point(x[i], y[i]).append(down ? "l " : "m ");
            }
            down = known;
        }
        if (started) {
            operators.append("S\n");
        }
    }

    /** Each dot is a very short line with round ends, which is a tenth the size of a circle's curves. */
    void dots(Ink ink, double diameter, double[] x, double[] y) {
        use(new Pen(ink, diameter, ""), true);
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(x[i] + y[i])) {
                point(x[i], y[i]).append("m ");
                // Askew, because readers snap a level line to their pixels, which deforms the dot.
                point(x[i] + 0.02, y[i] + 0.02).append("l S\n");
            }
        }
    }

    void cross(Ink ink, double x, double y) {
        Pen pen = new Pen(ink, 0.8, "");
        line(pen, x - 2, y - 2, x + 2, y + 2);
        line(pen, x - 2, y + 2, x + 2, y - 2);
    }

    /** Draws with everything outside the rectangle cut off. */
    void clipped(double x, double y, double width, double height, Runnable drawing) {
        operators.append("q ");
        rectangle(x, y, width, height).append("W n\n");
        drawing.run();
        operators.append("Q\n");
    }

    byte[] bytes() {
        return operators.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private void use(Pen pen, boolean roundEnds) {
        operators
                .append(pen.ink().rgb)
                .append(" RG [")
                .append(pen.dashes())
                .append(roundEnds ? "] 0 d 1 J " : "] 0 d 0 J 1 j ");
        number(pen.width()).append("w ");
    }

    private StringBuilder rectangle(double x, double y, double width, double height) {
        point(x, y + height);
        number(width);
        return number(height).append("re ");
    }

    private StringBuilder point(double x, double y) {
        number(x);
        return number(pageHeight - y);
    }

    /** Readers refuse coordinates beyond about 32,000. */
    private StringBuilder number(double value) {
        return Numbers.append(operators, Math.max(-30_000, Math.min(30_000, value)), 2)
                .append(' ');
    }
}

package dev.dragwatch.report.content;

/** How a line is drawn. The dash pattern is in PDF's notation: lengths on and off. */
public record Pen(Ink ink, double width, String dashes) {
    public static final Pen MAIN = new Pen(Ink.NAVY, 1.4, "");
    public static final Pen THIN = new Pen(Ink.NAVY, 0.8, "");
    public static final Pen FAINT = new Pen(Ink.POINT, 0.5, "");
    public static final Pen DASHED = new Pen(Ink.TEXT, 0.7, "4 2.5");
    public static final Pen DOTTED = new Pen(Ink.GOOD, 1.1, "1.1 1.8");
    public static final Pen ALERT = new Pen(Ink.ALERT, 0.9, "6 2 1.5 2");
    public static final Pen RULE = new Pen(Ink.RULE, 0.5, "");
    public static final Pen GRID = new Pen(Ink.GRID, 0.5, "");
}

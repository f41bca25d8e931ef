package dev.dragwatch.report.content;

/** How text is set. Sizes are in points. */
public record Style(boolean bold, double size, Ink ink) {
    public static final Style BODY = new Style(false, 9, Ink.TEXT);
    public static final Style STRONG = new Style(true, 9, Ink.TEXT);
    public static final Style CELL = new Style(false, 8, Ink.TEXT);
    public static final Style CELL_STRONG = new Style(true, 8, Ink.TEXT);
    public static final Style NOTE = new Style(false, 7.5, Ink.MUTED);
    public static final Style LEAD = new Style(true, 12, Ink.TEXT);
    public static final Style HEADING = new Style(true, 11.5, Ink.NAVY);
    public static final Style SMALL = new Style(false, 7, Ink.MUTED);

    public Style in(Ink other) {
        return new Style(bold, size, other);
    }
}

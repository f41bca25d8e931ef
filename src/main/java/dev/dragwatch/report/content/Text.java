package dev.dragwatch.report.content;

import org.jspecify.annotations.Nullable;

/** Wrapped text. What exceeds {@code mostLines} is shortened, so no input can push a block off its page. */
public record Text(
        String text,
        Style style,
        boolean right,
        int mostLines,
        @Nullable PageLink link) implements Block {
    /** It takes no room. */
    public static final Text EMPTY = cell("");

    private static final int USUAL_LIMIT = 12;

    public static Text of(String text, Style style) {
        return new Text(text, style, false, USUAL_LIMIT, null);
    }

    public static Text body(String text) {
        return of(text, Style.BODY);
    }

    public static Text cell(String text) {
        return of(text, Style.CELL);
    }

    public static Text figure(String text) {
        return cell(text).toRight();
    }

    public static Text strongFigure(String text) {
        return of(text, Style.CELL_STRONG).toRight();
    }

    public static Text note(String text) {
        return of(text, Style.NOTE);
    }

    public Text toRight() {
        return new Text(text, style, true, mostLines, link);
    }

    public Text lines(int most) {
        return new Text(text, style, right, most, link);
    }

    public Text linked(PageLink page) {
        return new Text(text, style, right, mostLines, page);
    }
}

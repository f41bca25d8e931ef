package dev.dragwatch.report.pdf;

import dev.dragwatch.report.content.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Measures and breaks text in one style. */
record Lettering(Style style) {
    static final Lettering SMALL = new Lettering(Style.SMALL);
    private static final double LEAST_SCALE = 0.8;
    private static final char ELLIPSIS = '…';

    Typeface face() {
        return style.bold() ? Typeface.BOLD : Typeface.REGULAR;
    }

    double leading() {
        return 1.3 * style.size();
    }

    double width(String text) {
        String printable = face().printable(text);
        double width = 0;
        for (int i = 0; i < printable.length(); i++) {
            width += width(printable.charAt(i));
        }
        return width;
    }

    private double width(char c) {
        return face().width(c) * style.size() / 1000;
    }

    /** A little smaller, if that keeps the longest word whole: a number that is broken or cut reads as another. */
    Lettering shrunkFor(String text, double room) {
        if (width(text) <= room) {
            return this;
        }
        double longest = Arrays.stream(text.split(" (?!%)", -1))
                .mapToDouble(this::width)
                .max()
                .orElse(0);
        double scale = 0.99 * room / longest;
        return longest <= room || scale < LEAST_SCALE
                ? this
                : new Lettering(new Style(style.bold(), style.size() * scale, style.ink()));
    }

    /** One line, shortened in the middle if need be: names and paths differ at their ends. */
    String fit(String text, double room) {
        String printable = face().printable(text);
        if (width(printable) <= room) {
            return printable;
        }
        int head = 0;
        int tail = printable.length();
        double used = width(ELLIPSIS);
        while (head < tail) {
            boolean front = head <= printable.length() - tail;
            used += width(printable.charAt(front ? head : tail - 1));
            if (used > room) {
                break;
            }
            if (front) {
                head++;
            } else {
                tail--;
            }
        }
        return printable.substring(0, head) + ELLIPSIS + printable.substring(tail);
    }

    /** Lines broken at spaces, or within a word that is too long, at the joints of a path if it has any. The last one is shortened to hold the end. */
    List<String> wrap(String text, double room, int mostLines) {
        String all = face().printable(text).strip();
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (start < all.length() && lines.size() < mostLines - 1) {
            int end = lineEnd(all, start, room);
            lines.add(all.substring(start, end).stripTrailing());
            start = end;
            while (start < all.length() && all.charAt(start) == ' ') {
                start++;
            }
        }
        if (start < all.length()) {
            lines.add(fit(all.substring(start), room));
        }
        return lines;
    }

    private int lineEnd(String text, int start, double room) {
        double used = 0;
        int space = -1;
        int joint = -1;
        for (int i = start; i < text.length(); i++) {
            // A number keeps its percent sign.
            if (text.charAt(i) == ' ' && !text.startsWith("%", i + 1)) {
                space = i;
            }
            used += width(text.charAt(i));
            if (used > room) {
                return space > start ? space : joint > start ? joint : Math.max(i, start + 1);
            }
            joint = text.charAt(i) == '/' || text.charAt(i) == '_' ? i + 1 : joint;
        }
        return text.length();
    }
}

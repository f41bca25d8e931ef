package dev.dragwatch.report.content;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * The page that a text leads to, where there is one.
 *
 * @param month at which its charts open; null for its whole history
 */
public record PageLink(
        Subject subject, String name, @Nullable YearMonth month) {
    public enum Subject {
        TAIL,
        ENGINE,
        TRIAL
    }

    public static PageLink tail(String tail) {
        return new PageLink(Subject.TAIL, tail, null);
    }

    public static PageLink engine(String serial) {
        return new PageLink(Subject.ENGINE, serial, null);
    }

    public static PageLink trial(String name) {
        return new PageLink(Subject.TRIAL, name, null);
    }

    public PageLink at(@Nullable YearMonth other) {
        return new PageLink(subject, name, other);
    }
}

package dev.dragwatch.recording.acms;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the cruise reports in a stream of text, among other messages and whatever a log puts between them. A line that is cut short is left out. */
final class MessageSplitter {
    /** No line is as long as this. Of a longer piece only the end is kept, where a heading may be. */
    private static final int LONGEST = 200;

    private static final Pattern LINE = Pattern.compile("[A-Z][A-Z0-9][-A-Z0-9_,. ]*");
    /** Space around a piece, also as JSON escapes it. */
    private static final Pattern SPACE = Pattern.compile("^(?:\\s|\\\\[rn])++|(?:\\s|\\\\[rn]?)++$");

    private final Map<String, MessageLayout> layouts;
    private final Map<String, Pattern> headings = new LinkedHashMap<>();
    private final Consumer<Message> found;
    private @Nullable Message current;

    MessageSplitter(Map<String, MessageLayout> layouts, Consumer<Message> found) {
        this.layouts = layouts;
        this.found = found;
        layouts.forEach((name, layout) -> headings.put(name, Pattern.compile(layout.heading())));
    }

    void split(Reader text) throws IOException {
        StringBuilder piece = new StringBuilder();
        char[] block = new char[1 << 14];
        long line = 1;
        for (int count = text.read(block); count >= 0; count = text.read(block)) {
            for (int i = 0; i < count; i++) {
                if (block[i] == '/') {
                    take(SPACE.matcher(piece).replaceAll(""), line);
                    piece.setLength(0);
                } else if (piece.append(block[i]).length() > 2 * LONGEST) {
                    piece.replace(0, LONGEST, "…");
                }
                line += block[i] == '\n' ? 1 : 0;
            }
        }
        finish();
    }

    private void take(String piece, long line) {
        Message message = current;
        boolean isNewLine = message != null
                && LINE.matcher(piece).matches()
                && !message.lines().containsKey(Message.lineOf(piece));
        // The line that names the flight may end as a heading does.
        boolean names = message != null && isNewLine && Message.lineOf(piece).equals(Message.lineOf(tailOf(message)));
        if (!names && begins(piece, line)) {
            return;
        }
        if (message != null && isNewLine) {
            message.lines()
                    .put(Message.lineOf(piece), List.of(piece.substring(2).split(",", -1)));
        } else {
            finish();
        }
    }

    /** Whether a piece is the heading of any message, which ends the one before. */
    private boolean begins(String piece, long line) {
        boolean any = false;
        for (Map.Entry<String, Pattern> each : headings.entrySet()) {
            Matcher heading = each.getValue().matcher(piece);
            if (heading.matches()) {
                finish();
                any = true;
                if (IntStream.rangeClosed(1, heading.groupCount())
                        .mapToObj(heading::group)
                        .filter(Objects::nonNull)
                        .anyMatch(Objects.requireNonNull(layouts.get(each.getKey()))
                                .reports()::contains)) {
                    current = new Message(each.getKey(), line, new HashMap<>());
                    break;
                }
            }
        }
        return any;
    }

    private void finish() {
        if (current != null && current.hasLineOf(tailOf(current))) {
            found.accept(current);
        }
        current = null;
    }

    private String tailOf(Message message) {
        return Objects.requireNonNull(layouts.get(message.layout())).tail();
    }
}

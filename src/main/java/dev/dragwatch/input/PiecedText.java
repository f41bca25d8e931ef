package dev.dragwatch.input;

import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text that is made a few lines at a time, so that a large table is never in memory whole. */
public abstract class PiecedText extends Reader {

    private String piece = "";
    private int position;

    /** The next whole lines, or null at the end. */
    protected abstract @Nullable String next() throws IOException;

    /** The first piece that is not blank, with those before it. It is still to be read. */
    public String start() throws IOException {
        for (String more = ""; more != null && piece.isBlank(); ) {
            more = next();
            piece += Objects.requireNonNullElse(more, "");
        }
        return piece;
    }

    @Override
    public int read(char[] into, int offset, int wanted) throws IOException {
        while (position == piece.length()) {
            String more = next();
            if (more == null) {
                return -1;
            }
            piece = more;
            position = 0;
        }
        int count = Math.min(wanted, piece.length() - position);
        piece.getChars(position, position + count, into, offset);
        position += count;
        return count;
    }
}

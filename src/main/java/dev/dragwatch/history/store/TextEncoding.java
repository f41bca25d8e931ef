package dev.dragwatch.history.store;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Which text a database can hold. */
public final class TextEncoding {
    /** For a history in a database that cannot hold all text. */
    public static final String REMEDY = "Move the history to a UTF8 database, with backup, restore and move-history.";

    static final TextEncoding UNICODE = new TextEncoding("UTF8");

    private final String name;
    private final Charset charset;

    /** Takes PostgreSQL's name. Where Java does not know it, the server is left to say what it cannot hold. */
    TextEncoding(String name) {
        this.name = name;
        charset = Stream.of(name.replace("WIN", "cp").replace("KOI8", "KOI8-").replace("ISO_8859_", "ISO-8859-"))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .findFirst()
                .orElse(StandardCharsets.UTF_8);
    }

    public String name() {
        return name;
    }

    /** SQL_ASCII keeps whatever bytes it is given. */
    boolean isUnicode() {
        return name.equals("UTF8") || name.equals("SQL_ASCII");
    }

    public boolean holds(String text) {
        return fit(text).equals(text);
    }

    /** With a question mark for each character that the database cannot hold. */
    public String fit(String text) {
        return isUnicode() ? text : new String(text.getBytes(charset), charset);
    }
}

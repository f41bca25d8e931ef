package dev.dragwatch.history.store;

import dev.dragwatch.input.Require;
import org.jspecify.annotations.Nullable;

/**
 * Where the history is kept.
 *
 * @param url a PostgreSQL JDBC URL, or null for the H2 file in the home
 */
public record DatabaseSettings(@Nullable String url, String user) {
    public static final DatabaseSettings DEFAULTS = new DatabaseSettings(null, "dragwatch");

    static final String PASSWORD_VARIABLE = "DRAGWATCH_DB_PASSWORD";

    public DatabaseSettings {
        // Neither message repeats the URL, which may hold a password.
        Require.that(
                url == null || !url.matches("(?is).*password=.*|[^?]*//[^/]*@.*"),
                "url must not hold a password. Put it in the environment variable " + PASSWORD_VARIABLE);
        Require.that(
                url == null || url.startsWith("jdbc:postgresql:"),
                "url must start with jdbc:postgresql: or be left empty for the H2 file");
    }

    public boolean isPostgres() {
        return url != null;
    }
}

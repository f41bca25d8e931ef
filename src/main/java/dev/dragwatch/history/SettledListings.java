package dev.dragwatch.history;

import dev.dragwatch.history.store.Database;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The digests of those stretches of the inbox's listing whose files the last run found all stored. */
public final class SettledListings {
    private final Database database;

    public SettledListings(Database database) {
        this.database = database;
    }

    public Set<String> load() {
        return new HashSet<>(database.query("SELECT digest FROM settled_listing", (row, number) -> row.getString(1)));
    }

    /** Writes only the difference, which on an ordinary night is small. */
    public void replace(Set<String> before, Set<String> now) {
        database.inTransaction(() -> {
            database.jdbc().batchUpdate("DELETE FROM settled_listing WHERE digest = ?", missing(before, now));
            database.jdbc().batchUpdate("INSERT INTO settled_listing (digest) VALUES (?)", missing(now, before));
        });
    }

    private static List<Object[]> missing(Set<String> digests, Set<String> from) {
        return digests.stream()
                .filter(digest -> !from.contains(digest))
                .map(digest -> new Object[] {digest})
                .toList();
    }
}

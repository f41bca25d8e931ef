package dev.dragwatch.history;

import dev.dragwatch.history.store.Database;
import java.util.Set;

/** Which files of a folder that another system exports to have been read. Their rows are in a table of their own, under the file's name. */
public record ExportedFiles(Database database, String table) {

    /** Those that were read whole and in this way, as they were then. */
    public Set<InboxFile> read(String reading) {
        return Set.copyOf(database.query(
                "SELECT file, file_bytes, file_modified FROM " + table + "_file WHERE reading = ?",
                (row, number) -> new InboxFile(row.getString(1), row.getLong(2), row.getLong(3)),
                reading));
    }

    /** A file that was only moved keeps its rows, and their places. */
    public void rename(InboxFile from, InboxFile to) {
        database.update("UPDATE " + table + " SET file = ? WHERE file = ?", to.name(), from.name());
        database.update("UPDATE " + table + "_file SET file = ? WHERE file = ?", to.name(), from.name());
    }

    /** Unless it was read {@code whole}, it is to be read again, and so it is once {@code reading} changes. */
    public void finish(InboxFile file, boolean whole, String reading) {
        database.update("DELETE FROM " + table + "_file WHERE file = ?", file.name());
        if (whole) {
            database.update(
                    "INSERT INTO " + table + "_file (file, file_bytes, file_modified, reading) VALUES (?, ?, ?, ?)",
                    file.name(),
                    file.bytes(),
                    file.modified(),
                    reading);
        }
    }
}

package dev.dragwatch.history;

import dev.dragwatch.history.store.Database;
import java.time.LocalDate;
import java.util.List;

/** Each type's monitor as it stood at the end of some past days, so that a night replays days and not years. */
public final class Checkpoints {
    /** A stored day. {@code fingerprint} stands for the settings and events that it was made with. */
    public record Mark(LocalDate day, String fingerprint) {}

    private final Database database;

    public Checkpoints(Database database) {
        this.database = database;
    }

    /** Latest first. */
    public List<Mark> marks(String designator) {
        return database.query(
                "SELECT business_date, fingerprint FROM monitor_checkpoint WHERE designator = ? ORDER BY business_date DESC",
                (row, number) -> new Mark(row.getObject(1, LocalDate.class), row.getString(2)),
                designator);
    }

    public byte[] load(String designator, LocalDate day) {
        return database.first(
                        "SELECT snapshot FROM monitor_checkpoint WHERE designator = ? AND business_date = ?",
                        byte[].class,
                        designator,
                        day)
                .orElseThrow();
    }

    public void save(String designator, Mark mark, byte[] snapshot) {
        drop(designator, mark.day());
        database.update(
                "INSERT INTO monitor_checkpoint (designator, business_date, fingerprint, snapshot) VALUES (?, ?, ?, ?)",
                designator,
                mark.day(),
                mark.fingerprint(),
                snapshot);
    }

    public void drop(String designator, LocalDate day) {
        database.update("DELETE FROM monitor_checkpoint WHERE designator = ? AND business_date = ?", designator, day);
    }

    void dropFrom(String designator, LocalDate day) {
        database.update("DELETE FROM monitor_checkpoint WHERE designator = ? AND business_date >= ?", designator, day);
    }
}

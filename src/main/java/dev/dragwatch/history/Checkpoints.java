package dev.dragwatch.history;

import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Each subfleet's monitor as it stood at the end of some past days, so that a night replays days and not years. */
public final class Checkpoints {
    /** A stored day. {@code fingerprint} stands for the settings and events that it was made with. */
    public record Mark(LocalDate day, String fingerprint) {}

    private final Database database;

    public Checkpoints(Database database) {
        this.database = database;
    }

    /** Drops the checkpoints of all other subfleets, such as a variant that has been renamed. */
    public void keepOnly(List<Subfleet> subfleets) {
        Set<String> wanted = subfleets.stream().map(Checkpoints::key).collect(Collectors.toSet());
        database.query("SELECT DISTINCT designator FROM monitor_checkpoint", (row, number) -> row.getString(1)).stream()
                .filter(key -> !wanted.contains(key))
                .forEach(key -> database.update("DELETE FROM monitor_checkpoint WHERE designator = ?", key));
    }

    /** Latest first. */
    public List<Mark> marks(Subfleet subfleet) {
        return database.query(
                "SELECT business_date, fingerprint FROM monitor_checkpoint WHERE designator = ? ORDER BY business_date DESC",
                (row, number) -> new Mark(row.getObject(1, LocalDate.class), row.getString(2)),
                key(subfleet));
    }

    public byte[] load(Subfleet subfleet, LocalDate day) {
        return database.first(
                        "SELECT snapshot FROM monitor_checkpoint WHERE designator = ? AND business_date = ?",
                        byte[].class,
                        key(subfleet),
                        day)
                .orElseThrow();
    }

    public void save(Subfleet subfleet, Mark mark, byte[] snapshot) {
        drop(subfleet, mark.day());
        database.update(
                "INSERT INTO monitor_checkpoint (designator, business_date, fingerprint, snapshot) VALUES (?, ?, ?, ?)",
                key(subfleet),
                mark.day(),
                mark.fingerprint(),
                snapshot);
    }

    public void drop(Subfleet subfleet, LocalDate day) {
        database.update(
                "DELETE FROM monitor_checkpoint WHERE designator = ? AND business_date = ?", key(subfleet), day);
    }

    public void dropAfter(Subfleet subfleet, LocalDate day) {
        database.update(
                "DELETE FROM monitor_checkpoint WHERE designator = ? AND business_date > ?", key(subfleet), day);
    }

    /** Of all the type's variants. */
    void dropFrom(String designator, LocalDate day) {
        database.update(
                "DELETE FROM monitor_checkpoint WHERE POSITION(? IN designator) = 1 AND business_date >= ?",
                designator + "/",
                day);
    }

    static String key(Subfleet subfleet) {
        return Cells.text(subfleet.designator() + "/" + subfleet.variant());
    }
}

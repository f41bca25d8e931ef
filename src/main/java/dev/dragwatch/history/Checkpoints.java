package dev.dragwatch.history;

import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
                "SELECT business_date, fingerprint FROM monitor_checkpoint WHERE designator = ? AND piece = 0 ORDER BY business_date DESC",
                (row, number) -> new Mark(row.getObject(1, LocalDate.class), row.getString(2)),
                key(subfleet));
    }

    /** Each piece is fetched when it is asked for. */
    public Iterable<byte[]> load(Subfleet subfleet, LocalDate day) {
        return () -> Stream.iterate(0, piece -> piece + 1)
                .map(piece -> database.first(
                        "SELECT snapshot FROM monitor_checkpoint WHERE designator = ? AND business_date = ? AND piece = ?",
                        byte[].class,
                        key(subfleet),
                        day,
                        piece))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .iterator();
    }

    /** Stores all the pieces that {@code snapshot} gives, or none. */
    public void save(Subfleet subfleet, Mark mark, Consumer<Consumer<byte[]>> snapshot) {
        AtomicInteger piece = new AtomicInteger();
        database.inTransaction(() -> {
            drop(subfleet, mark.day());
            snapshot.accept(bytes -> database.update(
                    "INSERT INTO monitor_checkpoint (designator, business_date, piece, fingerprint, snapshot) VALUES (?, ?, ?, ?, ?)",
                    key(subfleet),
                    mark.day(),
                    piece.getAndIncrement(),
                    mark.fingerprint(),
                    bytes));
        });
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

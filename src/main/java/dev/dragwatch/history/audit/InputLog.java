package dev.dragwatch.history.audit;

import dev.dragwatch.factors.InputChange;
import dev.dragwatch.factors.InputChange.Input;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.input.Fingerprint;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When each input of the factors changed, so that a hold can name its likely cause. */
public final class InputLog {

    /** An input of one type or one tail, by designator or key, or of the whole home, with a blank {@code scope}. */
    private record Scoped(Input input, String scope) {}

    private record Row(LocalDate date, Scoped what, String digest, boolean changed) {}

    private final Database database;
    private final LocalDate date;
    private final Map<Scoped, String> latest = new HashMap<>();
    private final Map<String, List<InputChange>> changes = new HashMap<>();
    private final List<Row> added = new ArrayList<>();

    /** As it stood on a date. */
    public InputLog(Database database, LocalDate date) {
        this.database = database;
        this.date = date;
        database.query(
                        "SELECT business_date, input, scope, digest, changed FROM factor_input ORDER BY id",
                        (row, number) -> new Row(
                                row.getObject(1, LocalDate.class),
                                new Scoped(Input.valueOf(row.getString(2)), row.getString(3)),
                                row.getString(4),
                                row.getBoolean(5)))
                .forEach(this::take);
    }

    public boolean isEmpty() {
        return latest.isEmpty();
    }

    /** Notes an input's present state. The first sight of it is no change. */
    public void see(Input input, String scope, String state) {
        note(new Scoped(input, Cells.text(scope)), state, false);
    }

    /** Notes something that happened. {@code occasion} is the same if the run is repeated. */
    public void happened(Input input, String scope, String occasion) {
        note(new Scoped(input, Cells.text(scope)), occasion, true);
    }

    /** Oldest first. */
    public List<InputChange> changes(String... scopes) {
        return Stream.of(scopes)
                .distinct()
                .flatMap(scope -> changes.getOrDefault(Cells.text(scope), List.of()).stream())
                .sorted(Comparator.comparing(InputChange::date))
                .toList();
    }

    /** Stores what has been noted. */
    public void save() {
        long id = database.number("SELECT COALESCE(MAX(id), 0) FROM factor_input");
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Row row : added) {
            rows.add(new ArrayList<>(List.of(
                    ++id, row.date(), row.what().input().name(), row.what().scope(), row.digest(), row.changed())));
        }
        Cells.insert(database.jdbc(), "factor_input", "id, business_date, input, scope, digest, changed", rows);
    }

    private void note(Scoped what, String state, boolean changedIfNew) {
        String digest = Fingerprint.of(state);
        if (!digest.equals(latest.get(what))) {
            Row row = new Row(date, what, digest, changedIfNew || latest.containsKey(what));
            added.add(row);
            take(row);
        }
    }

    private void take(Row row) {
        latest.put(row.what(), row.digest());
        if (row.changed() && !row.date().isAfter(date)) {
            changes.computeIfAbsent(row.what().scope(), unused -> new ArrayList<>())
                    .add(new InputChange(row.what().input(), row.date()));
        }
    }
}

package dev.dragwatch.fleet;

import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.InputTable;
import dev.dragwatch.input.table.TableColumn;
import dev.dragwatch.input.table.TableColumn.Trait;
import dev.dragwatch.input.table.TableListener;
import dev.dragwatch.input.table.TableRow;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads known-items.csv. */
public final class ItemsFile {

    private static final String PENALTY = "fuel_pct";
    private static final double LEAST_PCT = 0.1;
    private static final double MOST_PCT = 15;
    private static final String YES = "(?i)yes|y|x|true|1([.,]0+)?";
    private static final String NO = "(?i)|-|no|n|false|0([.,]0+)?";
    private static final int MOST_ROWS = 100_000;

    /** The model follows each of a tail's items until this many days after its end, and its cost grows with the square of their number. */
    private static final int FOLLOWED_DAYS = 120;

    private static final int MOST_FOLLOWED = 100;

    private static final InputTable.Kind KIND = InputTable.Kind.of(
            "known-items",
            MOST_ROWS,
            TableColumn.TAIL,
            TableColumn.date("from")
                    .with(Trait.REQUIRED)
                    .called(TableColumn.START + "|open(ed)?|raised|deferred|deferral|found|reported|applied|issued?")
                    .called("date"),
            TableColumn.date("until")
                    .called(
                            TableColumn.END
                                    + "|clos(ed|e|ing|ure)|clear(ed|ance)?|rectifi(ed|cation)|repair(ed)?|fixed|remov(ed|al)|complet(ed|ion)")
                    .missedAmong("dates"),
            TableColumn.text("item")
                    .with(Trait.REQUIRED)
                    .with(Trait.FREE_TEXT)
                    .called("(cdl|mel|item|defect)?(item|defect|description|desc|name|title|text)")
                    .called("(cdl|mel)(ref|reference|no|number)?"),
            TableColumn.number(PENALTY)
                    .with(Trait.REQUIRED)
                    .called("(book|cdl)?(fuel|drag)?(burn)?(penalty|increase)?(pct|percent)?"),
            TableColumn.text("planned")
                    .holding(cell -> cell.matches(YES) || cell.matches(NO))
                    .called("(included|applied)?(in)?(flight)?(plan|planning|ofp)")
                    .missedAmong("yes or no"),
            TableColumn.NOTE);

    /** {@code detail} tells it from another row of the same name: a left seal from a right one. */
    private record Listed(KnownItem item, String detail, String note, long line) {

        List<String> name() {
            return List.of(item.tail(), item.item().toLowerCase(Locale.ROOT));
        }

        LocalDate end() {
            return Objects.requireNonNullElse(item.until(), LocalDate.MAX.minusYears(1));
        }
    }

    private ItemsFile() {}

    /** By tail and first day. A missing or empty file has none. */
    public static List<KnownItem> read(Path file, Fleet fleet, TextSettings settings, TableListener listener) {
        InputTable table = new InputTable(file, settings, KIND);
        SortedMap<Long, String> wrong = new TreeMap<>();
        List<Listed> rows = withoutRepeats(
                table.readAll(row -> new Listed(of(row, fleet), row.others(), row.get("note"), row.line()), listener));
        groups(rows, row -> List.of(row.name(), row.detail))
                .forEach(same -> overlaps(same, (earlier, later) -> {
                    String problem =
                            " has the same item on the same days, so it would count twice. Keep one row, or name the items apart.";
                    wrong.put(later.line, "line " + earlier.line + problem);
                    if (earlier.item.from().equals(later.item.from())) {
                        wrong.put(earlier.line, "line " + later.line + problem);
                    }
                }));
        rows.removeIf(row -> wrong.containsKey(row.line));
        groups(rows, row -> row.item.tail()).forEach(own -> limit(own, wrong));
        rows.removeIf(row -> wrong.containsKey(row.line));
        wrong.forEach((line, problem) -> listener.accept(table.error(line, problem)));
        Set<Listed> alike = new HashSet<>();
        groups(rows, Listed::name)
                .forEach(same -> overlaps(same, (earlier, later) -> alike.addAll(List.of(earlier, later))));
        return rows.stream()
                .map(row -> alike.contains(row) && !row.detail.isEmpty()
                        ? row.item.named(row.item.item() + " (" + row.detail.replaceAll("\\s+", " ") + ")")
                        : row.item)
                .sorted(Comparator.comparing(KnownItem::tail)
                        .thenComparing(KnownItem::from)
                        .thenComparing(KnownItem::item))
                .toList();
    }

    /** In order of first day. A note tells two rows apart only where nothing else differs, since it may just be a later word on one item. */
    private static List<Listed> withoutRepeats(List<Listed> rows) {
        List<Listed> kept = new ArrayList<>();
        for (List<Listed> same : groups(rows, row -> List.of(row.item, row.detail))) {
            Collection<List<Listed>> notes = groups(same, Listed::note);
            notes.forEach(own -> {
                Listed row = own.get(0);
                kept.add(
                        notes.size() == 1
                                ? row
                                : new Listed(row.item, (row.detail + " " + row.note).strip(), row.note, row.line));
            });
        }
        kept.sort(Comparator.<Listed, LocalDate>comparing(row -> row.item.from())
                .thenComparing(Listed::end)
                .thenComparing(row -> row.item.item())
                .thenComparing(Listed::detail));
        return kept;
    }

    private static Collection<List<Listed>> groups(List<Listed> rows, Function<Listed, Object> key) {
        return rows.stream().collect(Collectors.groupingBy(key)).values();
    }

    /** Gives each row that begins while an earlier one lasts, with the one of those that lasts longest. */
    private static void overlaps(List<Listed> rows, BiConsumer<Listed, Listed> found) {
        Listed longest = rows.get(0);
        for (Listed row : rows.subList(1, rows.size())) {
            if (!row.item.from().isAfter(longest.end())) {
                found.accept(longest, row);
            }
            longest = row.end().isAfter(longest.end()) ? row : longest;
        }
    }

    private static void limit(List<Listed> ofATail, Map<Long, String> wrong) {
        List<LocalDate> followed = new ArrayList<>();
        for (Listed row : ofATail) {
            followed.removeIf(last -> last.isBefore(row.item.from()));
            if (followed.size() < MOST_FOLLOWED) {
                followed.add(row.end().plusDays(FOLLOWED_DAYS));
            } else {
                wrong.put(
                        row.line,
                        row.item.tail() + " already has " + MOST_FOLLOWED + " items that last, or ended in the "
                                + FOLLOWED_DAYS
                                + " days before. Fill in their 'until', and list only those that cost fuel.");
            }
        }
    }

    private static KnownItem of(TableRow row, Fleet fleet) {
        Aircraft aircraft = fleet.require(row);
        LocalDate from = row.day("from");
        LocalDate until = row.lastDay("until");
        if (until != null && until.isBefore(from)) {
            throw row.error("until is before from. Correct one of them.");
        }
        double book = row.percent(PENALTY);
        // A spreadsheet stores 1.5 % as 0.015, which must not pass for a penalty of nothing.
        if (!(book == 0 || (book >= LEAST_PCT && book <= MOST_PCT))) {
            throw row.error(PENALTY + " is '" + row.get(PENALTY)
                    + "', but must be from 0.1 to 15. Write 1.5 for 1.5 %, and 0 for less than 0.1 %.");
        }
        return new KnownItem(
                aircraft.tail(), from, until, row.require("item").replaceAll("\\s+", " "), book, isPlanned(row));
    }

    /** A blank is no, which errs towards more fuel. */
    private static boolean isPlanned(TableRow row) {
        String cell = row.get("planned");
        boolean yes = cell.matches(YES);
        if (!yes && !cell.matches(NO)) {
            throw row.error("planned is '" + cell
                    + "'. Write yes if flight planning adds this penalty itself, and otherwise no.");
        }
        return yes;
    }
}

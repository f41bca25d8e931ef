package dev.dragwatch.recording.format.csv;

import dev.dragwatch.input.CsvLayout;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The rows above a table's samples.
 *
 * @param rows those of names, with the one that most maps know first
 * @param units empty without a row of them
 */
public record CsvHeader(CsvLayout table, List<List<String>> rows, List<String> units) {
    public static final String ROW_FOR_EACH_SAMPLE =
            "The table has a row for each sample or each parameter, which is not read."
                    + " Export it with a column for each parameter and a row for each time.";

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,:]*");
    private static final Pattern NAME_COLUMN =
            Pattern.compile("(parameter|param|channel|signal|variable|tag|mnemonic)(name|id)?|name");
    private static final int REACH = 4;
    private static final int FEWEST_NAMES = 3;

    static CsvHeader of(CsvLayout table, Predicate<String> knownUnit) {
        List<List<String>> near = IntStream.rangeClosed(table.headerRow() - REACH, table.headerRow() + REACH)
                .filter(i -> i >= 0 && i < table.rows().size() && i != table.headerRow())
                .mapToObj(table.rows()::get)
                .filter(row -> 2 * row.size() > table.header().size())
                .toList();
        List<String> units = List.of();
        for (List<String> row : near) {
            long count = count(row, knownUnit);
            // "Mach" alone, in a row of descriptions, is not a row of units.
            if ((count > 3 || 3 * count > count(row, cell -> !cell.isEmpty()))
                    && count > Math.max(count(units, knownUnit), count(row, NUMBER.asMatchPredicate()))) {
                units = row;
            }
        }
        List<List<String>> rows = new ArrayList<>(List.of(table.header()));
        for (List<String> row : near) {
            if (!row.equals(units) && 4 * count(row, NUMBER.asMatchPredicate()) < count(row, cell -> !cell.isEmpty())) {
                rows.add(row);
            }
        }
        return new CsvHeader(table, List.copyOf(rows), units);
    }

    /** Whether the channels' names run down a column. */
    boolean namesItsRows(Predicate<String> knownName) {
        return count(table.header(), knownName) < FEWEST_NAMES
                && (namesItsRows(table.header())
                        || IntStream.range(0, Math.min(table.header().size(), 2 * REACH))
                                .anyMatch(i -> table.column(i).stream()
                                                .distinct()
                                                .filter(knownName)
                                                .count()
                                        >= FEWEST_NAMES));
    }

    /** Whether a header is that of a list of parameters and values. */
    public static boolean namesItsRows(List<String> header) {
        List<String> keys = header.stream().map(Names::key).toList();
        return keys.size() < 2 * REACH
                && keys.contains("value")
                && keys.stream().anyMatch(NAME_COLUMN.asMatchPredicate());
    }

    /** Whether most of a column's first cells are lists of numbers. */
    boolean holdsLists(int column, DecimalMark mark) {
        List<String> cells = table.body().stream()
                .limit(100)
                .map(row -> column < row.size() ? row.get(column) : "")
                .filter(cell -> !cell.isEmpty())
                .toList();
        Predicate<String> list = cell -> Double.isNaN(mark.parse(cell))
                && cell.length() < 1000
                && cell.matches("[\\[({]? *[-+.\\d][-+.\\deE]*+(?:[\\h,;|/]++[-+.\\d][-+.\\deE]*+)++ *[\\])}]?");
        return 2 * count(cells, list) > cells.size();
    }

    /** Some writers leave off a row's last blank cells. Where rows are whole as a rule, one with fewer cells than this has lost some. */
    int leastWidth() {
        int named = table.header().size();
        while (named > 1 && table.header().get(named - 1).isEmpty()) {
            named--;
        }
        int whole = named;
        long full = table.body().stream().filter(row -> row.size() >= whole).count();
        return full > 0.9 * table.body().size() ? whole : 0;
    }

    boolean isAscii() {
        return rows.stream()
                        .flatMap(List::stream)
                        .flatMapToInt(String::chars)
                        .filter(c -> c > Byte.MAX_VALUE)
                        .count()
                < FEWEST_NAMES;
    }

    private static long count(List<String> row, Predicate<String> test) {
        return row.stream().filter(test).count();
    }
}

package dev.dragwatch.input.table;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.CsvLayout;
import dev.dragwatch.input.TextSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * A row of a file that is laid out as pages are, with titles and more than one header.
 *
 * @param page names the file and any sheet, and lacks only the row's number
 */
public record PrintedRow(String page, long line, List<String> cells) {

    private static final int MOST_ROWS = 20_000;

    /** Whether one of the first rows of a file, or of one of a workbook's sheets, passes a test. */
    public static boolean beginsWith(
            Path file, TextSettings settings, Predicate<String> knownName, Predicate<PrintedRow> test) {
        return read(file, settings, knownName, 50).stream().anyMatch(test);
    }

    /** Those that are not blank, of every visible sheet. A sheet's name is its first row. {@code knownName} tells a heading, by which the separator is found. */
    public static List<PrintedRow> read(Path file, TextSettings settings, Predicate<String> knownName) {
        List<PrintedRow> rows = read(file, settings, knownName, MOST_ROWS + 1);
        InputTable.requireFewRows(file, rows.size() - 1, MOST_ROWS);
        return rows.stream()
                .filter(row -> row.cells.stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
    }

    private static List<PrintedRow> read(Path file, TextSettings settings, Predicate<String> knownName, int most) {
        if (Workbooks.isWorkbook(file)) {
            return Workbooks.printedRows(file, most);
        }
        return InputTable.withText(
                file,
                settings,
                knownName,
                text -> CsvLayout.detect(text.start(), knownName).stream()
                        .flatMap(layout -> layout.open(text).stream().limit(most))
                        .map(record -> new PrintedRow(
                                file + ", line ",
                                record.getStartingLineNumber(),
                                record.getFields().stream()
                                        .map(InputTable::clean)
                                        .toList()))
                        .toList());
    }

    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    public ConfigurationException error(String problem) {
        return new ConfigurationException(page + line + ": " + problem);
    }
}

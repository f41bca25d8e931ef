package dev.dragwatch.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Where a delimited file's header is, and what parts its cells.
 *
 * @param rows the file's first rows, stripped
 * @param headerRow the header's place in {@code rows}
 */
public record CsvLayout(char separator, List<List<String>> rows, int headerRow) {
    private static final String SEPARATORS = ",;\t|";
    private static final int SAMPLE_ROWS = 1200;
    private static final int MAX_CELL_CHARS = 1 << 20;
    private static final int MAX_ROW_CHARS = 1 << 20;
    private static final int MAX_ROW_CELLS = 1 << 17;
    /** No note in a cell has this many lines. */
    private static final int MOST_LINES = 50;

    /**
     * Takes as the header the first row with the most known names or, failing that, the most words.
     *
     * @param sample the start of the text
     */
    public static Optional<CsvLayout> detect(String sample, Predicate<String> knownName) {
        CsvLayout best = null;
        long bestScore = 0;
        for (int which = 0; which < SEPARATORS.length(); which++) {
            char separator = SEPARATORS.charAt(which);
            if (separator != ',' && sample.indexOf(separator) < 0) {
                continue;
            }
            List<List<String>> rows = firstRows(sample, separator);
            for (int i = 0; i < rows.size(); i++) {
                long score = 0;
                for (String cell : rows.get(i).stream()
                        .filter(CsvLayout::hasWord)
                        .distinct()
                        .toList()) {
                    score += knownName.test(cell) ? 1 << 20 : 1;
                }
                if (score > bestScore) {
                    bestScore = score;
                    best = new CsvLayout(separator, rows, i);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    public List<String> header() {
        return rows.get(headerRow);
    }

    /** The first rows below the header. */
    public List<List<String>> body() {
        return rows.subList(headerRow + 1, rows.size());
    }

    /** A column's cells in {@link #body} that are not blank. */
    public List<String> column(int index) {
        return body().stream()
                .filter(row -> index < row.size())
                .map(row -> row.get(index))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Whether an unclosed quote has taken the rows below into this cell, where they would be lost without a word. */
    public boolean swallowsRows(String cell) {
        if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
            return false;
        }
        String between = Pattern.quote(String.valueOf(separator)) + "(?! )";
        return cell.lines().count() > MOST_LINES
                || cell.lines()
                        .skip(1)
                        .anyMatch(line -> line.split(between, -1).length >= Math.max(3, header().size()));
    }

    /** A cell without its spaces, and without the quotes that the parser takes for text after a separator and a space. */
    public static String bare(String cell) {
        String text = strip(cell);
        boolean quoted = text.length() > 1 && text.charAt(0) == '"' && cell.charAt(0) == ' ' && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
    }

    /** Every row of the text, from the first. Iterating may throw {@link CsvParseException}. */
    public CsvReader<CsvRecord> open(Reader text) {
        return open(text, separator);
    }

    /** A cell without the spaces around it, those that do not break or have no width included. */
    private static String strip(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    private static boolean hasWord(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (Character.isLetter(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    // A space after a closing quote is ordinary, and this version of the parser has no other way to allow it.
    @SuppressWarnings("removal")
    private static CsvReader<CsvRecord> open(Reader text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(MAX_CELL_CHARS)
                .build(
                        CsvRecordHandler.builder()
                                .maxFields(MAX_ROW_CELLS)
                                .maxFieldSize(MAX_CELL_CHARS)
                                .maxRecordSize(MAX_ROW_CHARS)
                                .build(),
                        text);
    }

    private static List<List<String>> firstRows(String sample, char separator) {
        List<List<String>> rows = new ArrayList<>();
        try {
            Iterator<CsvRecord> records =
                    open(new StringReader(sample), separator).iterator();
            while (rows.size() < SAMPLE_ROWS && records.hasNext()) {
                rows.add(
                        records.next().getFields().stream().map(CsvLayout::bare).toList());
            }
            return rows;
        } catch (CsvParseException e) {
            // A wrong separator can make nonsense of the quotes. With the right one, the full read reports the line.
            return rows;
        }
    }
}

package dev.dragwatch.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Where a delimited file's header is, and what parts its cells.
 *
 * @param rows the file's first rows, stripped
 * @param headerRow the header's place in {@code rows}
 */
public record CsvLayout(char separator, List<List<String>> rows, int headerRow) {
    private static final String SEPARATORS = ",;\t|";
    private static final int SAMPLE_ROWS = 300;
    private static final int MAX_CELL_CHARS = 1 << 20;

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
                for (String cell : new HashSet<>(rows.get(i))) {
                    if (hasWord(cell)) {
                        score += knownName.test(cell) ? 1 << 20 : 1;
                    }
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

    /** Every row of the text, from the first. Iterating may throw {@link CsvParseException}. */
    public CsvReader<CsvRecord> open(Reader text) {
        return open(text, separator);
    }

    /** A cell without the spaces around it, those that do not break or have no width included. */
    public static String strip(String cell) {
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
                .ofCsvRecord(text);
    }

    private static List<List<String>> firstRows(String sample, char separator) {
        List<List<String>> rows = new ArrayList<>();
        try {
            Iterator<CsvRecord> records =
                    open(new StringReader(sample), separator).iterator();
            while (rows.size() < SAMPLE_ROWS && records.hasNext()) {
                rows.add(records.next().getFields().stream()
                        .map(CsvLayout::strip)
                        .toList());
            }
            return rows;
        } catch (CsvParseException e) {
            // A wrong separator can make nonsense of the quotes. With the right one, the full read reports the line.
            return rows;
        }
    }
}

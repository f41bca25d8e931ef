package dev.dragwatch.report.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes rows as UTF-8 CSV under one header row. The stream is the caller's to close. */
public final class Csv<T> {
    private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

    // A spreadsheet set to another separator would otherwise split such text, and might run the second half.
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private final List<Column<T>> columns;
    private final CsvWriter writer;

    public Csv(List<Column<T>> columns, char separator, OutputStream out) {
        this.columns = columns;
        writer = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_SEPARATORS)
                .build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        writer.writeRecord(
                columns.stream().map(column -> inert(column.header())).toList());
    }

    public static <T> byte[] bytes(List<Column<T>> columns, List<T> rows) {
        return bytes(columns, ',', rows);
    }

    public static <T> byte[] bytes(List<Column<T>> columns, char separator, List<T> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Csv<T> csv = new Csv<>(columns, separator, out);
        rows.forEach(csv::add);
        csv.flush();
        return out.toByteArray();
    }

    /** Throws {@link UncheckedIOException} when the stream fails. */
    public void add(T row) {
        String[] cells = new String[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            Column<T> column = columns.get(i);
            String cell = column.cell().apply(row);
            cells[i] = column.numeric() ? cell : inert(cell);
        }
        writer.writeRecord(cells);
    }

    public void flush() {
        try {
            writer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text that a cell was written from. */
    public static String text(String cell) {
        return cell.startsWith("'") && inert(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
    }

    /** A leading apostrophe makes a spreadsheet show the text instead of running it. */
    private static String inert(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == ' ') {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0 ? "'" + text : text;
    }
}

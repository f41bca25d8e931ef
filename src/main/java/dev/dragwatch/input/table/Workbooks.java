package dev.dragwatch.input.table;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.PiecedText;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Gives the table in an .xlsx workbook as CSV text with a line for each row, so that both kinds of file meet one set of rules. */
public final class Workbooks {

    /** The header is among these. */
    private static final int FIRST_ROWS = 1200;

    private static final int PRINTED_COLUMNS = 200;
    private static final int PIECE_CHARS = 1 << 20;
    /** As in a spreadsheet, which shows 2.5 where it has stored 2.4999999999999996. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[ydh]");

    private Workbooks() {}

    static boolean isWorkbook(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** Of the visible sheet that has a row with two known names. With none, of the first that is not empty, if any is. */
    public static PiecedText asCsv(Path file, Predicate<String> knownName) {

        return guarded(file, () -> {
            ReadableWorkbook workbook = WorkbookParts.open(file);
            try {
                Found table = table(file, workbook, knownName);
                return new Lines(
                        file,
                        workbook,
                        table == null ? Stream.empty() : table.sheet().openStream(),
                        table == null ? new BitSet() : table.columns(),
                        table == null
                                ? null
                                : MergedCells.of(file, table.sheet().getId(), table.headerRow()));
            } catch (IOException | RuntimeException e) {
                workbook.close();
                throw e;
            }
        });
    }

    /** The first rows of each visible sheet, after one with its name. */
    static List<PrintedRow> printedRows(Path file, int most) {
        return guarded(file, () -> {
            List<PrintedRow> printed = new ArrayList<>();
            try (ReadableWorkbook workbook = WorkbookParts.open(file)) {
                for (Sheet sheet : visible(workbook)) {
                    String page = file + ", sheet '" + sheet.getName() + "', row ";
                    printed.add(new PrintedRow(page, 0, List.of(sheet.getName())));
                    MergedCells merged = MergedCells.of(file, sheet.getId(), 0);
                    try (Stream<Row> rows = sheet.openStream()) {
                        rows.limit(most)
                                .forEach(row -> printed.add(new PrintedRow(
                                        page,
                                        row.getRowNum(),
                                        IntStream.range(0, Math.min(PRINTED_COLUMNS, row.getCellCount()))
                                                .mapToObj(texts(row, merged))
                                                .toList())));
                    }
                    InputTable.requireFewRows(file, printed.size(), 100 * most);
                }
            }
            return printed;
        });
    }

    private static List<Sheet> visible(ReadableWorkbook workbook) {
        return workbook.getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
    }

    private static IntFunction<String> texts(Row row, MergedCells merged) {
        return merged.in(row.getRowNum(), column -> column < row.getCellCount() ? text(row.getCell(column)) : "");
    }

    private static <T> T guarded(Path file, IOSupplier<T> reading) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new ConfigurationException(file + " cannot be read. Check that it is a file, and its permissions.");
        }
        try {
            return reading.get();
        } catch (ConfigurationException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw new ConfigurationException(
                    file
                            + " is not a whole .xlsx workbook: it is damaged, has a password, or is in another format such as Strict Open XML. Save it again as .xlsx with no password, or as 'CSV UTF-8'.",
                    e);
        }
    }

    private interface IOSupplier<T> {
        T get() throws IOException;
    }

    /** A sheet's table. A column with no heading is a remark beside it, and is left out. */
    private record Found(Sheet sheet, BitSet columns, int headerRow) {

        boolean hasHeader() {
            return headerRow > 0;
        }
    }

    private static @Nullable Found table(Path file, ReadableWorkbook workbook, Predicate<String> knownName)
            throws IOException {
        Found chosen = null;
        for (Sheet sheet : visible(workbook)) {
            Found found = find(sheet, knownName);
            if (chosen != null && chosen.hasHeader() && found.hasHeader()) {
                throw new ConfigurationException(file + " has a table on both the sheets '"
                        + chosen.sheet().getName() + "' and '" + sheet.getName()
                        + "'. Put all its rows on one, and delete or hide the other.");
            }
            chosen = found.hasHeader() || (chosen == null && !found.columns().isEmpty()) ? found : chosen;
        }
        return chosen;
    }

    private static Found find(Sheet sheet, Predicate<String> knownName) throws IOException {
        BitSet columns = new BitSet();
        try (Stream<Row> rows = sheet.openStream()) {
            Iterator<Row> each = rows.iterator();
            for (int count = 0; count < FIRST_ROWS && each.hasNext(); count++) {
                Row row = each.next();
                List<Cell> cells =
                        row.stream().filter(cell -> !text(cell).isEmpty()).toList();
                cells.forEach(cell -> columns.set(cell.getColumnIndex()));
                if (cells.stream()
                                .map(Workbooks::text)
                                .filter(knownName)
                                .distinct()
                                .count()
                        > 1) {
                    // The first column may mark a row as a comment.
                    columns.set(0);
                    return new Found(sheet, columns, row.getRowNum());
                }
            }
        }
        return new Found(sheet, columns, 0);
    }

    /** A sheet's rows, each on the line of its number. */
    private static final class Lines extends PiecedText {
        private final Path file;
        private final ReadableWorkbook workbook;
        private final Iterator<Row> rows;
        private final int[] columns;
        private final @Nullable MergedCells merged;
        private long line = 1;
        private long chars;

        Lines(Path file, ReadableWorkbook workbook, Stream<Row> rows, BitSet columns, @Nullable MergedCells merged) {
            this.merged = merged;
            this.file = file;
            this.workbook = workbook;
            this.rows = rows.iterator();
            this.columns = columns.stream().toArray();
        }

        @Override
        protected @Nullable String next() {
            String text = guarded(file, () -> {
                StringBuilder piece = new StringBuilder();
                while (piece.length() < PIECE_CHARS && rows.hasNext()) {
                    append(rows.next(), piece);
                }
                return Normalizer.normalize(piece, Normalizer.Form.NFC);
            });
            chars += text.length();
            InputTable.requireSmall(file, chars <= InputTable.MOST_BYTES);
            return text.isEmpty() ? null : text;
        }

        private void append(Row row, StringBuilder piece) {
            InputTable.requireFewRows(file, row.getRowNum() - 1L, InputTable.MOST_ROWS);
            for (; line < row.getRowNum(); line++) {
                piece.append('\n');
            }
            IntFunction<String> texts = texts(row, Objects.requireNonNull(merged));
            for (int i = 0; i < columns.length; i++) {
                piece.append(i == 0 ? "\"" : ",\"")
                        .append(texts.apply(columns[i]).replace("\"", "\"\""))
                        .append('"');
            }
            piece.append('\n');
            line++;
        }

        @Override
        public void close() throws IOException {
            workbook.close();
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        String stored = Objects.toString(cell.getRawValue(), "");
        // Not with the # in front, which would make a comment of the row.
        if (cell.getType() == CellType.ERROR || stored.matches("#(N/A|[A-Z/0]+[!?])")) {
            return "error " + stored;
        }
        if (cell.getFormula() != null && cell.getValue() == null) {
            return "a formula with no saved result";
        }
        return cell.getValue() instanceof BigDecimal number
                ? number(cell, number)
                : cell.getText().replaceAll("[\\s\\p{Z}\\x00\\uFEFF]+", " ").strip();
    }

    private static String number(Cell cell, BigDecimal number) {
        String format = LITERALS.matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("");
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        boolean elapsed = builtIn == 46
                || Objects.toString(cell.getDataFormatString(), "").matches("(?i).*\\[h+].*");
        boolean date = DATE_CODES.matcher(format).find()
                || elapsed
                || (builtIn >= 14 && builtIn <= 22)
                || (builtIn >= 27 && builtIn <= 36)
                || (builtIn >= 50 && builtIn <= 58);
        if (date && !elapsed && number.doubleValue() >= 2 && number.doubleValue() < 1e6) {
            LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
            return time.toLocalTime().equals(LocalTime.MIDNIGHT) && !format.matches("(?i).*h.*")
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
        if (date && number.signum() >= 0 && number.doubleValue() < 2) {
            long seconds = Math.round(86_400 * number.doubleValue());
            return String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60)
                    + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
        }
        boolean percent = format.contains("%");
        BigDecimal shown =
                number.scaleByPowerOfTen(percent ? 2 : 0).round(DIGITS).stripTrailingZeros();
        return (Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString()) + (percent ? "%" : "");
    }
}

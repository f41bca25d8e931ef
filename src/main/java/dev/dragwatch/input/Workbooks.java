package dev.dragwatch.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Gives the table in an .xlsx workbook as CSV text with a line for each row, so that both kinds of file meet one set of rules. */
final class Workbooks {

    /** The header is among these. */
    private static final int FIRST_ROWS = 1200;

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
    static PiecedText asCsv(Path file, Predicate<String> knownName) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new ConfigurationException(file + " cannot be read. Check that it is a file, and its permissions.");
        }
        return guarded(file, () -> {
            ReadableWorkbook workbook = WorkbookParts.open(file);
            try {
                Found table = table(file, workbook, knownName);
                return new Lines(
                        file,
                        workbook,
                        table == null ? Stream.empty() : table.sheet().openStream(),
                        table == null ? new BitSet() : table.columns());
            } catch (IOException | RuntimeException e) {
                workbook.close();
                throw e;
            }
        });
    }

    private static <T> T guarded(Path file, IOSupplier<T> reading) {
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
    private record Found(Sheet sheet, BitSet columns, boolean hasHeader) {}

    private static @Nullable Found table(Path file, ReadableWorkbook workbook, Predicate<String> knownName)
            throws IOException {
        Found chosen = null;
        for (Sheet sheet : workbook.getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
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
                List<Cell> cells = each.next().stream()
                        .filter(cell -> !text(cell).isEmpty())
                        .toList();
                cells.forEach(cell -> columns.set(cell.getColumnIndex()));
                if (cells.stream()
                                .map(Workbooks::text)
                                .filter(knownName)
                                .distinct()
                                .count()
                        > 1) {
                    // The first column may mark a row as a comment.
                    columns.set(0);
                    return new Found(sheet, columns, true);
                }
            }
        }
        return new Found(sheet, columns, false);
    }

    /** A sheet's rows, each on the line of its number. */
    private static final class Lines extends PiecedText {
        private final Path file;
        private final ReadableWorkbook workbook;
        private final Iterator<Row> rows;
        private final int[] columns;
        private long line = 1;
        private long chars;

        Lines(Path file, ReadableWorkbook workbook, Stream<Row> rows, BitSet columns) {
            this.file = file;
            this.workbook = workbook;
            this.rows = rows.iterator();
            this.columns = columns.stream().toArray();
        }

        @Override
        @Nullable
        String next() {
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
            InputTable.requireSmall(file, row.getRowNum() <= InputTable.MOST_ROWS);
            for (; line < row.getRowNum(); line++) {
                piece.append('\n');
            }
            for (int i = 0; i < columns.length && columns[i] < row.getCellCount(); i++) {
                piece.append(i == 0 ? "\"" : ",\"")
                        .append(text(row.getCell(columns[i])).replace("\"", "\"\""))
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
        boolean date = DATE_CODES.matcher(format).find()
                || (builtIn >= 27 && builtIn <= 36)
                || (builtIn >= 50 && builtIn <= 58);
        if (date && number.doubleValue() >= 2 && number.doubleValue() < 1e6) {
            LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
            return time.toLocalTime().equals(LocalTime.MIDNIGHT) && !format.matches("(?i).*h.*")
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
        if (date && number.signum() >= 0 && number.doubleValue() < 1) {
            return LocalTime.ofSecondOfDay(Math.min(86_399, Math.round(86_400 * number.doubleValue())))
                    .toString();
        }
        boolean percent = format.contains("%");
        BigDecimal shown =
                number.scaleByPowerOfTen(percent ? 2 : 0).round(DIGITS).stripTrailingZeros();
        return (Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString()) + (percent ? "%" : "");
    }
}

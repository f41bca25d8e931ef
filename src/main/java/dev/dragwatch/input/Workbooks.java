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
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Gives the table in an .xlsx workbook as CSV text with a line for each row, so that both kinds of file meet one set of rules. */
final class Workbooks {
    private static final long MOST_UNPACKED_BYTES = 128 << 20;
    private static final int MOST_ENTRIES = 10_000;
    private static final int MOST_ROWS = 1 << 20;
    /** As in a spreadsheet, which shows 2.5 where it has stored 2.4999999999999996. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[ydh]");

    private Workbooks() {}

    static boolean isWorkbook(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** Of the visible sheet that has a row with two known names. With none, of the first that is not empty, if any is. */
    static String asCsv(Path file, Predicate<String> knownName) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new ConfigurationException(file + " cannot be read. Check that it is a file, and its permissions.");
        }
        try {
            check(file);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                return table(file, workbook, knownName);
            }
        } catch (ConfigurationException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw new ConfigurationException(
                    file
                            + " is not a whole .xlsx workbook: it is damaged, has a password, or is in another format such as Strict Open XML. Save it again as .xlsx with no password, or as 'CSV UTF-8'.",
                    e);
        }
    }

    private static String table(Path file, ReadableWorkbook workbook, Predicate<String> knownName) throws IOException {
        String text = "";
        String chosen = null;
        for (Sheet sheet : workbook.getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
            List<List<String>> rows = rows(file, sheet);
            if (rows.stream()
                    .anyMatch(row -> row.stream().filter(knownName).distinct().count() > 1)) {
                if (chosen != null) {
                    throw new ConfigurationException(file + " has a table on both the sheets '" + chosen + "' and '"
                            + sheet.getName() + "'. Put all its rows on one, and delete or hide the other.");
                }
                chosen = sheet.getName();
                text = csv(file, rows);
            } else if (text.isEmpty()) {
                text = csv(file, rows);
            }
        }
        return text;
    }

    /** By unpacking it, since the sizes that a zip states may be false, and the library tests no checksum. */
    private static void check(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            requireSmall(file, zip.size() <= MOST_ENTRIES);
            long room = MOST_UNPACKED_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    room -= content.skip(room + 1);
                    requireSmall(file, room >= 0);
                    if (content.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException("A checksum is wrong");
                    }
                }
            }
        }
    }

    private static List<List<String>> rows(Path file, Sheet sheet) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        long size = 0;
        try (Stream<Row> stored = sheet.openStream()) {
            for (Iterator<Row> each = stored.iterator(); each.hasNext(); ) {
                Row row = each.next();
                List<String> cells = row.stream().map(Workbooks::text).toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    size += cells.stream().mapToLong(cell -> cell.length() + 3L).sum();
                    requireSmall(file, size <= TextFiles.MAX_SETTINGS_BYTES && row.getRowNum() <= MOST_ROWS);
                    while (rows.size() + 1 < row.getRowNum()) {
                        rows.add(List.of());
                    }
                    rows.add(cells);
                }
            }
        }
        return rows;
    }

    /** Every row is made as wide as the widest, so a remark beside the table is just another column. */
    private static String csv(Path file, List<List<String>> rows) {
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            for (int i = 0; i < width && !row.isEmpty(); i++) {
                text.append(i == 0 ? "\"" : ",\"")
                        .append(i < row.size() ? row.get(i).replace("\"", "\"\"") : "")
                        .append('"');
            }
            requireSmall(file, text.append('\n').length() <= TextFiles.MAX_SETTINGS_BYTES);
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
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
                : cell.getText().replaceAll("[\\s\\p{Z}\\x00\\uFEFF]+", " ");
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
        boolean percent = format.contains("%");
        BigDecimal shown =
                number.scaleByPowerOfTen(percent ? 2 : 0).round(DIGITS).stripTrailingZeros();
        return (Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString()) + (percent ? "%" : "");
    }

    private static void requireSmall(Path file, boolean small) {
        if (!small) {
            throw new ConfigurationException(
                    file
                            + " is too large for a table: over 128 MB unpacked, or 32 MB of cells. Is it the right file? If so, delete what is not needed.");
        }
    }
}

package dev.dragwatch.report;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.PublishedFactor;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.input.Names;
import dev.dragwatch.report.csv.Csv;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;

/** Reads the factor file that the fuel system has. */
public final class LiveFactors {

    private static final List<String> VALUES = List.of("drag_factor_pct", "fuel_flow_factor_pct", "fuel_bias_pct");

    private LiveFactors() {}

    public static Path file(Path reportsRoot) {
        return reportsRoot.resolve(ReportFiles.FACTORS);
    }

    /** Its rows that have a tail and three values, as found on a date. Empty where there is no such file, or it is damaged. */
    public static List<FactorAudit.Entry> read(Path reportsRoot, LocalDate date) throws IOException {
        Path file = file(reportsRoot);
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
        // A spreadsheet may have saved it with semicolons and decimal commas.
        char separator = text.startsWith("tail;") ? ';' : ',';
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder()
                .fieldSeparator(separator)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofNamedCsvRecord(text)) {
            return rows.stream()
                    .filter(row -> !cell(row, "tail").isBlank()
                            && VALUES.stream()
                                    .allMatch(column -> cell(row, column).matches("[-+]?\\d{1,3}([.,]\\d+)?")))
                    .map(row -> entry(row, date))
                    .toList();
        } catch (CsvParseException damaged) {
            return List.of();
        }
    }

    private static FactorAudit.Entry entry(NamedCsvRecord row, LocalDate date) {
        double[] values = VALUES.stream()
                .mapToDouble(column -> Double.parseDouble(cell(row, column).replace(',', '.')))
                .toArray();
        Factor factor = new Factor(
                values[0],
                values[1],
                values[2],
                effective(cell(row, "effective_date"), date),
                cell(row, "flights").matches("\\d{1,9}") ? Integer.parseInt(cell(row, "flights")) : 0,
                Names.parse(Factor.Basis.class, cell(row, "basis"))
                        .filter(basis -> basis != Factor.Basis.REMOVED)
                        .orElse(Factor.Basis.MEASURED),
                "",
                "");
        return new FactorAudit.Entry(
                Csv.text(row.getField("tail")),
                cell(row, "type"),
                PublishedFactor.found(date, factor, PublishedFactor.Via.LIVE_FILE));
    }

    private static LocalDate effective(String text, LocalDate otherwise) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException reformatted) {
            return otherwise;
        }
    }

    private static String cell(NamedCsvRecord row, String column) {
        return row.findField(column).orElse("").strip();
    }
}

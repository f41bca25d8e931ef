package dev.dragwatch.report;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.dragwatch.report.csv.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The factor file that the fuel system reads, as far as it says what it rests on. */
public final class LiveFactors {
    private LiveFactors() {}

    public static Path file(Path reportsRoot) {
        return reportsRoot.resolve(ReportFiles.FACTORS);
    }

    /** The accepted flights behind each tail's factor. Empty where there is no such file. */
    public static Map<String, Integer> flightsByTail(Path reportsRoot) throws IOException {
        Path file = file(reportsRoot);
        Map<String, Integer> flights = new LinkedHashMap<>();
        if (Files.isRegularFile(file)) {
            try (CsvReader<CsvRecord> rows = CsvReader.builder()
                    .detectBomHeader(true)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .ofCsvRecord(file)) {
                List<List<String>> all = rows.stream().map(CsvRecord::getFields).toList();
                int column = all.isEmpty() ? -1 : all.get(0).indexOf("flights");
                all.stream()
                        .skip(1)
                        .filter(row -> column > 0
                                && row.size() > column
                                && row.get(column).matches("\\d{1,9}"))
                        .forEach(row -> flights.put(Csv.text(row.get(0)), Integer.valueOf(row.get(column))));
            } catch (CsvParseException damaged) {
                return Map.of();
            }
        }
        return flights;
    }
}

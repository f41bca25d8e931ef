package dev.dragwatch;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Third-party flights, which are not part of the project. A test that asks for them is skipped where they are absent. */
public final class Recordings {
    private Recordings() {}

    public static Path path(String relative) {
        Path path = Path.of(System.getProperty("dragwatch.recordings", "../shared/recordings"))
                .resolve(relative);
        assumeTrue(Files.exists(path), () -> path + " is absent; set -Ddragwatch.recordings=DIR");
        return path.toAbsolutePath().normalize();
    }

    /** The rows of a CSV file, by column name. */
    public static List<Map<String, String>> table(String relative) throws IOException {
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(path(relative))) {
            return rows.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }
}

package dev.dragwatch.job.mail;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.dragwatch.report.AtomicFile;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The news that has been sent lately, and that which waits. It is a file, so that a run which has lost its database can still tell of that. */
final class Outbox {
    private static final int KEPT_DAYS = 400;
    private static final List<Column<Slot>> COLUMNS = List.of(
            Column.text("key", slot -> slot.bulletin.key()),
            Column.text("seen", Slot::seen),
            Column.text("sent", Slot::sent),
            Column.text("text", slot -> slot.bulletin.text()));

    /** {@code seen} is the last business date on which it stood. */
    private record Slot(Bulletin bulletin, LocalDate seen, boolean sent) {}

    private final Path file;
    private final Map<String, Slot> slots = new LinkedHashMap<>();

    /** A row that is damaged is passed over, so at worst its news is sent again. */
    Outbox(Path file) throws IOException {
        this.file = file;
        if (Files.exists(file)) {
            for (String line : new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList()) {
                read(line).ifPresent(slot -> slots.put(slot.bulletin.key(), slot));
            }
        }
    }

    /** Notes what stands on a date, and gives all that has not been sent, oldest first. */
    List<Bulletin> add(LocalDate date, List<Bulletin> standing) throws IOException {
        standing.forEach(each ->
                slots.merge(each.key(), new Slot(each, date, false), (old, now) -> new Slot(each, date, old.sent)));
        slots.values()
                .removeIf(slot -> slot.sent && slot.seen.plusDays(KEPT_DAYS).isBefore(date));
        save();
        return slots.values().stream()
                .filter(slot -> !slot.sent)
                .map(Slot::bulletin)
                .toList();
    }

    void allSent() throws IOException {
        slots.replaceAll((key, slot) -> new Slot(slot.bulletin, slot.seen, true));
        save();
    }

    private void save() throws IOException {
        AtomicFile.write(file, Csv.bytes(COLUMNS, List.copyOf(slots.values())));
    }

    private static Optional<Slot> read(String line) throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(line)) {
            return reader.stream()
                    .filter(row -> row.getFieldCount() == COLUMNS.size())
                    .findFirst()
                    .map(row -> new Slot(
                            new Bulletin(row.getField(0), Csv.text(row.getField(3))),
                            LocalDate.parse(row.getField(1)),
                            Boolean.parseBoolean(row.getField(2))));
        } catch (CsvParseException | DateTimeParseException damaged) {
            return Optional.empty();
        }
    }
}

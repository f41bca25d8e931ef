package dev.dragwatch.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Sheets;
import dev.dragwatch.input.TextSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbooksTest {
    private static final List<Object> HEADER = List.of("Tail", "Date", "Note");

    @TempDir
    Path folder;

    @Test
    void cellsAreReadAsTheyAreShownAndKeepTheirRowNumbers() throws IOException {
        Path file = Sheets.write(
                folder.resolve("t.xlsx"),
                List.of(
                        List.of(List.of("How to fill this in")),
                        List.of(
                                List.of("Our events"),
                                List.of(),
                                HEADER,
                                List.of(652, LocalDate.of(2026, 3, 5), "a \"b\", c\nd", "a remark beside the table"),
                                List.of(),
                                List.of("É-1", LocalDateTime.of(2026, 3, 5, 7, 45), 0.025f),
                                List.of("#N/A", "=TODAY()", 0.1 + 0.2))));
        assertThat(rows(file))
                .containsExactly(
                        "4|652|2026-03-05|a \"b\", c d",
                        "6|É-1|2026-03-05T07:45|2.5%",
                        "7|error #N/A|a formula with no saved result|0.3");
    }

    @Test
    void aSecondSheetOfRowsIsNeverPassedOver() throws IOException {
        Path file = Sheets.write(folder.resolve("t.xlsx"), List.of(List.of(HEADER), List.of(HEADER)));
        assertThatThrownBy(() -> rows(file)).hasMessageContainingAll("t.xlsx", "'Sheet1' and 'Sheet2'");
    }

    @Test
    void oneThatUnpacksBeyondTheLimitIsRefused() throws IOException {
        Path file = folder.resolve("t.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte < 129; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> rows(file)).hasMessageContaining("too large");
    }

    @Test
    void damagedBytesGiveTheSameRowsOrAClearError() throws IOException {
        Path file = Sheets.write(
                folder.resolve("t.xlsx"),
                List.of(List.of(HEADER, List.of("XA-001", LocalDate.of(2026, 3, 5), "Washed"))));
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] damaged = Arrays.copyOf(whole, trial % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            Files.write(file, damaged);
            try {
                assertThat(rows(file)).containsExactly("2|XA-001|2026-03-05|Washed");
            } catch (ConfigurationException refusal) {
                assertThat(refusal).hasMessageContaining("t.xlsx");
            }
        }
    }

    private static List<String> rows(Path file) {
        return new InputTable(
                        file,
                        TextSettings.DEFAULTS,
                        InputTable.Kind.of(
                                "test",
                                InputTable.MOST_ROWS,
                                TableColumn.TAIL,
                                TableColumn.text("date"),
                                TableColumn.NOTE))
                .readAll(
                        row -> row.line() + "|" + row.get("tail") + "|" + row.get("date") + "|" + row.get("note"),
                        wrong -> {
                            throw wrong;
                        });
    }

    @Test
    void aRemarkInTheLastColumnIsLeftOut() throws IOException {
        Path file = folder.resolve("t.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Sheet1");
            for (int row = 0; row < 3000; row++) {
                sheet.value(row, 0, row == 0 ? "tail" : "XA-" + row);
                sheet.value(row, 1, row == 0 ? "date" : "2026-04-01");
                sheet.value(row, 16_383, "checked");
            }
        }
        assertThat(rows(file)).hasSize(2999).last().asString().contains("XA-2999");
    }
}

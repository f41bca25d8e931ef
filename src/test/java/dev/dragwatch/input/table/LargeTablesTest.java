package dev.dragwatch.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragwatch.input.TextSettings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are read in several pieces. */
class LargeTablesTest {

    @TempDir
    Path folder;

    private InputTable table(String text, String charset) throws IOException {
        return new InputTable(
                Files.writeString(folder.resolve("t.csv"), text, Charset.forName(charset)),
                TextSettings.DEFAULTS,
                InputTable.Kind.of("test", InputTable.MOST_ROWS, TableColumn.TAIL, TableColumn.NOTE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void noRowIsLostOrSpoiltWhereThePiecesMeet(String charset) throws IOException {
        String note = "é€".repeat(200);
        int rows = 12_000;
        InputTable table = table(
                IntStream.range(0, rows)
                        .mapToObj(row -> row + "," + note + "\r\n")
                        .collect(Collectors.joining("", "tail,note\r\n", "")),
                charset);
        List<String> read = new ArrayList<>();

        table.read(
                row -> {},
                row -> read.add(row.line() - Long.parseLong(row.get("tail")) + row.get("note")),
                wrong -> read.add(wrong.getMessage()));

        assertThat(read).hasSize(rows).containsOnly(2 + note);
    }

    @Test
    void moreRowsThanASpreadsheetHoldsAreRefused() throws IOException {
        InputTable table = table("tail,note\n" + ",\n".repeat(1 << 20), "UTF-8");
        assertThatThrownBy(() -> table.read(row -> {}, row -> {}, wrong -> {}))
                .hasMessageContainingAll("t.csv", "1,048,576 rows", "split it");
    }
}

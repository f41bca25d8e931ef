package dev.dragwatch.input;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes workbooks with typed cells, as a spreadsheet does. */
public final class Sheets {
    private Sheets() {}

    /** Each sheet is a list of rows. */
    public static Path write(Path file, List<List<List<Object>>> sheets) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Test", "1.0")) {
            for (int i = 0; i < sheets.size(); i++) {
                Worksheet sheet = workbook.newWorksheet("Sheet" + (i + 1));
                for (int row = 0; row < sheets.get(i).size(); row++) {
                    for (int column = 0; column < sheets.get(i).get(row).size(); column++) {
                        put(sheet, row, column, sheets.get(i).get(row).get(column));
                    }
                }
            }
        }
        return file;
    }

    private static void put(Worksheet sheet, int row, int column, Object value) {
        if (value instanceof LocalDate day) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("mm/dd/yy").set();
        } else if (value instanceof LocalDateTime time) {
            sheet.value(row, column, time);
            sheet.style(row, column).format("d.m.yyyy h:mm").set();
        } else if (value instanceof Float share) {
            sheet.value(row, column, Double.valueOf(share.toString()));
            sheet.style(row, column).format("0.0%").set();
        } else if (value instanceof Number number) {
            sheet.value(row, column, number);
        } else if (value.toString().startsWith("=")) {
            sheet.formula(row, column, value.toString().substring(1));
        } else {
            sheet.value(row, column, value.toString());
        }
    }
}

package dev.dragwatch.report;

import dev.dragwatch.report.csv.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Text for a terminal. */
public final class Terminal {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private Terminal() {}

    /** One line, without the control characters by which a name inside a file could drive the terminal. */
    public static String line(String text) {
        return CONTROLS.matcher(text).replaceAll(" ").stripTrailing() + "\n";
    }

    /** Aligned columns, numbers to the right. */
    public static <T> String table(List<Column<T>> columns, List<T> rows) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(Column::header).toList());
        rows.forEach(row -> lines.add(
                columns.stream().map(column -> column.cell().apply(row)).toList()));
        int[] widths = IntStream.range(0, columns.size())
                .map(i -> lines.stream()
                        .mapToInt(cells -> cells.get(i).length())
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder out = new StringBuilder();
        for (List<String> cells : lines) {
            StringJoiner line = new StringJoiner("  ");
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - cells.get(i).length());
                line.add(columns.get(i).numeric() ? padding + cells.get(i) : cells.get(i) + padding);
            }
            out.append(line(line.toString()));
        }
        return out.toString();
    }
}

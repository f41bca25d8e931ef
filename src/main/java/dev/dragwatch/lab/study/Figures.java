package dev.dragwatch.lab.study;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.report.Symbols;
import dev.dragwatch.report.content.Table;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Figures as both the study's CSV files and its PDF print them. */
final class Figures {
    static final int CL0 = Coefficients.NAMES.indexOf("cl0");
    static final int CD0 = Coefficients.NAMES.indexOf("cd0");
    static final int CDL = Coefficients.NAMES.indexOf("cdl");

    private Figures() {}

    static String of(double value) {
        return Numbers.significant(value, 4);
    }

    static String percent(double fraction) {
        return Numbers.fixed(100 * fraction, Math.abs(fraction) < 0.1 ? 2 : 0) + " %";
    }

    /** How far a value is from another, in percent of that. */
    static String error(double value, double truth) {
        return Numbers.signed(100 * (value / truth - 1), 1) + " %";
    }

    static boolean near(double value, double reference, double fraction) {
        return Math.abs(value / reference - 1) <= fraction;
    }

    static <T> Column<T> column(String header, ToDoubleFunction<T> value) {
        return new Column<>(header, true, row -> of(value.applyAsDouble(row)));
    }

    /** A column for each of the six coefficients. */
    static <T> List<Column<T>> six(String prefix, Function<T, Coefficients> values) {
        return IntStream.range(0, Coefficients.COUNT)
                .mapToObj(j -> Figures.<T>column(
                        prefix + Coefficients.NAMES.get(j),
                        row -> values.apply(row).toArray()[j]))
                .toList();
    }

    /** A table whose rows start with two labels, go on with the six coefficients, and end with C_D. */
    static Table sixTable(String first, String second) {
        List<Table.Heading> headings = new ArrayList<>(List.of(Table.left(first, 80), Table.left(second, 62)));
        Symbols.SHORT.forEach(symbol -> headings.add(Table.right(symbol, 48)));
        headings.add(Table.right("C_D at true thrust", 48));
        return new Table(headings);
    }

    static void sixRow(Table table, String first, String second, Coefficients values, double drag) {
        List<String> cells = new ArrayList<>(List.of(first, second));
        Arrays.stream(values.toArray()).mapToObj(Figures::of).forEach(cells::add);
        cells.add(of(drag));
        table.row(cells.toArray(String[]::new));
    }

    static double[] seconds(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }
}

package dev.dragwatch.report.fleet;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.history.FlightCoefficients;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The paper's fleet statistics for one type. */
public record TypeStatistics(String designator, List<Coefficients> flights) {
    public static final List<Column<Row>> COLUMNS = List.of(
            Column.text("type", Row::designator),
            Column.text("parameter", row -> Coefficients.NAMES.get(row.index())),
            Column.fixed("flights", 0, row -> (double) row.flights()),
            column("mean", Row::mean),
            column("std_dev", Row::sd),
            column("min", Row::min),
            column("max", Row::max),
            Column.fixed("correlation_with_cd0", 2, Row::correlationWithCd0));

    public static final int CD0 = Coefficients.NAMES.indexOf("cd0");
    public static final int CDL = Coefficients.NAMES.indexOf("cdl");

    private static final int DIGITS = 4;

    /** One coefficient's statistics. The s.d. and correlation are NaN when there are too few flights. */
    public record Row(
            String designator,
            int index,
            long flights,
            double mean,
            double sd,
            double min,
            double max,
            double correlationWithCd0) {}

    /** In the order of the types' designators. */
    public static List<TypeStatistics> of(Iterable<FlightCoefficients> flights) {
        SortedMap<String, List<Coefficients>> types = new TreeMap<>();
        flights.forEach(flight -> types.computeIfAbsent(flight.designator(), key -> new ArrayList<>())
                .add(flight.coefficients()));
        return types.entrySet().stream()
                .map(type -> new TypeStatistics(type.getKey(), type.getValue()))
                .toList();
    }

    /** A statistic as both the CSV file and the PDF print it. */
    public static String print(double value) {
        return Numbers.significant(value, DIGITS);
    }

    private static Column<Row> column(String header, ToDoubleFunction<Row> value) {
        return new Column<>(header, true, row -> print(value.applyAsDouble(row)));
    }

    public double[] values(int index) {
        return flights.stream().mapToDouble(flight -> flight.toArray()[index]).toArray();
    }

    public List<Row> rows() {
        int count = flights.size();
        return IntStream.range(0, Coefficients.COUNT)
                .mapToObj(j -> {
                    DescriptiveStatistics all = new DescriptiveStatistics(values(j));
                    return new Row(
                            designator,
                            j,
                            count,
                            all.getMean(),
                            count < 2 ? Double.NaN : all.getStandardDeviation(),
                            all.getMin(),
                            all.getMax(),
                            count < 3 ? Double.NaN : new PearsonsCorrelation().correlation(values(j), values(CD0)));
                })
                .toList();
    }
}

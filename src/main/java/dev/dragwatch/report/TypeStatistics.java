package dev.dragwatch.report;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.history.FlightCoefficients;
import dev.dragwatch.report.text.Column;
import dev.dragwatch.report.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The paper's fleet statistics for one type, gathered in a single pass and in bounded memory. */
final class TypeStatistics {
    static final List<Column<Row>> COLUMNS = List.of(
            Column.text("type", Row::designator),
            Column.text("parameter", row -> Coefficients.NAMES.get(row.index())),
            Column.fixed("flights", 0, row -> (double) row.flights()),
            column("mean", Row::mean),
            column("std_dev", Row::sd),
            column("min", Row::min),
            column("max", Row::max),
            Column.fixed("correlation_with_cd0", 2, Row::correlationWithCd0));

    private static final int DIGITS = 4;
    private static final int CD0 = Coefficients.NAMES.indexOf("cd0");
    private static final int LARGEST_SAMPLE = 600;

    private final String designator;
    private final double[] mean = new double[Coefficients.COUNT];
    private final double[] squares = new double[Coefficients.COUNT];
    private final double[] productsWithCd0 = new double[Coefficients.COUNT];
    private final double[] min = Coefficients.all(Double.POSITIVE_INFINITY).toArray();
    private final double[] max = Coefficients.all(Double.NEGATIVE_INFINITY).toArray();
    private final List<Coefficients> sample = new ArrayList<>();
    private final SplittableRandom sampler = new SplittableRandom(0);
    private long flights;

    /** One coefficient's statistics. The s.d. and correlation are NaN when there are too few flights. */
    record Row(
            String designator,
            int index,
            long flights,
            double mean,
            double sd,
            double min,
            double max,
            double correlationWithCd0) {}

    private TypeStatistics(String designator) {
        this.designator = designator;
    }

    /** In the order of the types' designators. */
    static List<TypeStatistics> of(Iterable<FlightCoefficients> flights) {
        SortedMap<String, TypeStatistics> types = new TreeMap<>();
        flights.forEach(flight ->
                types.computeIfAbsent(flight.designator(), TypeStatistics::new).add(flight.coefficients()));
        return List.copyOf(types.values());
    }

    /** A statistic as both the CSV file and the PDF print it. */
    static String print(double value) {
        return Numbers.significant(value, DIGITS);
    }

    private static Column<Row> column(String header, ToDoubleFunction<Row> value) {
        return new Column<>(header, true, row -> print(value.applyAsDouble(row)));
    }

    String designator() {
        return designator;
    }

    long flights() {
        return flights;
    }

    /** All the flights while they are few, and then a seeded random choice. */
    List<Coefficients> sample() {
        return sample;
    }

    List<Row> rows() {
        return IntStream.range(0, Coefficients.COUNT)
                .mapToObj(j -> new Row(
                        designator,
                        j,
                        flights,
                        mean[j],
                        Math.sqrt(squares[j] / (flights - 1)),
                        min[j],
                        max[j],
                        flights < 3 ? Double.NaN : productsWithCd0[j] / Math.sqrt(squares[j] * squares[CD0])))
                .toList();
    }

    /** Welford's update, and reservoir sampling. */
    private void add(Coefficients coefficients) {
        double[] values = coefficients.toArray();
        flights++;
        double cd0Before = values[CD0] - mean[CD0];
        for (int j = 0; j < values.length; j++) {
            double before = values[j] - mean[j];
            mean[j] += before / flights;
            squares[j] += before * (values[j] - mean[j]);
            productsWithCd0[j] += cd0Before * (values[j] - mean[j]);
            min[j] = Math.min(min[j], values[j]);
            max[j] = Math.max(max[j], values[j]);
        }
        if (sample.size() < LARGEST_SAMPLE) {
            sample.add(coefficients);
        } else {
            long slot = sampler.nextLong(flights);
            if (slot < LARGEST_SAMPLE) {
                sample.set((int) slot, coefficients);
            }
        }
    }
}

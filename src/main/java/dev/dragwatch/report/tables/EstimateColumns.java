package dev.dragwatch.report.tables;

import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.csv.Column;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The three columns of a percentage with its 95 % interval. */
final class EstimateColumns {
    private EstimateColumns() {}

    private static <T> List<Column<T>> of(String name, Function<T, @Nullable Estimate> estimate) {
        return List.of(
                Column.fixed(name + "_pct", Phrases.PERCENT_DECIMALS, Estimate::pct)
                        .of(estimate),
                Column.fixed(name + "_low_pct", Phrases.PERCENT_DECIMALS, Estimate::lowPct)
                        .of(estimate),
                Column.fixed(name + "_high_pct", Phrases.PERCENT_DECIMALS, Estimate::highPct)
                        .of(estimate));
    }

    /** Some columns, then those of an estimate, and then the rest. */
    static <T> List<Column<T>> between(
            List<Column<T>> first, String name, Function<T, @Nullable Estimate> estimate, List<Column<T>> rest) {
        return Stream.of(first, of(name, estimate), rest).flatMap(List::stream).toList();
    }
}

package dev.dragwatch.report.tables;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.monitor.TailMonth;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The rows and columns of monthly.csv. */
public final class MonthColumns {
    private record Line(TailVerdict tail, TailMonth month) {}

    private MonthColumns() {}

    public static byte[] csv(List<TailVerdict> tails, LocalDate date) {
        List<Column<Line>> columns = new ArrayList<>(List.of(
                Column.text("tail", line -> line.tail.tail()),
                Column.text("month", line -> line.month.month()),
                Column.fixed("flights", 0, line -> line.month.flights()),
                percent("fuel_pct", TailMonth::fuelPct),
                percent("specific_range_pct", TailMonth::specificRangePct),
                percent("drag_pct", TailMonth::dragPct)));
        IntStream.rangeClosed(1, AircraftType.MAX_ENGINES)
                .forEach(position ->
                        columns.add(percent("engine" + position + "_pct", month -> month.enginePct(position))));
        columns.add(percent("scatter_pct", TailMonth::scatterPct));
        columns.add(Column.text("type", line -> line.tail.designator()));
        YearMonth tooOld = YearMonth.from(date).minusMonths(TailMonth.KEPT);
        return Csv.bytes(
                columns,
                tails.stream()
                        .flatMap(tail -> tail.months().stream()
                                .filter(month -> month.month().isAfter(tooOld))
                                .map(month -> new Line(tail, month)))
                        .toList());
    }

    private static Column<Line> percent(String header, ToDoubleFunction<TailMonth> value) {
        return Column.fixed(header, Phrases.PERCENT_DECIMALS, value).of(Line::month);
    }
}

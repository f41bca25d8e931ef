package dev.dragwatch.report.tables;

import dev.dragwatch.advice.Register;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.history.StoredFlight;
import dev.dragwatch.history.audit.FactorAudit;
import dev.dragwatch.report.Terminal;
import dev.dragwatch.report.csv.Column;
import dev.dragwatch.report.csv.Csv;
import dev.dragwatch.report.text.Numbers;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One tail's stored flights, published factors and recommendations, oldest first, as the {@code history} command lists them. */
public record HistoryListing(
        List<StoredFlight> flights, List<FactorAudit.Entry> factors, List<Register.Entry> recommendations) {
    /** The columns of flights.csv that fit a terminal. */
    private static final List<String> BRIEF = List.of(
            "start_utc",
            "status",
            "cruise_s",
            "altitude_ft",
            "mach",
            "mass_kg",
            "cl",
            "cd",
            "fuel_deviation_pct",
            "file",
            "reason");

    private static final List<String> BRIEF_RECOMMENDATION =
            List.of("id", "status", "priority", "onset_date", "raised_date", "change_pct", "closed_reason");

    private static final List<Column<FactorAudit.Entry>> FACTORS = Stream.concat(
                    Stream.of(Column.text("published_date", FactorAudit.Entry::published)),
                    FactorColumns.VALUES.stream().map(column -> column.of(FactorAudit.Entry::factor)))
            .toList();

    /** Both days included. A file whose start is unknown counts under the date that read it. */
    public HistoryListing between(LocalDate first, LocalDate last) {
        Predicate<LocalDate> wanted = day -> !day.isBefore(first) && !day.isAfter(last);
        return new HistoryListing(
                flights.stream()
                        .filter(flight -> wanted.test(
                                flight.start() == null
                                        ? flight.readOn()
                                        : LocalDate.ofInstant(flight.start(), ZoneOffset.UTC)))
                        .toList(),
                factors.stream().filter(entry -> wanted.test(entry.published())).toList(),
                recommendations.stream()
                        .filter(entry -> wanted.test(entry.date()))
                        .toList());
    }

    public String listFlights(boolean csv) {
        if (csv) {
            return csv(FlightColumns.FLIGHTS, flights);
        }
        List<Column<StoredFlight>> brief = FlightColumns.FLIGHTS.stream()
                .filter(column -> BRIEF.contains(column.header()))
                .sorted(Comparator.comparingInt(column -> BRIEF.indexOf(column.header())))
                .toList();
        long accepted = flights.stream()
                .filter(flight -> flight.result().status() == FlightStatus.ACCEPTED)
                .count();
        return flights.isEmpty()
                ? "No flights.\n"
                : Terminal.table(brief, flights) + Numbers.count(flights.size(), "file") + ", "
                        + Numbers.grouped((double) accepted)
                        + " accepted. The deviation is from the book model, and moves with weight and level. 'dragwatch report --tail' charts it corrected.\n";
    }

    public String listFactors(boolean csv) {
        return csv
                ? csv(FACTORS, factors)
                : factors.isEmpty() ? "No published factors.\n" : Terminal.table(FACTORS, factors);
    }

    public String listRecommendations(boolean csv) {
        List<Column<Register.Entry>> columns = Stream.concat(
                        Stream.of(Column.text("published_date", Register.Entry::date)),
                        VerdictColumns.recommendations(tail -> false).stream()
                                .filter(column -> csv || BRIEF_RECOMMENDATION.contains(column.header()))
                                .map(column -> column.of(Register.Entry::finding)))
                .toList();
        return csv
                ? csv(columns, recommendations)
                : recommendations.isEmpty()
                        ? "No published recommendations.\n"
                        : Terminal.table(columns, recommendations);
    }

    private static <T> String csv(List<Column<T>> columns, List<T> rows) {
        return new String(Csv.bytes(columns, rows), StandardCharsets.UTF_8);
    }
}

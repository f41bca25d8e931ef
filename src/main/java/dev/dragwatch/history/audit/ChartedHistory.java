package dev.dragwatch.history.audit;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The levels and the flights that the web report charts, by tail. There is a limit to both, so that a night costs the same however long the history is. */
public final class ChartedHistory {
    /** Of the whole fleet. Beyond it, only every few days have their levels, except for the latest. */
    private static final int MOST_LEVELS = 60_000;

    private static final int DAILY_DAYS = 45;

    // The latest, of the whole fleet and for each tail.
    private static final int MOST_FLIGHTS = 40_000;
    private static final int MOST_FLIGHTS_A_TAIL = 2000;

    private static final String ENGINES = "engine1_pct, engine2_pct, engine3_pct, engine4_pct";

    /** In percent from the fleet baseline, and NaN where it is not measured. Each engine is in its own flow. */
    public record Parts(double fuel, double airframe, double[] engines) {}

    /** As it was known at the end of that day. */
    public record DayLevel(LocalDate day, Parts parts, double lowPct, double highPct) {}

    public record PastFlight(
            ExplanationAudit.JudgedFlight corrected,
            Parts parts,
            @Nullable RouteEnds route) {}

    private final Map<String, List<DayLevel>> levels = new HashMap<>();
    private final Map<String, List<PastFlight>> flights = new HashMap<>();

    /** With no day at all. */
    public ChartedHistory() {}

    /** Up to the end of a date. */
    public ChartedHistory(Database database, Fleet fleet, LocalDate date) {
        Map<Long, LocalDate> days = new HashMap<>();
        database.each(
                "SELECT id, flight_date FROM judged_day WHERE replaced_by IS NULL AND flight_date <= ?",
                row -> {
                    days.put(row.getLong(1), row.getObject(2, LocalDate.class));
                },
                date);
        Map<String, String> names = new HashMap<>();
        UnaryOperator<String> present = tail -> names.computeIfAbsent(
                tail, stored -> fleet.find(stored).map(Aircraft::tail).orElse(stored));
        readLevels(database, days, fleet.aircraft().size(), date, present);
        int perTail = Math.min(
                MOST_FLIGHTS_A_TAIL, MOST_FLIGHTS / Math.max(1, fleet.aircraft().size()));
        fleet.aircraft().stream()
                .collect(Collectors.groupingBy(Aircraft::designator, Collectors.counting()))
                .forEach((designator, tails) ->
                        readFlights(database, designator, perTail * tails, date, days.keySet(), present));
        levels.values().forEach(own -> own.sort(Comparator.comparing(DayLevel::day)));
        flights.values()
                .forEach(own -> own.sort(Comparator.comparing(
                        PastFlight::corrected,
                        Comparator.comparing(ExplanationAudit.JudgedFlight::start)
                                .reversed()
                                .thenComparing(ExplanationAudit.JudgedFlight::file)
                                .thenComparingDouble(ExplanationAudit.JudgedFlight::rawPct))));
    }

    /** Oldest first. */
    public List<DayLevel> levels(String tail) {
        return levels.getOrDefault(tail, List.of());
    }

    /** The latest first. */
    public List<PastFlight> flights(String tail) {
        return flights.getOrDefault(tail, List.of());
    }

    private void readLevels(
            Database database, Map<Long, LocalDate> days, int tails, LocalDate date, UnaryOperator<String> present) {
        long step = 1 + days.values().stream().distinct().count() * tails / MOST_LEVELS;
        days.forEach((id, day) -> {
            if (day.toEpochDay() % step == 0 || day.plusDays(DAILY_DAYS).isAfter(date)) {
                database.each(
                        "SELECT tail, fuel_low_pct, fuel_high_pct, fuel_pct, drag_pct, " + ENGINES
                                + " FROM daily_level WHERE day_id = ?",
                        row -> {
                            double[] interval = Cells.numbers(row, 2, 2);
                            levels.computeIfAbsent(present.apply(row.getString(1)), unused -> new ArrayList<>())
                                    .add(new DayLevel(day, parts(row, 4), interval[0], interval[1]));
                        },
                        id);
            }
        });
    }

    private void readFlights(
            Database database,
            String designator,
            long most,
            LocalDate date,
            Set<Long> standing,
            UnaryOperator<String> present) {
        long end = Cells.startOf(date.plusDays(1));
        long first = database.first(
                        "SELECT started FROM flight WHERE designator = ? AND started < ? ORDER BY designator DESC, started DESC LIMIT 1 OFFSET "
                                + most,
                        Long.class,
                        designator,
                        end)
                .orElse(Long.MIN_VALUE);
        database.each(
                "SELECT j.day_id, f.tail, f.started, f.file || f.entry, j.raw_pct, j.conditions_pct, j.route_pct, j.sensors_pct, j.weight, f.first_latitude, f.first_longitude, f.last_latitude, f.last_longitude, j.fuel_pct, j.drag_pct, "
                        + ENGINES
                        + " FROM flight f LEFT JOIN judged_flight j ON j.flight_id = f.id WHERE f.designator = ? AND f.started > ? AND f.started < ?",
                row -> {
                    if (standing.contains(row.getLong(1))) {
                        double[] values = Cells.numbers(row, 5, 5);
                        double[] ends = Cells.numbers(row, 10, 4);
                        Parts parts = parts(row, 14);
                        flights.computeIfAbsent(present.apply(row.getString(2)), unused -> new ArrayList<>())
                                .add(new PastFlight(
                                        new ExplanationAudit.JudgedFlight(
                                                Instant.ofEpochMilli(row.getLong(3)),
                                                row.getString(4),
                                                values[0],
                                                values[1],
                                                values[2],
                                                values[3],
                                                parts.fuel,
                                                values[4]),
                                        parts,
                                        Double.isNaN(ends[0])
                                                ? null
                                                : new RouteEnds(
                                                        new RouteEnds.Position(ends[0], ends[1]),
                                                        new RouteEnds.Position(ends[2], ends[3]))));
                    }
                },
                designator,
                first,
                end);
    }

    private static Parts parts(ResultSet row, int first) throws SQLException {
        double[] whole = Cells.numbers(row, first, 2);
        return new Parts(whole[0], whole[1], Cells.numbers(row, first + 2, AircraftType.MAX_ENGINES));
    }
}

package dev.dragwatch.history;

import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.LoggedFlight;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.plans.PlanCheck;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of flight-log/ that have been read. A file's rows stay when it is archived, and are replaced when it changes. */
public record FlightLog(Database database) {

    private static final int BATCH = 5000;
    private static final String COLUMNS =
            "tail, departure, city_pair, planned_fuel, fuel, planned_bias_pct, mass_ratio, time_ratio, file_modified";

    /** A row, and when its file was saved. It has no flight where two rows of that age contradict each other. */
    private record Saved(@Nullable LoggedFlight flight, long modified) {
        Saved or(Saved other) {
            return modified != other.modified
                    ? (modified > other.modified ? this : other)
                    : equals(other) ? this : new Saved(null, modified);
        }
    }

    public ExportedFiles files() {
        return new ExportedFiles(database, "logged_flight");
    }

    /** Takes the flights that {@code reader} gives in place of a file's former ones. */
    public void replace(InboxFile file, Consumer<Consumer<LoggedFlight>> reader) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        AtomicBoolean cleared = new AtomicBoolean();
        // A file that is refused as a whole gives no row, and keeps its former ones.
        Runnable flush = () -> {
            if (!cleared.getAndSet(true)) {
                database.update("DELETE FROM logged_flight WHERE file = ?", file.name());
            }
            Cells.insert(database.jdbc(), "logged_flight", COLUMNS + ", file", rows);
            rows.clear();
        };
        reader.accept(flight -> {
            List<@Nullable Object> row = new ArrayList<>(
                    List.of(Cells.text(flight.tail()), flight.departure().toEpochMilli(), flight.cityPair()));
            Cells.addNumbers(
                    row,
                    flight.plannedFuel(),
                    flight.fuel(),
                    flight.plannedBiasPct(),
                    flight.massRatio(),
                    flight.timeRatio());
            row.addAll(List.of(file.modified(), file.name()));
            rows.add(row);
            if (rows.size() == BATCH) {
                flush.run();
            }
        });
        flush.run();
    }

    /**
     * For each subfleet with logged flights in the 90 days up to a date, and last for the tails that are not listed.
     *
     * @param contradictions is told of each departure that is left out because two rows differ
     */
    public List<PlanCheck> check(Fleet fleet, LocalDate date, Consumer<String> contradictions) {
        LocalDate first = date.minusDays(PlanCheck.DAYS - 1L);
        SortedMap<String, List<LoggedFlight>> logged = logged(fleet, first, date, contradictions);
        if (logged.isEmpty()) {
            return List.of();
        }
        Map<String, Double> levels = new HashMap<>();
        database.each(
                "SELECT l.tail, AVG(CAST(l.fuel_pct AS DOUBLE PRECISION)) FROM judged_day d JOIN daily_level l ON l.day_id = d.id WHERE d.flight_date BETWEEN ? AND ? GROUP BY l.tail",
                row -> levels.put(Fleet.key(row.getString(1)), Math.rint(1000 * row.getDouble(2)) / 1000),
                first,
                date);
        List<PlanCheck> checks = new ArrayList<>();
        for (Subfleet subfleet : fleet.subfleets()) {
            List<PlanCheck.TailLog> tails = new ArrayList<>();
            for (Aircraft aircraft : subfleet.aircraft()) {
                List<LoggedFlight> own = logged.remove(aircraft.key());
                if (own != null) {
                    tails.add(new PlanCheck.TailLog(
                            aircraft.tail(),
                            own,
                            recorded(aircraft, first, date),
                            levels.getOrDefault(aircraft.key(), Double.NaN)));
                }
            }
            if (!tails.isEmpty()) {
                checks.add(PlanCheck.of(subfleet, tails));
            }
        }
        if (!logged.isEmpty()) {
            checks.add(PlanCheck.of(
                    null,
                    logged.values().stream()
                            .map(own -> new PlanCheck.TailLog(own.get(0).tail(), own, List.of(), Double.NaN))
                            .toList()));
        }
        return checks;
    }

    /** By {@link Fleet#key} of the present tail, under one name for each, and in order of time. */
    private SortedMap<String, List<LoggedFlight>> logged(
            Fleet fleet, LocalDate first, LocalDate last, Consumer<String> contradictions) {
        Map<String, String> names = new HashMap<>();
        SortedMap<String, SortedMap<Long, Saved>> byTail = new TreeMap<>();
        // A week at a time, since a driver may hold a whole result in memory.
        for (LocalDate from = first; !from.isAfter(last); from = from.plusWeeks(1)) {
            database.each(
                    "SELECT " + COLUMNS + " FROM logged_flight WHERE departure >= ? AND departure < ?",
                    row -> {
                        String name = names.computeIfAbsent(
                                row.getString(1),
                                spelt -> fleet.find(spelt).map(Aircraft::tail).orElse(spelt));
                        double[] values = Cells.numbers(row, 4, 5);
                        LoggedFlight flight = new LoggedFlight(
                                name,
                                Instant.ofEpochMilli(row.getLong(2)),
                                row.getString(3).intern(),
                                values[0],
                                values[1],
                                values[2],
                                values[3],
                                values[4]);
                        byTail.computeIfAbsent(name, unused -> new TreeMap<>())
                                .merge(row.getLong(2), new Saved(flight, row.getLong(9)), Saved::or);
                    },
                    Cells.startOf(from),
                    Math.min(Cells.startOf(from.plusWeeks(1)), Cells.startOf(last.plusDays(1))));
        }
        SortedMap<String, List<LoggedFlight>> logged = new TreeMap<>();
        byTail.forEach((name, own) -> own.forEach((departure, saved) -> {
            if (saved.flight == null) {
                contradictions.accept("The flight log has two different rows for " + name + " at "
                        + Instant.ofEpochMilli(departure) + ", so neither is used. Keep one.");
            } else {
                logged.computeIfAbsent(Fleet.key(name), unused -> new ArrayList<>())
                        .add(saved.flight);
            }
        }));
        return logged;
    }

    private List<PlanCheck.Recorded> recorded(Aircraft aircraft, LocalDate first, LocalDate last) {
        return aircraft.keys().stream()
                .flatMap(key -> database
                        .query(
                                "SELECT started, trip_fuel, fuel_burnt FROM flight WHERE tail_key = ? AND started >= ? AND started < ?"
                                        + FlightHistory.COUNTED,
                                (row, number) -> new PlanCheck.Recorded(
                                        row.getLong(1), Cells.number(row, "trip_fuel"), row.getDouble(3)),
                                Cells.text(key),
                                Cells.startOf(first),
                                Cells.startOf(last.plusDays(1)))
                        .stream())
                .sorted(Comparator.comparingLong(PlanCheck.Recorded::startMillis)
                        .thenComparingDouble(PlanCheck.Recorded::fuelBurnt))
                .toList();
    }
}

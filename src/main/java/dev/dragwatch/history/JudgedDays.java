package dev.dragwatch.history;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.monitor.JudgedTail;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.NormalisedFlight;
import dev.dragwatch.performance.estimate.TailLevels;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.FlownFlight;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One subfleet's normalised flights and daily levels, as the latest replay left them. The flights of a day that is replaced
 * stay, since the explanations of earlier factors rest on them.
 */
public final class JudgedDays {
    private static final String ENGINES = "engine1_pct, engine2_pct, engine3_pct, engine4_pct";
    private static final int BATCH_FLIGHTS = 20_000;

    private final Database database;
    private final Subfleet subfleet;
    private final Map<LocalDate, Stored> standing = new HashMap<>();
    private final List<Long> replaced = new ArrayList<>();
    private final List<List<@Nullable Object>> days = new ArrayList<>();
    private final List<List<@Nullable Object>> flights = new ArrayList<>();
    private final List<List<@Nullable Object>> levels = new ArrayList<>();
    private @Nullable LocalDate firstChanged;
    private long lastId = -1;

    private record Stored(long id, long digest) {}

    /** For a replay that begins on {@code from}. One that begins {@code afresh} has no flights before that. */
    public JudgedDays(Database database, Subfleet subfleet, LocalDate from, boolean afresh) {
        this.database = database;
        this.subfleet = subfleet;
        database.each(
                "SELECT flight_date, id, digest FROM judged_day WHERE subfleet = ? AND flight_date >= ? AND replaced_by IS NULL",
                row -> {
                    LocalDate day = row.getObject(1, LocalDate.class);
                    if (day.isBefore(from)) {
                        replaced.add(row.getLong(2));
                    } else {
                        standing.put(day, new Stored(row.getLong(2), row.getLong(3)));
                    }
                },
                Checkpoints.key(subfleet),
                afresh ? LocalDate.of(1, 1, 1) : from);
    }

    /** Replaces the days of all other subfleets with nothing. */
    public static void keepOnly(Database database, List<Subfleet> subfleets) {
        Set<String> wanted = subfleets.stream().map(Checkpoints::key).collect(Collectors.toSet());
        for (String key : database.query(
                "SELECT DISTINCT subfleet FROM judged_day WHERE replaced_by IS NULL",
                (row, number) -> row.getString(1))) {
            if (!wanted.contains(key)) {
                database.inTransaction(() -> replace(
                        database,
                        database.query(
                                "SELECT id FROM judged_day WHERE subfleet = ? AND replaced_by IS NULL",
                                (row, number) -> row.getLong(1),
                                key),
                        lastId(database) + 1));
            }
        }
    }

    /** It marks what stands now. */
    public static long lastId(Database database) {
        return database.number("SELECT GREATEST(COALESCE(MAX(id), 0), COALESCE(MAX(replaced_by), 0)) FROM judged_day");
    }

    /** Takes in a day, also one without flights. It is written only if it differs from the one that stands. */
    public void add(LocalDate day, List<JudgedTail> tails, List<FlightHistory.Numbered> flown) {
        Map<List<Object>, Deque<Long>> ids = new HashMap<>();
        flown.stream()
                .filter(each -> each.flight().cruise() != null)
                .sorted(Comparator.comparing(FlightHistory.Numbered::flight, FlownFlight.ORDER))
                .forEach(each -> ids.computeIfAbsent(
                                List.of(
                                        Fleet.key(each.flight().tail()),
                                        each.flight().start()),
                                unused -> new ArrayDeque<>())
                        .add(each.id()));
        List<List<@Nullable Object>> ownFlights = new ArrayList<>();
        List<List<@Nullable Object>> ownLevels = new ArrayList<>();
        for (JudgedTail tail : tails) {
            String key = Fleet.key(tail.tail());
            ownLevels.add(row(tail));
            for (NormalisedFlight flight : tail.today()) {
                Optional.ofNullable(ids.get(List.<Object>of(key, flight.start())))
                        .map(Deque::poll)
                        .ifPresent(id -> ownFlights.add(row(id, flight)));
            }
        }
        long digest = Stream.concat(ownFlights.stream(), ownLevels.stream())
                .flatMap(List::stream)
                .mapToLong(Objects::hashCode)
                .reduce(0, (sum, cell) -> 1_000_003 * sum + cell);
        Stored stored = standing.get(day);
        if (stored == null ? tails.isEmpty() : stored.digest == digest) {
            return;
        }
        if (stored != null) {
            replaced.add(stored.id);
            firstChanged = Objects.requireNonNullElse(firstChanged, day);
        }
        if (!tails.isEmpty()) {
            long id = nextId();
            days.add(new ArrayList<>(List.of(
                    id,
                    Checkpoints.key(subfleet),
                    subfleet.designator(),
                    Cells.text(subfleet.variant()),
                    day,
                    digest)));
            Stream.concat(ownFlights.stream(), ownLevels.stream()).forEach(row -> row.add(id));
            flights.addAll(ownFlights);
            levels.addAll(ownLevels);
        }
        if (flights.size() >= BATCH_FLIGHTS) {
            flush();
        }
    }

    /** Writes what has been taken in. It must come before a checkpoint of those days. */
    public void flush() {
        if (days.isEmpty() && replaced.isEmpty()) {
            return;
        }
        database.inTransaction(() -> {
            if (firstChanged != null) {
                // A later checkpoint would let the next replay pass over days that were judged from other inputs.
                new Checkpoints(database).dropAfter(subfleet, firstChanged);
            }
            replace(database, replaced, nextId());
            Cells.insert(database.jdbc(), "judged_day", "id, subfleet, designator, variant, flight_date, digest", days);
            Cells.insert(
                    database.jdbc(),
                    "judged_flight",
                    "flight_id, raw_pct, conditions_pct, route_pct, sensors_pct, fuel_pct, weight, drag_pct, " + ENGINES
                            + ", day_id",
                    flights);
            Cells.insert(
                    database.jdbc(),
                    "daily_level",
                    "tail, flights, fuel_pct, fuel_low_pct, fuel_high_pct, drag_pct, engine_pct, " + ENGINES
                            + ", day_id",
                    levels);
        });
        firstChanged = null;
        Stream.of(replaced, days, flights, levels).forEach(List::clear);
    }

    private long nextId() {
        lastId = (lastId < 0 ? lastId(database) : lastId) + 1;
        return lastId;
    }

    private static void replace(Database database, List<Long> ids, long by) {
        for (long id : ids) {
            database.update("UPDATE judged_day SET replaced_by = ? WHERE id = ?", by, id);
            database.update("DELETE FROM daily_level WHERE day_id = ?", id);
        }
    }

    private static List<@Nullable Object> row(long id, NormalisedFlight flight) {
        List<@Nullable Object> row = new ArrayList<>(List.of(id));
        add(
                row,
                Estimate.percent(flight.raw()),
                flight.conditionsCorrectionPct(),
                flight.routeCorrectionPct(),
                flight.sensorsCorrectionPct(),
                Estimate.percent(flight.fuel()),
                flight.weight(),
                Estimate.percent(flight.airframe()));
        addEngines(row, flight.engines());
        return row;
    }

    private static List<@Nullable Object> row(JudgedTail tail) {
        TailLevels level = tail.levels();
        Estimate fuel = Estimate.of(level.fuel());
        List<@Nullable Object> row = new ArrayList<>(List.of(Cells.text(tail.tail()), tail.flights()));
        add(row, fuel.pct(), fuel.lowPct(), fuel.highPct(), percent(level.airframe()), percent(level.engine()));
        addEngines(row, level.engines().stream().mapToDouble(Measure::value).toArray());
        return row;
    }

    private static double percent(@Nullable Measure log) {
        return log == null ? Double.NaN : Estimate.percent(log.value());
    }

    private static void addEngines(List<@Nullable Object> row, double[] logs) {
        for (int i = 0; i < AircraftType.MAX_ENGINES; i++) {
            add(row, i < logs.length ? Estimate.percent(logs[i]) : Double.NaN);
        }
    }

    /** To the reports' two decimals, so that a day which comes out the same to those is not written again. */
    private static void add(List<@Nullable Object> row, double... values) {
        for (double value : values) {
            row.add(
                    Math.abs(value) < Integer.MAX_VALUE
                            ? (Object) ((float) (Math.rint(100 * value) / 100) + 0f)
                            : null);
        }
    }
}

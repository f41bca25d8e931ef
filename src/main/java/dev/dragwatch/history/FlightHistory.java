package dev.dragwatch.history;

import dev.dragwatch.estimation.SegmentResult;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.SerialCheck;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.input.Names;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.recording.DoubtfulStart;
import dev.dragwatch.recording.MapDoubt;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;

/** Reads stored flights. Every query is bounded by a date, a type's days or a tail, whatever the size of the history. */
public final class FlightHistory {
    static final String COUNTED = " AND NOT retired AND duplicate_of IS NULL AND status <> 'REJECTED'";
    private static final int PAGE = 1000;
    private static final int MOST_STRAYS = 100;
    private static final int LATEST_FLIGHTS = 20;

    private final Database database;

    public FlightHistory(Database database) {
        this.database = database;
    }

    /** The first day, from {@code from} on, on which a flight of this type began. */
    public Optional<LocalDate> firstDayFlown(String designator, @Nullable LocalDate from) {
        return database.first(
                        "SELECT started FROM flight WHERE designator = ? AND started >= ?" + COUNTED
                                + " ORDER BY designator, started LIMIT 1",
                        Long.class,
                        designator,
                        from == null ? Long.MIN_VALUE : Cells.startOf(from))
                .map(Cells::dayOf);
    }

    /** The last day on which a flight of this type began, up to a date. */
    public Optional<LocalDate> lastDayFlown(String designator, LocalDate upTo) {
        return database.first(
                        "SELECT started FROM flight WHERE designator = ? AND started < ?" + COUNTED
                                + " ORDER BY designator DESC, started DESC LIMIT 1",
                        Long.class,
                        designator,
                        Cells.startOf(upTo.plusDays(1)))
                .map(Cells::dayOf);
    }

    /** A flight, and the id of its row. */
    public record Numbered(long id, FlownFlight flight) {}

    /** The flights that count, of one type and day. */
    public List<Numbered> flown(String designator, LocalDate day) {
        return database.query(
                "SELECT " + ResultColumns.MEASUREMENTS + ", id, tail, started, fuel_burnt,"
                        + " nominal_zero_fuel_mass IS NOT NULL AND sheet_zero_fuel_mass IS NULL AS nominal FROM flight"
                        + " WHERE designator = ? AND started >= ? AND started < ?" + COUNTED,
                (row, number) -> new Numbered(
                        row.getLong("id"),
                        new FlownFlight(
                                row.getString("tail"),
                                Instant.ofEpochMilli(row.getLong("started")),
                                row.getDouble("fuel_burnt"),
                                PhaseColumns.trip(row),
                                ResultColumns.measurements(row),
                                row.getBoolean("nominal"))),
                designator,
                Cells.startOf(day),
                Cells.startOf(day.plusDays(1)));
    }

    /** A type's latest accepted flights up to the end of a day, in a fixed order: this many, and any that began with the oldest. Cruise reports among them have none. */
    public List<FlightCoefficients> coefficients(String designator, LocalDate last, int flights) {
        long first = database.first(
                        "SELECT started FROM flight WHERE designator = ? AND started < ?" + COUNTED
                                + " AND status = 'ACCEPTED' ORDER BY designator DESC, started DESC LIMIT 1 OFFSET "
                                + (flights - 1),
                        Long.class,
                        designator,
                        Cells.startOf(last.plusDays(1)))
                .orElse(Long.MIN_VALUE);
        return database
                .query(
                        "SELECT " + ResultColumns.COEFFICIENTS
                                + " FROM flight WHERE designator = ? AND started >= ? AND started < ?" + COUNTED
                                + " AND status = 'ACCEPTED' AND source IS NULL",
                        (row, number) -> new FlightCoefficients(designator, ResultColumns.coefficients(row, "")),
                        designator,
                        first,
                        Cells.startOf(last.plusDays(1)))
                .stream()
                .sorted(Comparator.comparingDouble(
                        flight -> flight.coefficients().cd0()))
                .toList();
    }

    /** Every reading of a tail's files that was ever stored. In a history that has lost nothing, it only grows. */
    public long readings(List<String> keys) {
        return keys.stream()
                .mapToLong(key -> database.number("SELECT COUNT(*) FROM flight WHERE tail_key = ?", Cells.text(key)))
                .sum();
    }

    /** The latest reading of each of a tail's files, by the flight's start. */
    public List<StoredFlight> ofTail(List<String> keys) {
        List<Long> ids = keys.stream()
                .flatMap(key -> database
                        .query(
                                "SELECT id FROM flight WHERE tail_key = ? AND NOT retired",
                                (row, number) -> row.getLong(1),
                                key)
                        .stream())
                .toList();
        List<StoredFlight> flights = new ArrayList<>();
        paged(ids).forEach(flights::add);
        flights.sort(
                Comparator.comparing((StoredFlight flight) -> Objects.requireNonNullElse(flight.start(), Instant.MAX))
                        .thenComparing(StoredFlight::file));
        return flights;
    }

    /** The flights of the files read under a date, by name: the last reading of each on that date. One that is years before its tail's others gets a note, and one that is off its level keeps that note only if the others are too. Results are fetched a page at a time. */
    public Iterable<StoredFlight> readOn(LocalDate date) {
        // Sorted here, because the databases' collations differ.
        SortedMap<String, List<Long>> latest = new TreeMap<>();
        database.each(
                "SELECT file, id, part FROM flight WHERE read_on = ? ORDER BY id",
                row -> {
                    if (row.getInt(3) == 0) {
                        latest.put(row.getString(1), new ArrayList<>(1));
                    }
                    Objects.requireNonNull(latest.get(row.getString(1))).add(row.getLong(2));
                },
                date);
        Map<String, Instant> eras = new HashMap<>();
        Map<String, Boolean> offLevel = new HashMap<>();
        Instant end = Instant.ofEpochMilli(Cells.startOf(date.plusDays(1)));
        Iterable<StoredFlight> flights =
                paged(latest.values().stream().flatMap(List::stream).toList());
        return () -> StreamSupport.stream(flights.spliterator(), false)
                .map(flight -> MapDoubt.OFF_LEVEL.among(flight.result().notes()).isPresent()
                                && !offLevel.computeIfAbsent(flight.tail(), tail -> isMostlyOffLevel(tail, end))
                        ? flight.without(MapDoubt.OFF_LEVEL)
                        : flight)
                .map(flight -> {
                    Instant start = flight.start();
                    return start != null
                                    && start.plus(DoubtfulStart.LONG_BEFORE).isBefore(end)
                                    && start.isBefore(
                                            eras.computeIfAbsent(flight.tail(), tail -> presentEra(tail, end)))
                            ? flight.withNote(DoubtfulStart.longBefore(start))
                            : flight;
                })
                .iterator();
    }

    /** A line for each doubt of a map among a date's flights, with the tails that it concerns. */
    public List<String> mapDoubts(LocalDate date) {
        Instant end = Instant.ofEpochMilli(Cells.startOf(date.plusDays(1)));
        SortedMap<String, SortedSet<String>> tails = new TreeMap<>();
        database.each(
                "SELECT tail, notes FROM flight WHERE read_on = ? AND notes <> ''" + COUNTED,
                row -> {
                    List<String> notes = row.getString(2).lines().toList();
                    for (MapDoubt doubt : MapDoubt.values()) {
                        String tail = row.getString(1);
                        doubt.among(notes)
                                .ifPresent(note -> tails.computeIfAbsent(note, unused -> new TreeSet<>())
                                        .add(tail));
                    }
                },
                date);
        tails.forEach((note, own) -> own.removeIf(tail -> MapDoubt.OFF_LEVEL.is(note) && !isMostlyOffLevel(tail, end)));
        return tails.entrySet().stream()
                .filter(each -> !each.getValue().isEmpty())
                .map(each -> Names.few(each.getValue(), 1) + ": " + each.getKey())
                .toList();
    }

    /** The fuel against the book's, on a type's latest accepted flights up to the end of a day. */
    public double[] deviations(String designator, LocalDate last) {
        return database
                .query(
                        "SELECT fuel_deviation FROM flight WHERE designator = ? AND started < ? AND status = 'ACCEPTED'"
                                + COUNTED + " ORDER BY designator DESC, started DESC LIMIT " + LATEST_FLIGHTS,
                        (row, number) -> row.getDouble(1),
                        designator,
                        Cells.startOf(last.plusDays(1)))
                .stream()
                .mapToDouble(each -> each)
                .toArray();
    }

    /** Holds the engines that the cruise reports of a date name against those that are listed. */
    public void checkSerials(LocalDate date, SerialCheck check) {
        database.each(
                "SELECT tail, started, serials FROM flight WHERE read_on = ? AND serials IS NOT NULL AND NOT retired AND status <> 'REJECTED'",
                row -> check.add(row.getString(1), Instant.ofEpochMilli(row.getLong(2)), ResultColumns.serials(row)),
                date);
    }

    private boolean isMostlyOffLevel(String tail, Instant end) {
        List<Boolean> latest = database.query(
                "SELECT notes FROM flight WHERE tail_key = ? AND started < ? AND status = 'ACCEPTED'" + COUNTED
                        + " ORDER BY tail_key DESC, started DESC, file, entry LIMIT " + LATEST_FLIGHTS,
                (row, number) -> MapDoubt.OFF_LEVEL
                        .among(row.getString(1).lines().toList())
                        .isPresent(),
                Cells.text(Fleet.key(tail)),
                end.toEpochMilli());
        return 2 * Collections.frequency(latest, true) > latest.size();
    }

    /** When a tail's flights begin, but for a few that are years before the rest. */
    private Instant presentEra(String tail, Instant end) {
        List<Instant> starts = database.query(
                "SELECT started FROM flight WHERE tail_key = ? AND started < ?" + COUNTED
                        + " ORDER BY tail_key, started LIMIT " + MOST_STRAYS,
                (row, number) -> Instant.ofEpochMilli(row.getLong(1)),
                Cells.text(Fleet.key(tail)),
                end.toEpochMilli());
        return IntStream.range(1, starts.size())
                .filter(i -> starts.get(i - 1).plus(DoubtfulStart.LONG_BEFORE).isBefore(starts.get(i)))
                .mapToObj(starts::get)
                .reduce(Instant.MIN, (earlier, later) -> later);
    }

    /** How many of these flights were not estimated again by the run in hand, because their files have left the inbox. */
    public long leftOut(Selection selection) {
        AtomicLong count = new AtomicLong();
        database.each(
                "SELECT tail_key, started FROM flight WHERE id < ?" + COUNTED,
                row -> count.addAndGet(
                        selection.includes(row.getString(1), List.of(Instant.ofEpochMilli(row.getLong(2)))) ? 1 : 0),
                new WorkList(database).firstId());
        return count.get();
    }

    private Iterable<StoredFlight> paged(List<Long> ids) {
        return () -> IntStream.iterate(0, from -> from < ids.size(), from -> from + PAGE)
                .boxed()
                .flatMap(from -> load(ids.subList(from, Math.min(ids.size(), from + PAGE))).stream())
                .iterator();
    }

    private List<StoredFlight> load(List<Long> ids) {
        Object array = ids.toArray(Long[]::new);
        Map<Long, List<SegmentResult>> segments = new HashMap<>();
        database.jdbc()
                .query(
                        "SELECT " + ResultColumns.SEGMENT
                                + " FROM segment WHERE flight_id = ANY(?) ORDER BY flight_id, start_s",
                        statement -> statement.setObject(1, array),
                        (RowCallbackHandler) row -> segments.computeIfAbsent(row.getLong(1), id -> new ArrayList<>())
                                .add(ResultColumns.segment(row)));
        Map<Long, StoredFlight> flights = new HashMap<>();
        database.jdbc()
                .query(
                        "SELECT " + ResultColumns.FLIGHT + ", duplicate_of, id FROM flight WHERE id = ANY(?)",
                        statement -> statement.setObject(1, array),
                        (RowCallbackHandler) row -> flights.put(
                                row.getLong("id"),
                                ResultColumns.flight(row, segments.getOrDefault(row.getLong("id"), List.of()))));
        return ids.stream().map(id -> Objects.requireNonNull(flights.get(id))).toList();
    }
}

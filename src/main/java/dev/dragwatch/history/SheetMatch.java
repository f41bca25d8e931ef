package dev.dragwatch.history;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.LiftCheck;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.SheetAssignment;
import dev.dragwatch.fleet.SheetEditions;
import dev.dragwatch.fleet.ZeroFuelMass;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.phases.ClimbSummary;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.RowMapper;

/** Gives one aircraft's load sheets to its flights, and corrects the flights' results. */
record SheetMatch(Database database, Aircraft aircraft) {

    /** Far enough from a change that no pair of a sheet and a flight is affected by it. */
    private static final long MARGIN_MS = Duration.ofDays(1).toMillis();

    private record StoredSheet(SheetEditions.Sheet sheet, String place, boolean matched, String objection) {}

    /** A flight whose weight is not recorded. */
    private record Unweighed(long id, long start, ZeroFuelMass mass, Measurements measurements) {
        Measurements with(ZeroFuelMass other, AircraftType type) {
            return measurements.heavierBy(other.used() - mass.used(), type);
        }
    }

    /** After a change at a time, in milliseconds. A flight's lift is held against its neighbours', so theirs may be judged otherwise too. */
    void from(long change, Consumer<String> contradictions) {
        long since = change - MARGIN_MS - LiftCheck.NEAR.toMillis();
        long first = since - LiftCheck.NEAR.toMillis();
        Map<Long, StoredSheet> sheets = underEachTail(
                        "SELECT id, departure, zero_fuel_mass, edition, COALESCE(run_id, id), file, line, matched, objection FROM load_sheet WHERE tail_key = ? AND departure >= ?",
                        (row, number) -> new StoredSheet(
                                new SheetEditions.Sheet(
                                        row.getLong(1),
                                        row.getLong(2),
                                        row.getDouble(3),
                                        row.getInt(4),
                                        row.getLong(5)),
                                row.getString(6) + ", line " + row.getLong(7),
                                row.getBoolean(8),
                                row.getString(9)),
                        first - MARGIN_MS)
                .collect(Collectors.toMap(
                        stored -> stored.sheet.id(), stored -> stored, (one, other) -> one, TreeMap::new));
        SheetEditions editions = SheetEditions.of(sheets.values().stream()
                .map(StoredSheet::sheet)
                .filter(this::isPossible)
                .toList());
        // Nothing tells which sheet is whose among flights that share a start.
        SortedSet<Long> starts = underEachTail(
                        "SELECT started FROM flight WHERE tail_key = ? AND started >= ? AND NOT retired AND status <> 'REJECTED' AND duplicate_of IS NULL GROUP BY started HAVING COUNT(*) = 1",
                        (row, number) -> row.getLong(1),
                        first - MARGIN_MS)
                .collect(Collectors.toCollection(TreeSet::new));
        Map<Long, Long> assigned =
                SheetAssignment.of(starts, editions.standing().navigableKeySet());
        Map<Long, Double> masses = new HashMap<>();
        assigned.forEach((start, departure) -> editions.mass(departure).ifPresent(mass -> masses.put(start, mass)));
        List<Unweighed> flights = unweighed(first);
        NavigableMap<Long, CruiseSummary> withSheets = new TreeMap<>();
        flights.stream()
                .filter(flight -> masses.containsKey(flight.start) && flight.measurements.cruise() != null)
                .forEach(flight -> withSheets.put(
                        flight.start,
                        Objects.requireNonNull(flight.with(
                                        new ZeroFuelMass(flight.mass.nominal(), masses.get(flight.start)),
                                        aircraft.type())
                                .cruise())));
        Map<Long, String> byLift = new HashMap<>();
        LiftCheck.contradicted(withSheets, aircraft.type()).forEach((start, heavier) -> {
            masses.remove(start);
            byLift.put(
                    assigned.get(start),
                    "The flight's lift and fuel show about " + Math.round(Math.abs(heavier) / 1000) + " t "
                            + (heavier > 0 ? "more" : "less") + ". It may be another leg's sheet.");
        });
        Set<Long> taken = Set.copyOf(assigned.values());
        List<Object[]> updates = new ArrayList<>();
        for (StoredSheet stored : sheets.values().stream()
                .filter(each -> each.sheet.departure() >= since)
                .toList()) {
            SheetEditions.Sheet sheet = stored.sheet;
            boolean replaced = isPossible(sheet) && !editions.stands(sheet);
            Optional<String> rival = editions.stands(sheet)
                    ? editions.rival(sheet)
                            .map(
                                    other -> Objects.requireNonNull(sheets.get(other.id())).place
                                            + " has another mass for the same departure, and neither is a later edition. Keep one.")
                    : Optional.empty();
            String objection = replaced ? "" : rival.orElse(byLift.getOrDefault(sheet.departure(), ""));
            boolean matched = replaced || (objection.isEmpty() && taken.contains(sheet.departure()));
            if (matched != stored.matched || !objection.equals(stored.objection)) {
                updates.add(new Object[] {matched, objection, sheet.id()});
                rival.ifPresent(problem -> contradictions.accept(stored.place + ": " + problem));
            }
        }
        database.jdbc().batchUpdate("UPDATE load_sheet SET matched = ?, objection = ? WHERE id = ?", updates);
        correct(flights.stream().filter(flight -> flight.start >= since).toList(), masses);
    }

    private boolean isPossible(SheetEditions.Sheet sheet) {
        return ZeroFuelMass.isPossible(sheet.mass(), aircraft.type());
    }

    private List<Unweighed> unweighed(long since) {
        return aircraft.keys().stream()
                .flatMap(key -> database
                        .query(
                                "SELECT " + ResultColumns.MEASUREMENTS
                                        + ", id, started, nominal_zero_fuel_mass, sheet_zero_fuel_mass FROM flight"
                                        + " WHERE tail_key = ? AND started >= ? AND designator = ? AND NOT retired AND nominal_zero_fuel_mass IS NOT NULL",
                                (row, number) -> new Unweighed(
                                        row.getLong("id"),
                                        row.getLong("started"),
                                        Objects.requireNonNull(ResultColumns.zeroFuelMass(row)),
                                        ResultColumns.measurements(row)),
                                Cells.text(key),
                                since,
                                aircraft.designator())
                        .stream())
                .toList();
    }

    private <T> Stream<T> underEachTail(String sql, RowMapper<T> mapper, long since) {
        return aircraft.keys().stream().flatMap(key -> database.query(sql, mapper, Cells.text(key), since).stream());
    }

    private void correct(List<Unweighed> flights, Map<Long, Double> masses) {
        List<Object[]> updates = new ArrayList<>();
        LongSummaryStatistics corrected = new LongSummaryStatistics();
        for (Unweighed flight : flights) {
            ZeroFuelMass now = new ZeroFuelMass(flight.mass.nominal(), masses.get(flight.start));
            if (!now.equals(flight.mass)) {
                Measurements moved = flight.with(now, aircraft.type());
                Optional<CruiseSummary> cruise = Optional.ofNullable(moved.cruise());
                Optional<ClimbSummary> climb = Optional.ofNullable(moved.climb());
                updates.add(new Object[] {
                    now.sheet(),
                    cruise.map(CruiseSummary::mass).orElse(null),
                    cruise.map(CruiseSummary::cl).orElse(null),
                    cruise.map(CruiseSummary::fuelDeviation).orElse(null),
                    climb.map(ClimbSummary::mass).orElse(null),
                    climb.map(ClimbSummary::fuelDeviation).orElse(null),
                    flight.id
                });
                corrected.accept(flight.start);
            }
        }
        if (!updates.isEmpty()) {
            database.jdbc()
                    .batchUpdate(
                            "UPDATE flight SET sheet_zero_fuel_mass = ?, mass = ?, cl = ?, fuel_deviation = ?, clean_climb_mass = ?, clean_climb_fuel_deviation = ? WHERE id = ?",
                            updates);
            new Checkpoints(database).dropFrom(aircraft.designator(), Cells.dayOf(corrected.getMin()));
        }
    }
}

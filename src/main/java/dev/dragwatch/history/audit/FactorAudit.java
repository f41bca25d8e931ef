package dev.dragwatch.history.audit;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorParts;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.factors.PublishedFactor;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.monitor.GatedVerdict.FlightsSeen;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;

/** Every factor that went to the fuel system, with its evidence. */
public final class FactorAudit {

    /** A row of the audit, or of the live file. */
    public record Entry(String tail, String designator, PublishedFactor row) {

        public LocalDate published() {
            return row.date();
        }

        public Factor factor() {
            return row.factor();
        }

        public String key() {
            return keyOf(tail);
        }
    }

    /** H2 takes no array of over 65,536. */
    private static final int IDS_IN_A_QUERY = 10_000;

    private static final String COLUMNS =
            "business_date, tail, designator, drag_pct, fuel_flow_pct, bias_pct, effective, flights, basis, warning, evidence, source,"
                    + " trusted_bias_pct, trusted_drag_pct, trusted_fuel_flow_pct, held_bias_pct, held_drag_pct, held_fuel_flow_pct,"
                    + " confirmed_bias_pct, confirmed_drag_pct, confirmed_fuel_flow_pct, shown, earlier_accepts";

    private static final String SELECT = "SELECT " + COLUMNS + " FROM published_factor";

    private static final RowMapper<Entry> MAPPER = (row, number) -> {
        LocalDate effective = row.getObject(7, LocalDate.class);
        Factor.Basis basis = Factor.Basis.valueOf(row.getString(9));
        Factor factor = basis == Factor.Basis.REMOVED
                ? Factor.removed(effective)
                : new Factor(
                        row.getDouble(4),
                        row.getDouble(5),
                        row.getDouble(6),
                        effective,
                        row.getInt(8),
                        basis,
                        row.getString(10),
                        row.getString(11));
        FactorParts held = parts(row, 16);
        return new Entry(
                row.getString(2),
                row.getString(3),
                new PublishedFactor(
                        row.getObject(1, LocalDate.class),
                        factor,
                        PublishedFactor.Via.valueOf(row.getString(12)),
                        Objects.requireNonNullElse(row.getObject(22, LocalDate.class), effective),
                        parts(row, 13),
                        parts(row, 19),
                        held == null
                                ? null
                                : new PublishedFactor.Hold(
                                        held,
                                        Stream.of(row.getString(23).split(" "))
                                                .filter(Predicate.not(String::isEmpty))
                                                .map(LocalDate::parse)
                                                .toList())));
    };

    private final Database database;

    public FactorAudit(Database database) {
        this.database = database;
    }

    /** A tail's key, as it is stored. */
    public static String keyOf(String tail) {
        return Cells.text(Fleet.key(tail));
    }

    /** The business date of the factors that the fuel system has. */
    public Optional<LocalDate> currentDate() {
        return database.first(
                "SELECT business_date FROM publication ORDER BY business_date DESC LIMIT 1", LocalDate.class);
    }

    /** Oldest first, the rows up to one date that are later than another, and each tail's last row of each basis before those. */
    public List<Entry> recent(LocalDate after, LocalDate upTo) {
        List<Long> ids = new ArrayList<>(database.query(
                "SELECT MAX(id) FROM published_factor WHERE business_date <= ? GROUP BY tail_key, basis",
                (row, number) -> row.getLong(1),
                after));
        ids.addAll(database.query(
                "SELECT id FROM published_factor WHERE business_date > ? AND business_date <= ?",
                (row, number) -> row.getLong(1),
                after,
                upTo));
        ids.sort(null);
        List<Entry> entries = new ArrayList<>();
        for (int from = 0; from < ids.size(); from += IDS_IN_A_QUERY) {
            Long[] page = ids.subList(from, Math.min(ids.size(), from + IDS_IN_A_QUERY))
                    .toArray(Long[]::new);
            entries.addAll(database.queryAny(SELECT + " WHERE id = ANY(?) ORDER BY id", MAPPER, page));
        }
        return entries;
    }

    /** Oldest first. */
    public List<Entry> ofTail(List<String> keys) {
        return database.queryAny(
                SELECT + " WHERE tail_key = ANY(?) ORDER BY id",
                MAPPER,
                keys.stream().map(Cells::text).toArray(String[]::new));
    }

    /** The keys of all that have had a factor. */
    public Set<String> tails() {
        return Set.copyOf(
                database.query("SELECT DISTINCT tail_key FROM published_factor", (row, number) -> row.getString(1)));
    }

    /** Adds rows, and makes theirs the current date, ahead of any later one. */
    public void publish(LocalDate date, List<Entry> entries) {
        database.update("DELETE FROM publication WHERE business_date >= ?", date);
        database.update("INSERT INTO publication (business_date) VALUES (?)", date);
        long id = database.number("SELECT COALESCE(MAX(id), 0) FROM published_factor");
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Entry entry : entries) {
            rows.add(row(++id, entry));
        }
        Cells.insert(database.jdbc(), "published_factor", "id, tail_key, " + COLUMNS, rows);
    }

    /** The live file's rows before a date was published, where the audit had others. A tail that it lacked has none of the values. */
    public List<Entry> replacedOn(LocalDate date) {
        return database.query(
                "SELECT tail, designator, bias_pct, drag_pct, fuel_flow_pct FROM replaced_factor WHERE business_date = ?",
                (row, number) -> {
                    FactorParts values = parts(row, 3);
                    Factor factor = values == null
                            ? Factor.removed(date)
                            : new Factor(
                                    values.dragPct(),
                                    values.fuelFlowPct(),
                                    values.biasPct(),
                                    date,
                                    0,
                                    Factor.Basis.MEASURED,
                                    "",
                                    "");
                    return new Entry(
                            row.getString(1),
                            row.getString(2),
                            PublishedFactor.found(date, factor, PublishedFactor.Via.LIVE_FILE));
                },
                date);
    }

    public void setReplacedOn(LocalDate date, Collection<Entry> entries) {
        database.update("DELETE FROM replaced_factor WHERE business_date = ?", date);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Entry entry : entries) {
            List<@Nullable Object> row = new ArrayList<>(
                    List.of(date, entry.key(), Cells.text(entry.tail()), Cells.text(entry.designator())));
            add(row, entry.factor().parts());
            rows.add(row);
        }
        Cells.insert(
                database.jdbc(),
                "replaced_factor",
                "business_date, tail_key, tail, designator, bias_pct, drag_pct, fuel_flow_pct",
                rows);
    }

    /** By {@link #keyOf}. */
    public Map<String, FlightsSeen> flightsSeen() {
        return database
                .query(
                        "SELECT tail_key, last_flight, flights FROM flights_seen",
                        (row, number) -> Map.entry(
                                row.getString(1), new FlightsSeen(row.getObject(2, LocalDate.class), row.getInt(3))))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public void setFlightsSeen(SortedMap<String, FlightsSeen> seen) {
        database.update("DELETE FROM flights_seen");
        List<List<@Nullable Object>> rows = new ArrayList<>();
        seen.forEach((key, flights) -> rows.add(new ArrayList<>(List.of(key, flights.last(), flights.count()))));
        Cells.insert(database.jdbc(), "flights_seen", "tail_key, last_flight, flights", rows);
    }

    /** The last anchor that a subfleet's planning table or flight log gave, up to a date. */
    public OptionalDouble measuredAnchor(Subfleet subfleet, FleetAnchor.Origin source, LocalDate date) {
        return database.first(
                        "SELECT anchor_pct FROM measured_anchor WHERE subfleet = ? AND business_date <= ? ORDER BY business_date DESC LIMIT 1",
                        Double.class,
                        anchorName(subfleet, source),
                        date)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    public void setMeasuredAnchor(Subfleet subfleet, FleetAnchor.Origin source, LocalDate date, double pct) {
        String name = anchorName(subfleet, source);
        database.update("DELETE FROM measured_anchor WHERE subfleet = ? AND business_date >= ?", name, date);
        database.update(
                "INSERT INTO measured_anchor (subfleet, business_date, anchor_pct) VALUES (?, ?, ?)", name, date, pct);
    }

    private static String anchorName(Subfleet subfleet, FleetAnchor.Origin source) {
        return Cells.text((source == FleetAnchor.Origin.FLIGHT_LOG ? "flight-log/" : "") + subfleet.name());
    }

    /** The columns of the values take no NULL, so a removal has zeros. */
    private static List<@Nullable Object> row(long id, Entry entry) {
        Factor factor = entry.factor();
        List<@Nullable Object> row = new ArrayList<>(
                List.of(id, entry.key(), entry.published(), Cells.text(entry.tail()), Cells.text(entry.designator())));
        DoubleStream.of(factor.dragPct(), factor.fuelFlowPct(), factor.biasPct())
                .forEach(value -> row.add(Double.isNaN(value) ? 0 : value));
        row.addAll(List.of(
                factor.effective(),
                factor.flights(),
                factor.basis().name(),
                Cells.text(factor.warning()),
                Cells.text(factor.evidence()),
                entry.row().via().name()));
        add(row, entry.row().trusted());
        PublishedFactor.Hold hold = entry.row().hold();
        add(row, hold == null ? null : hold.values());
        add(row, entry.row().confirmed());
        row.add(entry.row().shown());
        row.add(
                hold == null
                        ? ""
                        : hold.earlierAccepts().stream()
                                .map(LocalDate::toString)
                                .collect(Collectors.joining(" ")));
        return row;
    }

    private static void add(List<@Nullable Object> row, @Nullable FactorParts parts) {
        FactorParts values = Objects.requireNonNullElse(parts, new FactorParts(Double.NaN, Double.NaN, Double.NaN));
        Cells.addNumbers(row, values.biasPct(), values.dragPct(), values.fuelFlowPct());
    }

    private static @Nullable FactorParts parts(ResultSet row, int first) throws SQLException {
        double[] values = Cells.numbers(row, first, 3);
        return Double.isNaN(values[0]) ? null : new FactorParts(values[0], values[1], values[2]);
    }
}

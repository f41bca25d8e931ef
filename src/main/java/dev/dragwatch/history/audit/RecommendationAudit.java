package dev.dragwatch.history.audit;

import dev.dragwatch.advice.Closure;
import dev.dragwatch.advice.FindingSubject;
import dev.dragwatch.advice.Handling;
import dev.dragwatch.advice.Inspection;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Register;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every state in which a recommendation was published. */
public final class RecommendationAudit {
    private static final String NUMBERS =
            "change_pct, change_low_pct, change_high_pct, recovery_pct, recovery_low_pct, recovery_high_pct, yearly_fuel, yearly_cost, yearly_co2, weight_kg";
    private static final String COLUMNS = NUMBERS
            + ", business_date, recommendation, tail, tail_key, published, found, settings, events, status, closure, subject, engines, sensor, pattern, priority, onset, raised, ended, still_burning, first_action, inspections, headline, detail, currency, deferred_until, failed_repair, moved_from, moved_from_raised, other_causes";
    private static final String SELECT = "SELECT " + COLUMNS + " FROM recommendation_change";

    private static final String PUBLISHED = " WHERE published AND business_date <= ?";

    private final Database database;

    public RecommendationAudit(Database database) {
        this.database = database;
    }

    public boolean isEmpty() {
        return lastId() == 0;
    }

    public Register open(Register.Occasion occasion) {
        return new Register(occasion, latest(""), latest(PUBLISHED, occasion.date()));
    }

    /** Each as it was last published up to a date, oldest first. */
    public List<Recommendation> published(LocalDate date) {
        return latest(PUBLISHED, date).stream().map(Register.Entry::finding).toList();
    }

    /** They are on the disk when it returns. */
    public void add(List<Register.Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        database.inTransaction(() -> {
            long id = lastId();
            List<List<@Nullable Object>> rows = new ArrayList<>();
            for (Register.Entry entry : entries) {
                rows.add(row(++id, entry));
            }
            Cells.insert(database.jdbc(), "recommendation_change", "id, " + COLUMNS, rows);
        });
        database.sync();
    }

    /** Oldest first. */
    public List<Register.Entry> ofTail(List<String> keys) {
        return database.queryAny(
                SELECT + " WHERE tail_key = ANY(?) AND published ORDER BY id",
                RecommendationAudit::entry,
                keys.stream().map(Cells::text).toArray(String[]::new));
    }

    private long lastId() {
        return database.number("SELECT COALESCE(MAX(id), 0) FROM recommendation_change");
    }

    private List<Register.Entry> latest(String condition, Object... parameters) {
        Long[] ids = database.query(
                        "SELECT MAX(id) FROM recommendation_change" + condition + " GROUP BY recommendation",
                        (row, number) -> row.getLong(1),
                        parameters)
                .toArray(Long[]::new);
        // Sorted here, because the databases' collations differ.
        return database.queryAny(SELECT + " WHERE id = ANY(?)", RecommendationAudit::entry, ids).stream()
                .sorted(Comparator.comparing(
                                (Register.Entry entry) -> entry.finding().raised())
                        .thenComparing(entry -> entry.finding().id()))
                .toList();
    }

    private static List<@Nullable Object> row(long id, Register.Entry entry) {
        Recommendation finding = entry.finding();
        Recommendation.YearlyCost yearly = finding.yearly();
        Handling.Origin origin = finding.handling().movedFrom();
        double[] none = {Double.NaN, Double.NaN, Double.NaN};
        List<@Nullable Object> row = new ArrayList<>();
        row.add(id);
        for (Estimate estimate : Arrays.asList(finding.change(), finding.recovery())) {
            Cells.addNumbers(
                    row,
                    estimate == null ? none : new double[] {estimate.pct(), estimate.lowPct(), estimate.highPct()});
        }
        Cells.addNumbers(row, yearly == null ? none : new double[] {yearly.fuelKg(), yearly.cost(), yearly.co2Kg()});
        Cells.addNumbers(row, Objects.requireNonNullElse(finding.weightKg(), Double.NaN));
        Stream.<@Nullable Object>of(
                        entry.date(),
                        finding.id(),
                        finding.tail(),
                        Fleet.key(finding.tail()),
                        entry.published(),
                        entry.found(),
                        entry.settings(),
                        entry.events(),
                        finding.status(),
                        finding.closure(),
                        finding.subject(),
                        finding.engines().stream().map(String::valueOf).collect(Collectors.joining(",")),
                        finding.sensor(),
                        finding.pattern(),
                        finding.priority(),
                        finding.onset(),
                        finding.raised(),
                        finding.ended(),
                        finding.stillBurning(),
                        finding.action(),
                        finding.inspections().stream()
                                .map(step -> String.join(",", step.ata()) + "\t" + step.check())
                                .collect(Collectors.joining("\n")),
                        finding.headline(),
                        finding.detail(),
                        yearly == null ? null : yearly.currency(),
                        finding.handling().deferredUntil(),
                        finding.handling().failedRepair(),
                        origin == null ? null : origin.id(),
                        origin == null ? null : origin.raised(),
                        finding.otherCauses())
                .forEach(cell -> row.add(
                        cell instanceof Enum<?> constant
                                ? constant.name()
                                : cell instanceof String text ? Cells.text(text) : cell));
        return row;
    }

    private static Register.Entry entry(ResultSet row, int number) throws SQLException {
        double[] yearly = Cells.numbers(row, 7, 4);
        String currency = row.getString("currency");
        String origin = row.getString("moved_from");
        Recommendation finding = new Recommendation(
                row.getString("recommendation"),
                row.getString("tail"),
                Recommendation.Status.valueOf(row.getString("status")),
                constant(Closure.class, row.getString("closure")),
                FindingSubject.valueOf(row.getString("subject")),
                items(row.getString("engines")).stream().map(Integer::valueOf).toList(),
                constant(FaultMode.Kind.class, row.getString("sensor")),
                constant(ChangePattern.class, row.getString("pattern")),
                Recommendation.Priority.valueOf(row.getString("priority")),
                row.getObject("onset", LocalDate.class),
                row.getObject("raised", LocalDate.class),
                row.getObject("ended", LocalDate.class),
                estimate(row, 1),
                estimate(row, 4),
                currency == null ? null : new Recommendation.YearlyCost(yearly[0], yearly[1], currency, yearly[2]),
                row.getBoolean("still_burning"),
                row.getString("first_action"),
                row.getString("inspections")
                        .lines()
                        .map(line -> line.split("\t", 2))
                        .map(parts -> new Inspection(parts[1], items(parts[0])))
                        .toList(),
                row.getString("headline"),
                row.getString("detail"),
                new Handling(
                        row.getObject("deferred_until", LocalDate.class),
                        row.getObject("failed_repair", LocalDate.class),
                        origin == null
                                ? null
                                : new Handling.Origin(origin, row.getObject("moved_from_raised", LocalDate.class))),
                Double.isNaN(yearly[3]) ? null : yearly[3],
                row.getString("other_causes"));
        return new Register.Entry(
                row.getObject("business_date", LocalDate.class),
                finding,
                row.getObject("found", LocalDate.class),
                row.getBoolean("published"),
                row.getString("settings"),
                row.getString("events"));
    }

    private static List<String> items(String list) {
        return list.isEmpty() ? List.of() : List.of(list.split(",", -1));
    }

    private static <E extends Enum<E>> @Nullable E constant(Class<E> type, @Nullable String name) {
        return name == null ? null : Enum.valueOf(type, name);
    }

    private static @Nullable Estimate estimate(ResultSet row, int first) throws SQLException {
        double[] values = Cells.numbers(row, first, 3);
        return Double.isNaN(values[0]) ? null : new Estimate(values[0], values[1], values[2]);
    }
}
